format: 1
level: intermediate
title:
  en: Stepped shaft, in kgf and cm
  pt-BR: Eixo escalonado, em kgf e cm
statement:
  en: |
    A solid stepped shaft of [[metal]] ($G = [[metal.G]]$) is fixed at $A$. Segment $AB$ has diameter
    $d_1 = [[d1]]$ and length $L_1 = [[L1]]$; segment $BC$ has $d_2 = [[d2]]$ and $L_2 = [[L2]]$. A torque
    $T_B = [[T_B]]$ acts at $B$, and a torque $T_C = [[T_C]]$ acts at $C$ in the opposite sense.
  pt-BR: |
    Um eixo maciço escalonado de [[metal]] ($G = [[metal.G]]$) está engastado em $A$. O trecho $AB$ tem
    diâmetro $d_1 = [[d1]]$ e comprimento $L_1 = [[L1]]$; o trecho $BC$ tem $d_2 = [[d2]]$ e $L_2 = [[L2]]$.
    Um torque $T_B = [[T_B]]$ atua em $B$, e um torque $T_C = [[T_C]]$ atua em $C$, no sentido oposto.
params:
  d2: {from: 5 cm, to: 9 cm, step: 0.5 cm}
  shoulder: {from: 1.5 cm, to: 3 cm, step: 0.5 cm, hidden: true}
  d1: {formula: d2 + shoulder, unit: cm}
  L1: {from: 80 cm, to: 160 cm, step: 10 cm}
  L2: {from: 50 cm, to: 100 cm, step: 10 cm}
  T_C: {from: 10000 kgf·cm, to: 70000 kgf·cm, step: 2000 kgf·cm}
  T_B: {from: 30000 kgf·cm, to: 250000 kgf·cm, step: 5000 kgf·cm}
  metal: {materials: [steel, carbon_steel, bronze], units: kgf}
require:
  - 1.4 * T_C < T_B < 7 * T_C
  - 150 kgf/cm^2 < tau_max() < 0.6 * metal.tau_yield
model:
  members:
    AB: {from: A, to: B, length: L1, G: metal.G, section: {shape: circle, d: d1}}
    BC: {from: B, to: C, length: L2, G: metal.G, section: {shape: circle, d: d2}}
  fixed: [A]
  torques: {B: -T_B, C: T_C}
parts:
  torque_ab:
    ask: {en: Find the internal torque in $AB$., pt-BR: Determine o torque interno no trecho $AB$.}
    answer: torque(AB)
    unit: kgf·cm
    weight: 0.5
    hints:
      - en: Both applied torques lie beyond a cut through $AB$.
        pt-BR: Os dois torques aplicados ficam além de um corte feito em $AB$.
  stress_ab:
    ask:
      en: Find the largest shear stress in $AB$.
      pt-BR: Determine a tensão de cisalhamento máxima no trecho $AB$.
    answer: tau_max(AB)
    unit: kgf/cm^2
  stress_bc:
    ask:
      en: Find the largest shear stress in $BC$.
      pt-BR: Determine a tensão de cisalhamento máxima no trecho $BC$.
    answer: tau_max(BC)
    unit: kgf/cm^2
  rotation:
    ask: {en: Find the magnitude of the rotation of $C$., pt-BR: Determine o módulo do ângulo de giro de $C$.}
    answer: rotation(C)
    unit: deg
    hints:
      - en: The two segments twist in opposite senses.
        pt-BR: Os dois trechos torcem em sentidos opostos.
  sense:
    ask: {en: 'In which sense does $C$ turn?', pt-BR: 'Em que sentido $C$ gira?'}
    options:
      with_b: {text: {en: That of $T_B$, pt-BR: No sentido de $T_B$}, when: rotation(C) < 0}
      with_c: {text: {en: That of $T_C$, pt-BR: No sentido de $T_C$}, when: rotation(C) > 0}
    weight: 0.5
examples:
  # The course's printed values.
  - given:
      {d1: 10.16 cm, d2: 7.62 cm, L1: 100 cm, L2: 70 cm,
       T_B: 90e3 kgf·cm, T_C: 60e3 kgf·cm, metal.G: 0.84e6 kgf/cm^2}
    answers: {stress_ab: 145.7 kgf/cm^2, stress_bc: 690.6 kgf/cm^2, rotation: 0.670 deg, sense: with_c}
    within: 0.002
