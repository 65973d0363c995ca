format: 2
level: introductory
title:
  en: Ratios of stress and of twist, with no torque given
  pt-BR: Razões entre tensões e entre ângulos, sem conhecer o torque
statement:
  en: |
    A solid stepped shaft of one material is fixed at $A$, and a torque $T$ acts at its free end $C$. Segment
    $AB$ has diameter $d_1 = [[d1]]$ and length $L_1 = [[L1]]$. Segment $BC$ has diameter $d_2 = [[d2]]$ and
    length $L_2 = [[L2]]$. Neglect the stress concentration at the step.
  pt-BR: |
    Um eixo maciço escalonado, de um único material, está engastado em $A$ e recebe um torque $T$ na
    extremidade livre $C$. O trecho $AB$ tem diâmetro $d_1 = [[d1]]$ e comprimento $L_1 = [[L1]]$. O trecho
    $BC$ tem diâmetro $d_2 = [[d2]]$ e comprimento $L_2 = [[L2]]$. Despreze a concentração de tensões.
params:
  d1: {from: 40 mm, to: 100 mm, step: 2 mm}
  d2: {from: 20 mm, to: 70 mm, step: 2 mm}
  L1: {from: 0.4 m, to: 1.5 m, step: 0.1 m}
  L2: {from: 0.4 m, to: 1.5 m, step: 0.1 m}
  T: {formula: 30 MPa * d2^3 / 5, unit: N·m, figures: 2, hidden: true}
require: [1.25 * d2 < d1 < 2.1 * d2, abs(L1 - L2) > 0.15 m]
model:
  members:
    AB: {from: A, to: B, length: L1, G: 80 GPa, section: {shape: circle, d: d1}}
    BC: {from: B, to: C, length: L2, G: 80 GPa, section: {shape: circle, d: d2}}
  fixed: [A]
  torques: {C: T}
parts:
  stresses:
    ask:
      en: The ratio of the largest shear stress in $BC$ to that in $AB$ is closest to
      pt-BR: A razão entre as tensões de cisalhamento máximas em $BC$ e em $AB$ é, aproximadamente,
    answer: tau_max(BC) / tau_max(AB)
    multiple_choice: true
    slips:
      by_areas:
        answer: (d1/d2)^2
        by: &by_areas
          en: comparing the areas of the sections
          pt-BR: comparar as áreas das seções
        lesson: &far_material
          en: In torsion, material counts for more the further it is from the axis.
          pt-BR: Na torção, o material contribui tanto mais quanto mais longe está do centro.
      radius_left_out:
        answer: (d1/d2)^4
        by: {en: comparing the polar moments alone, pt-BR: comparar apenas os momentos de inércia polares}
        lesson:
          en: The stress Tr/J also depends on the radius.
          pt-BR: A tensão Tr/J também depende do raio.
      ratio_inverted:
        answer: (d2/d1)^3
        by: &inverted {en: turning the ratio upside down, pt-BR: inverter a razão}
  twists:
    ask:
      en: The ratio of the angle of twist of $BC$ to that of $AB$ is closest to
      pt-BR: A razão entre os ângulos de torção de $BC$ e de $AB$ é, aproximadamente,
    answer: twist(BC) / twist(AB)
    multiple_choice: true
    slips:
      by_areas: {answer: L2/L1 * (d1/d2)^2, by: *by_areas, lesson: *far_material}
      lengths_left_out:
        answer: (d1/d2)^4
        by: {en: leaving out the lengths, pt-BR: ignorar os comprimentos}
        lesson:
          en: The twist grows in proportion to the length.
          pt-BR: O ângulo de torção é proporcional ao comprimento.
      ratio_inverted: {answer: L1/L2 * (d2/d1)^4, by: *inverted}
examples:
  # By hand: τ varies as 1/d³, and φ as L/d⁴.
  - given: {d1: 60 mm, d2: 40 mm, L1: 0.9 m, L2: 1.2 m}
    answers: {stresses: 3.375, twists: 6.75}
