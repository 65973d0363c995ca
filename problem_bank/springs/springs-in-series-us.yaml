format: 2
level: intermediate
title:
  en: Two springs in series, in US units
  pt-BR: Duas molas em série, em unidades americanas
statement:
  en: |
    Two close-coiled steel springs ($G = [[G]]$) hang one from the other, and carry a load $F = [[F]]$.
    Spring 1 has $n_1 = [[n1]]$ turns of mean radius $R_1 = [[R1]]$ and wire diameter $d_1 = [[d1]]$. Spring
    2 has $n_2 = [[n2]]$, $R_2 = [[R2]]$ and $d_2 = [[d2]]$. Consider only the torsion of the wires.
  pt-BR: |
    Duas molas helicoidais de aço ($G = [[G]]$), de passo pequeno, estão penduradas uma na outra e sustentam
    uma carga $F = [[F]]$. A mola 1 tem $n_1 = [[n1]]$ espiras de raio médio $R_1 = [[R1]]$ e fio de
    diâmetro $d_1 = [[d1]]$. A mola 2 tem $n_2 = [[n2]]$, $R_2 = [[R2]]$ e $d_2 = [[d2]]$. Considere apenas
    a torção dos fios.
params:
  d1: {from: 0.375 in, to: 0.625 in, step: 0.125 in}
  R1: {from: 1.5 in, to: 3 in, step: 0.25 in}
  n1: {from: 10, to: 20, step: 1}
  d2: [0.25 in, 0.3 in, 0.35 in]
  R2: {from: 1 in, to: 1.75 in, step: 0.25 in}
  n2: {from: 6, to: 14, step: 1}
  F: {from: 30 lbf, to: 160 lbf, step: 5 lbf}
  G: 11.5e6 psi
require: [15 ksi <= tau_max() <= 60 ksi, 0.25 <= deflection(1) / deflection(2) <= 4]
model:
  coils:
    '1': {d: d1, radius: R1, turns: n1, G: G, force: F}
    '2': {d: d2, radius: R2, turns: n2, G: G, force: F}
derived:
  delta:
    formula: deflection(1) + deflection(2)
    unit: in
    name:
      en: the stretches of the two springs add up
      pt-BR: os alongamentos das duas molas se somam
  k_eq:
    formula: F / delta
    unit: lbf/in
    name:
      en: the rate of the pair is the load over the whole stretch
      pt-BR: a constante do conjunto é a razão entre a carga e o alongamento total
figure: {coils: series}
parts:
  stretch:
    ask:
      en: Find how far the load moves down.
      pt-BR: Determine o deslocamento da carga.
    answer: delta
    explanation:
      en: The springs are in series, so each carries the whole load $F$.
      pt-BR: As molas estão em série; logo, cada uma recebe toda a carga $F$.
    unit: in
  rate:
    ask:
      en: Find the rate of the two springs together.
      pt-BR: Determine a constante elástica do conjunto.
    answer: k_eq
    unit: lbf/in
    slips:
      rates_added:
        answer: coil_rate(1) + coil_rate(2)
        by: {en: adding the springs' rates, pt-BR: somar as constantes das molas}
        lesson:
          en: Springs in series carry the same force, so it is their deflections that add.
          pt-BR: Molas em série recebem a mesma força; o que se soma são as deflexões.
  stress:
    ask:
      en: Find the largest shear stress in either spring.
      pt-BR: Determine a maior tensão de cisalhamento nas molas.
    answer: tau_max()
    unit: psi
examples:
  # By hand: k = Gd⁴/64R³n for each, δ = F/k₁ + F/k₂, and τ = 16FR/πd³ is larger in spring 2.
  - given: {d1: 0.375 in, R1: 1.5 in, n1: 12, d2: 0.25 in, R2: 1 in, n2: 10, F: 80 lbf}
    answers: {stretch: 2.0516 in, rate: 38.995 lbf/in, stress: 26076 psi}
