format: 1
level: intermediate
title:
  en: Sizing a triangular bar
  pt-BR: Dimensionamento de uma barra triangular
statement:
  en: |
    A solid bar of [[metal]] ($G = [[metal.G]]$) and length $L = [[L]]$ is held at $A$, free to warp, and must
    carry a torque $T = [[T]]$ at $B$. Its section is an equilateral triangle of side $a$, for which
    $\tau_\text{max} = 20T/a^3$ and $J = \sqrt{3}\,a^4/80$. The allowable shear stress is
    $\tau_\text{allow} = [[tau_allow]]$, and the allowable angle of twist is
    $\varphi_\text{allow} = [[phi_allow]]$.
  pt-BR: |
    Uma barra maciça de [[metal]] ($G = [[metal.G]]$) e comprimento $L = [[L]]$ está impedida de girar em $A$,
    pode empenar livremente e deve resistir a um torque $T = [[T]]$ em $B$. A seção é um triângulo equilátero
    de lado $a$, para o qual $\tau_\text{máx} = 20T/a^3$ e $J = \sqrt{3}\,a^4/80$. A tensão de cisalhamento
    admissível é $\tau_\text{adm} = [[tau_allow]]$, e o ângulo de torção admissível é
    $\varphi_\text{adm} = [[phi_allow]]$.
params:
  L: {from: 0.5 m, to: 1.5 m, step: 0.1 m}
  tau_allow: {from: 40 MPa, to: 80 MPa, step: 5 MPa}
  phi_allow: {from: 1 deg, to: 4 deg, step: 0.5 deg}
  metal: {materials: [steel, carbon_steel, brass]}
  size: {from: 30 mm, to: 120 mm, step: 1 mm, hidden: true}
  T: {formula: tau_allow * size^3 / 20, unit: N·m, figures: 2}
model:
  members:
    AB: {from: A, to: B, length: L, G: metal.G, section: {shape: triangle, side: a}}
  fixed: [A]
  torques: {B: T}
find:
  unknowns:
    a: {seek: smallest, between: [2 mm, 2 m], unit: mm}
  limits:
    stress:
      holds: tau_max(AB) <= tau_allow
      name: {en: shear stress, pt-BR: tensão de cisalhamento}
    twist:
      holds: abs(twist(AB)) <= phi_allow
      name: {en: angle of twist, pt-BR: ângulo de torção}
parts:
  by_stress:
    ask:
      en: Find the smallest side that the stress limit alone allows.
      pt-BR: Determine o menor lado que atende apenas ao limite de tensão.
    answer: bound(stress)
    unit: mm
  by_twist:
    ask:
      en: Find the smallest side that the limit on twist alone allows.
      pt-BR: Determine o menor lado que atende apenas ao limite de giro.
    answer: bound(twist)
    unit: mm
    hints:
      - en: Find the least torsion constant from the limit on twist, with the angle in radians.
        pt-BR: Obtenha do limite de giro a menor constante de torção, com o ângulo em radianos.
  governs:
    ask: {en: 'Which limit sets the size of the bar?', pt-BR: 'Qual limite define o tamanho da barra?'}
    options:
      stress: {text: {en: The stress, pt-BR: O limite de tensão}, when: bound(stress) > bound(twist)}
      twist: {text: {en: The twist, pt-BR: O limite de giro}, when: bound(twist) > bound(stress)}
    weight: 0.5
examples:
  # By hand, from the formulas in the statement.
  - given: {L: 1 m, T: 500 N·m, tau_allow: 80 MPa, phi_allow: 1.5 deg, metal.G: 80 GPa}
    answers: {by_stress: 50 mm, by_twist: 57.625 mm, governs: twist}
