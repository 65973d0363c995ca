format: 1
level: advanced
title:
  en: A hollow shaft in place of a solid one
  pt-BR: Substituição de um eixo maciço por um vazado
statement:
  en: |
    A shaft fixed at $A$ must carry a torque $T = [[T]]$ at $B$, with a shear stress of at most
    $\tau_\text{allow} = [[tau_allow]]$. It could be solid, or hollow with an inner diameter of $k = [[k]]$
    times the outer diameter $D$. Use the exact polar moment.
  pt-BR: |
    Um eixo engastado em $A$ deve resistir a um torque $T = [[T]]$ em $B$, com tensão de cisalhamento de no
    máximo $\tau_\text{adm} = [[tau_allow]]$. Ele pode ser maciço ou vazado, neste caso com diâmetro interno
    igual a $k = [[k]]$ vezes o diâmetro externo $D$. Use o momento de inércia polar exato.
params:
  tau_allow: {from: 40 MPa, to: 110 MPa, step: 5 MPa}
  k: {from: 0.6, to: 0.9, step: 0.01}
  size: {from: 45 mm, to: 160 mm, step: 0.5 mm, hidden: true}
  T: {formula: tau_allow * pi * size^3 / 16, unit: kN·m, figures: 2}
model:
  members:
    AB: {from: A, to: B, length: 1 m, G: 80 GPa, section: {shape: tube, d_outer: D, d_inner: k*D}}
  fixed: [A]
  torques: {B: T}
derived:
  d_0:
    formula: cbrt(16 * T / (pi * tau_allow))
    unit: mm
    name: {en: Diameter of the solid shaft, pt-BR: Diâmetro do eixo maciço}
find:
  unknowns:
    D: {seek: smallest, between: [2 mm, 2 m], unit: mm}
  limits:
    stress:
      holds: tau_max(AB) <= tau_allow
      name: {en: shear stress, pt-BR: tensão de cisalhamento}
figure:
  compare_solid: d_0
parts:
  solid:
    ask:
      en: Find the smallest diameter $d_0$ of the solid shaft.
      pt-BR: Determine o menor diâmetro $d_0$ do eixo maciço.
    explanation:
      en: >-
        In the solid shaft $J = \pi d_0^4/32$, so $\tau_\text{max} = T(d_0/2)/J = 16T/\pi d_0^3$. The smallest
        diameter makes this equal to $\tau_\text{allow}$.
      pt-BR: >-
        No eixo maciço, $J = \pi d_0^4/32$; logo, $\tau_\text{máx} = T(d_0/2)/J = 16T/\pi d_0^3$. O menor
        diâmetro é o que iguala essa tensão a $\tau_\text{adm}$.
    answer: d_0
    unit: mm
    safe: up
    slips:
      diameter_as_radius: cbrt(2 * T / (pi * tau_allow))
      diameter_in_stress: cbrt(32 * T / (pi * tau_allow))
      bending_moment_of_area: cbrt(32 * T / (pi * tau_allow))
  hollow:
    ask:
      en: Find the smallest outer diameter $D$ of the hollow shaft.
      pt-BR: Determine o menor diâmetro externo $D$ do eixo vazado.
    answer: D
    unit: mm
    hints:
      - en: With the inner diameter written as $kD$, the polar moment holds one unknown only.
        pt-BR: Escrevendo o diâmetro interno como $kD$, o momento de inércia polar fica com uma só incógnita.
  weights:
    ask:
      en: >-
        Write a formula for the weight of the hollow shaft divided by that of the solid one,
        in terms of $k$ alone.
      pt-BR: Escreva a expressão da razão entre o peso do eixo vazado e o do maciço, apenas em função de $k$.
    explanation:
      en: >-
        The shafts have the same material and length, so their weights compare as their areas,
        $\pi D^2(1 - k^2)/4$ and $\pi d_0^2/4$.
      pt-BR: >-
        Como os eixos têm o mesmo material e o mesmo comprimento, a razão entre os pesos é a razão entre as
        áreas, $\pi D^2(1 - k^2)/4$ e $\pi d_0^2/4$.
    answer: (1 - k^2) * D^2 / d_0^2
    formula: (1 - k^2)/(1 - k^4)^(2/3)
    symbols: [k]
    hints:
      - en: Weights compare as the areas do. Equal strength ties $D$ to $d_0$.
        pt-BR: Os pesos são proporcionais às áreas. A igualdade de resistência relaciona $D$ com $d_0$.
examples:
  # By hand: d₀³ = 16T/πτ and D³ = d₀³/(1 − k⁴).
  - given: {T: 10 kN·m, tau_allow: 60 MPa, k: 0.8}
    answers: {solid: 94.683 mm, hollow: 112.86 mm, weights: 0.51153}
