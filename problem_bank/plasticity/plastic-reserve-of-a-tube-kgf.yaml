format: 2
level: intermediate
title:
  en: The plastic reserve of a tube, in kgf
  pt-BR: Reserva plástica de um tubo, em kgf
statement:
  en: |
    A tube of outer diameter $D = [[D]]$ and inner diameter $d = [[d]]$ is twisted by a torque $T$ that
    grows slowly from zero. Its steel is elastic-perfectly-plastic, with a shear yield stress
    $\tau_\text{yield} = [[tau_y]]$.
  pt-BR: |
    Um tubo de diâmetro externo $D = [[D]]$ e diâmetro interno $d = [[d]]$ é submetido a um torque $T$
    que cresce lentamente a partir de zero. O aço é elastoplástico perfeito, com tensão de escoamento ao
    cisalhamento $\tau_\text{esc} = [[tau_y]]$.
params:
  D: {from: 5 cm, to: 16 cm, step: 0.2 cm}
  ratio: {from: 0.45, to: 0.85, step: 0.01, hidden: true}
  d: {formula: ratio * D, step: 0.1 cm}
  tau_y: {from: 1200 kgf/cm^2, to: 2400 kgf/cm^2, step: 50 kgf/cm^2}
model:
  members:
    AB:
      {from: A, to: B, length: 50 cm, G: 800000 kgf/cm^2, yields_at: tau_y, section: {shape: tube, d_outer: D, d_inner: d}}
  fixed: [A]
  torques: {B: 100 kgf·cm}
derived:
  reserve:
    formula: plastic_torque(AB) / yield_torque(AB) - 1
    unit: '%'
    symbol: \eta
    name:
      en: the reserve is what the tube carries beyond first yield, as a share of the yield torque
      pt-BR: a reserva é o que o tubo suporta além do início do escoamento, em relação ao torque de escoamento
parts:
  first_yield:
    ask:
      en: Find the torque at which the tube begins to yield.
      pt-BR: Determine o torque que inicia o escoamento.
    answer: yield_torque(AB)
    unit: kgf·cm
  plastic:
    ask:
      en: Find the torque at which its whole wall has yielded.
      pt-BR: Determine o torque que plastifica toda a parede.
    answer: plastic_torque(AB)
    unit: kgf·cm
  reserve:
    ask:
      en: By what percentage does the second exceed the first?
      pt-BR: Em que porcentagem o segundo supera o primeiro?
    answer: reserve
    unit: '%'
    tolerance: 6 %
examples:
  # By hand: the torques are πτ(c⁴ − b⁴)/2c and 2πτ(c³ − b³)/3, with the radii c and b.
  - given: {D: 10 cm, d: 6 cm, tau_y: 1400 kgf/cm^2}
    answers: {first_yield: 2.3926e+05 kgf·cm, plastic: 2.8735e+05 kgf·cm, reserve: 20.098 %}
