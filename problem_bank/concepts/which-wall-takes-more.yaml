format: 2
level: intermediate
title:
  en: Which wall takes more of the torque
  pt-BR: Qual engaste absorve mais torque
statement:
  en: |
    A solid stepped shaft of one material is fixed at $A$ and at $C$, and a torque $T$ acts at the step $B$.
    Segment $AB$ has diameter $d_1 = [[d1]]$ and length $L_1 = [[L1]]$. Segment $BC$ has diameter
    $d_2 = [[d2]]$ and length $L_2 = [[L2]]$. You need not find the reactions.
  pt-BR: |
    Um eixo maciço escalonado, de um único material, está engastado em $A$ e em $C$ e recebe um torque $T$ em
    $B$. O trecho $AB$ tem diâmetro $d_1 = [[d1]]$ e comprimento $L_1 = [[L1]]$. O trecho $BC$ tem diâmetro
    $d_2 = [[d2]]$ e comprimento $L_2 = [[L2]]$. Não é preciso calcular as reações.
params:
  d1: {from: 30 mm, to: 64 mm, step: 1 mm}
  d2: {from: 30 mm, to: 64 mm, step: 1 mm}
  L1: {from: 0.3 m, to: 1.5 m, step: 0.1 m}
  L2: {from: 0.3 m, to: 1.5 m, step: 0.1 m}
  T: {values: [600 N·m], hidden: true}
require: ["1.1 < max(d1, d2) / min(d1, d2) < 1.5", (d1 - d2) * (L1 - L2) > 0 mm^2]
model:
  members:
    AB: {from: A, to: B, length: L1, G: 80 GPa, section: {shape: circle, d: d1}}
    BC: {from: B, to: C, length: L2, G: 80 GPa, section: {shape: circle, d: d2}}
  fixed: [A, C]
  torques: {B: T}
parts:
  wall:
    ask:
      en: Which support takes more of the torque?
      pt-BR: Qual engaste absorve a maior parcela do torque?
    options:
      A: {text: {en: The support at $A$, pt-BR: O engaste $A$}, when: d1^4 / L1 > d2^4 / L2}
      C: {text: {en: The support at $C$, pt-BR: O engaste $C$}, when: d2^4 / L2 > d1^4 / L1}
      half: {text: {en: Each takes half, pt-BR: Cada um absorve a metade}}
    hints:
      - en: Both segments twist by the same angle, so each takes torque in proportion to its stiffness $GJ/L$.
        pt-BR: Os dois trechos giram o mesmo ângulo; logo, cada um absorve torque na proporção da rigidez $GJ/L$.
      - en: With one material, that stiffness varies as $d^4/L$.
        pt-BR: Com um único material, essa rigidez é proporcional a $d^4/L$.
  stress:
    ask:
      en: In which segment is the largest shear stress greater?
      pt-BR: Em qual trecho a tensão de cisalhamento máxima é maior?
    options:
      AB: {when: d1 / L1 > d2 / L2}
      BC: {when: d2 / L2 > d1 / L1}
      same: {text: {en: It is the same in both, pt-BR: É igual nos dois}}
    hints:
      - en: In terms of the common angle of twist, $\tau = G\varphi\,d/2L$. The stress varies as $d/L$.
        pt-BR: Em função do ângulo comum, $\tau = G\varphi\,d/2L$. A tensão é proporcional a $d/L$.
examples:
  # By hand: the shares are as d⁴/L, 6250 to 4267 mm³, and the stresses as d/L, 0.050 to 0.067.
  - given: {d1: 50 mm, d2: 40 mm, L1: 1 m, L2: 0.6 m}
    answers: {wall: A, stress: BC}
