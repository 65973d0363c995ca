format: 2
level: intermediate
title:
  en: Segments as springs in series and in parallel, in US units
  pt-BR: Trechos como molas em série e em paralelo, em unidades americanas
statement:
  en: |
    A shaft is fixed at $A$ and at $D$, and carries a torque $T = [[T]]$ at $B$. Its segments $AB$, $BC$ and
    $CD$ have the torsional stiffnesses $k_1 = [[k1]]$, $k_2 = [[k2]]$ and $k_3 = [[k3]]$.
  pt-BR: |
    Um eixo engastado em $A$ e em $D$ recebe um torque $T = [[T]]$ em $B$. Os trechos $AB$, $BC$ e $CD$ têm
    rigidezes à torção $k_1 = [[k1]]$, $k_2 = [[k2]]$ e $k_3 = [[k3]]$.
params:
  T: {from: 8 kip·in, to: 40 kip·in, step: 1 kip·in}
  k1: {from: 600 kip·in/rad, to: 4000 kip·in/rad, step: 100 kip·in/rad}
  k2: {from: 600 kip·in/rad, to: 3000 kip·in/rad, step: 200 kip·in/rad}
  k3: {from: 1000 kip·in/rad, to: 6000 kip·in/rad, step: 200 kip·in/rad}
require: [k1 > k2 * k3 / (k2 + k3)]
model:
  members:
    AB: {from: A, to: B, stiffness: k1}
    BC: {from: B, to: C, stiffness: k2}
    CD: {from: C, to: D, stiffness: k3}
  fixed: [A, D]
  torques: {B: T}
derived:
  phi_B:
    formula: T / stiffness(B)
    unit: deg
    name:
      en: The rotation is the torque over that stiffness
      pt-BR: O giro é o torque dividido por essa rigidez
  M_A:
    formula: k1 * phi_B
    unit: kip·in
    name:
      en: The first segment twists through that angle, and takes its torque to the support
      pt-BR: O primeiro trecho sofre esse ângulo de torção e leva seu torque ao engaste
parts:
  stiffness:
    ask:
      en: Find the stiffness that the whole shaft offers to a torque at $B$.
      pt-BR: Determine a rigidez que o eixo todo oferece a um torque em $B$.
    answer: stiffness(B)
    unit: kip·in/rad
    hints:
      - en: Which segments carry the same torque, and which paths turn through the same angle?
        pt-BR: Quais trechos transmitem o mesmo torque, e quais caminhos sofrem o mesmo giro?
  rotation:
    ask:
      en: Find the rotation of $B$.
      pt-BR: Determine o giro da seção $B$.
    answer: phi_B
    unit: deg
  reaction:
    ask:
      en: Find the reaction at $A$.
      pt-BR: Determine a reação em $A$.
    answer: M_A
    unit: kip·in
    slips: {shared_equally: T / 2}
examples:
  # By hand: k = k₁ + k₂k₃/(k₂ + k₃), φ = T/k, and each path takes its stiffness times φ.
  - given: {T: 20 kip·in, k1: 2500 kip·in/rad, k2: 3000 kip·in/rad, k3: 6000 kip·in/rad}
    answers: {stiffness: 4500 kip·in/rad, rotation: 0.25465 deg, reaction: 11.111 kip·in}
