format: 1
level: intermediate
title:
  en: Power through a speed reducer
  pt-BR: Potência em um redutor de velocidade
statement:
  en: |
    A motor at $A$ delivers $P = [[P]]$ at $f = [[f]]$ (revolutions per second) to a solid shaft $AB$ of
    diameter $d_1 = [[d1]]$. Its pinion $B$, with $z_B = [[z_B]]$ teeth, drives gear $C$, with $z_C = [[z_C]]$
    teeth. A solid shaft $CD$ of diameter $d_2 = [[d2]]$ takes all the power on to a machine at $D$. Consider
    torsion only.
  pt-BR: |
    Um motor em $A$ fornece $P = [[P]]$, a $f = [[f]]$ (rotações por segundo), a um eixo maciço $AB$ de
    diâmetro $d_1 = [[d1]]$. O pinhão $B$, de $z_B = [[z_B]]$ dentes, aciona a engrenagem $C$, de
    $z_C = [[z_C]]$ dentes. Um eixo maciço $CD$, de diâmetro $d_2 = [[d2]]$, leva toda a potência a uma
    máquina em $D$. Considere apenas a torção.
params:
  P: {from: 15 kW, to: 120 kW, step: 5 kW}
  f: {from: 12 Hz, to: 40 Hz, step: 1 Hz}
  z_B: {from: 18, to: 36, step: 1}
  z_C: {from: 40, to: 90, step: 2}
  d1: {from: 25 mm, to: 45 mm, step: 5 mm}
  d2: {from: 35 mm, to: 65 mm, step: 5 mm}
require:
  - 1.5 * z_B < z_C < 3.5 * z_B
  - d1 < d2 < 1.8 * d1
  - 20 MPa < tau_max() < 100 MPa
model:
  members:
    AB: {from: A, to: B, length: 400 mm, G: 80 GPa, section: {shape: circle, d: d1}}
    CD: {from: C, to: D, length: 400 mm, G: 80 GPa, section: {shape: circle, d: d2}}
  gears: [{B: z_B, C: z_C}]
  speed: {A: f}
  powers: {A: P, D: -P}
figure:
  machines: {A: motor, D: machine}
parts:
  torque_in:
    ask: {en: Find the torque in shaft $AB$., pt-BR: Determine o torque no eixo $AB$.}
    answer: torque(AB)
    unit: N·m
  speed_out:
    ask: {en: Find the speed of shaft $CD$., pt-BR: Determine a velocidade de rotação do eixo $CD$.}
    answer: speed(D)
    unit: rpm
    hints:
      - en: Each second, the same number of teeth passes the point of contact on both gears.
        pt-BR: A cada segundo, passa pelo ponto de contato o mesmo número de dentes das duas engrenagens.
  torque_out:
    ask: {en: Find the torque in shaft $CD$., pt-BR: Determine o torque no eixo $CD$.}
    answer: torque(CD)
    unit: N·m
    hints:
      - en: The gears change the speed and the torque, but not the power.
        pt-BR: As engrenagens mudam a rotação e o torque, mas não a potência.
  stress:
    ask:
      en: Find the greater of the largest shear stresses in the two shafts.
      pt-BR: Determine a maior entre as tensões de cisalhamento máximas dos dois eixos.
    answer: tau_max()
    unit: MPa
examples:
  # The first torque is that of example 6.7 in Lord, Richardson, Davison and Dillard; the rest is by hand.
  - given: {P: 60 kW, f: 33 Hz, z_B: 35, z_C: 50, d1: 30 mm, d2: 40 mm}
    answers: {torque_in: 289.4 N·m, speed_out: 1386 rpm, torque_out: 413.39 N·m, stress: 54.584 MPa}
