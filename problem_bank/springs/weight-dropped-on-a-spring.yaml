format: 2
level: advanced
title:
  en: A weight dropped on a spring, in kgf
  pt-BR: Peso que cai sobre uma mola, em kgf
statement:
  en: |
    A weight $W = [[W]]$ falls from rest through $h = [[h]]$ onto the top of a close-coiled steel spring
    ($G = [[G]]$). The spring has $n = [[n]]$ turns of mean radius $R = [[R]]$ and wire diameter
    $d = [[d]]$. No energy is lost, the mass of the spring is negligible, and only the torsion of the wire
    counts.
  pt-BR: |
    Um peso $W = [[W]]$ cai, a partir do repouso, de uma altura $h = [[h]]$ sobre o topo de uma mola
    helicoidal de aço ($G = [[G]]$), de passo pequeno. A mola tem $n = [[n]]$ espiras de raio médio
    $R = [[R]]$ e fio de diâmetro $d = [[d]]$. Despreze as perdas de energia e a massa da mola, e considere
    apenas a torção do fio.
params:
  d: {from: 1.4 cm, to: 2.6 cm, step: 0.2 cm}
  R: {from: 6 cm, to: 10 cm, step: 0.5 cm}
  n: {from: 10, to: 18, step: 1}
  W: {from: 8 kgf, to: 50 kgf, step: 2 kgf}
  h: {from: 10 cm, to: 50 cm, step: 5 cm}
  G: 800000 kgf/cm^2
require: [tau_max(S) <= 4500 kgf/cm^2, 0.15 * h <= deflection(S) <= 0.8 * n * d]
model:
  coils:
    S: {d: d, radius: R, turns: n, G: G, force: -F}
find:
  unknowns:
    F: {between: [W, 500 * W], unit: kgf}
  limits:
    energy:
      holds: energy(S) == W * (h + deflection(S))
      name: {en: conservation of energy, pt-BR: conservação da energia}
figure:
  drop: {weight: W, height: h}
parts:
  rate:
    ask:
      en: Find the spring's rate.
      pt-BR: Determine a constante elástica da mola.
    answer: coil_rate(S)
    unit: kgf/cm
  force:
    ask:
      en: Find the largest force $F$ in the spring.
      pt-BR: Determine a força máxima $F$ na mola.
    answer: F
    unit: kgf
    explanation:
      en: >-
        The force is largest when the weight stops. By then it has come down $h + \delta$, and the spring has
        stored all its work.
      pt-BR: >-
        A força é máxima quando o peso para. Nesse instante ele já desceu $h + \delta$, e a mola armazenou
        todo o seu trabalho.
    slips:
      fall_ends_at_the_spring:
        answer: sqrt(2 * coil_rate(S) * W * h)
        by:
          en: counting the fall only as far as the top of the spring
          pt-BR: contar a queda apenas até o topo da mola
        lesson:
          en: The weight goes on doing work while the spring shortens.
          pt-BR: O peso continua a realizar trabalho enquanto a mola encurta.
  stress:
    ask:
      en: Find the largest shear stress in the wire.
      pt-BR: Determine a tensão de cisalhamento máxima no fio.
    answer: tau_max(S)
    unit: kgf/cm^2
examples:
  # By hand: k = Gd⁴/64R³n, F = W(1 + √(1 + 2kh/W)) and τ = 16FR/πd³.
  - given: {d: 2 cm, R: 8 cm, n: 12, W: 20 kgf, h: 30 cm}
    answers: {rate: 32.552 kgf/cm, force: 218.65 kgf, stress: 1113.6 kgf/cm^2}
