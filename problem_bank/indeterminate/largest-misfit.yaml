format: 1
level: advanced
title:
  en: The largest misfit that a pinned joint can take
  pt-BR: Maior erro de montagem admissível em uma ligação com pino
statement:
  en: |
    Two tubes of [[metal]] ($G = [[metal.G]]$), each of length $L = [[L]]$, are fixed at $A$ and at $B$. Tube
    $A$, from $A$ to $C$, has outer diameter $d_A = [[d_A]]$ and wall $t_A = [[t_A]]$. Tube $B$, of outer
    diameter $d_B = [[d_B]]$ and wall $t_B = [[t_B]]$, fits inside it at $C$. Their holes are out of line by
    an angle $\beta$. They are twisted into line, joined by a pin of diameter $d_p = [[d_p]]$ and let go,
    which leaves a torque $T$ in both.

    The pin is sheared on two planes, by a force $T/d_B$ on each. In a tube of outer diameter $d$ and wall
    $t$, each hole bears a force $T/(d - t)$ on an area $d_p t$. The allowable stresses are
    $\tau_p = [[tau_p]]$ for shear in the pin, $\tau_t = [[tau_t]]$ for shear in the tubes and
    $\sigma_\text{allow} = [[sigma_b]]$ for bearing. Use the exact polar moments, and neglect the overlap and the
    weakening by the holes.
  pt-BR: |
    Dois tubos de [[metal]] ($G = [[metal.G]]$), ambos de comprimento $L = [[L]]$, estão engastados em $A$ e
    em $B$. O tubo $A$, de $A$ até $C$, tem diâmetro externo $d_A = [[d_A]]$ e espessura $t_A = [[t_A]]$. O
    tubo $B$, de diâmetro externo $d_B = [[d_B]]$ e espessura $t_B = [[t_B]]$, encaixa-se nele em $C$. Os
    furos estão defasados de um ângulo $\beta$. Os tubos são torcidos até alinhá-los, unidos por um pino de
    diâmetro $d_p = [[d_p]]$ e soltos, o que deixa em ambos um torque $T$.

    O pino é cisalhado em duas seções, por uma força $T/d_B$ em cada uma. Em um tubo de diâmetro externo $d$ e
    espessura $t$, cada furo recebe uma força $T/(d - t)$ em uma área $d_p t$. As tensões admissíveis são
    $\tau_p = [[tau_p]]$ ao cisalhamento no pino, $\tau_t = [[tau_t]]$ ao cisalhamento nos tubos e
    $\sigma_\text{adm} = [[sigma_b]]$ ao esmagamento. Use os momentos de inércia polares exatos e despreze o encaixe e
    o enfraquecimento causado pelos furos.
params:
  d_A: {from: 50 mm, to: 80 mm, step: 2 mm}
  t_A: {from: 4 mm, to: 6 mm, step: 0.5 mm}
  d_B: {formula: d_A - 2 * t_A, unit: mm}
  t_B: {from: 4 mm, to: 7 mm, step: 0.5 mm}
  pin_ratio: {from: 0.22, to: 0.32, step: 0.02, hidden: true}
  d_p: {formula: pin_ratio * d_B, step: 1 mm}
  L: {from: 0.5 m, to: 1.5 m, step: 0.1 m}
  tau_p: {from: 80 MPa, to: 150 MPa, step: 10 MPa}
  tau_t: {from: 40 MPa, to: 80 MPa, step: 5 MPa}
  sigma_b: {from: 200 MPa, to: 320 MPa, step: 10 MPa}
  metal: {materials: [carbon_steel, stainless_steel]}
model:
  members:
    AC: {from: A, to: C, length: L, G: metal.G, section: {shape: tube, d_outer: d_A, d_inner: d_A - 2*t_A}}
    CB:
      from: C
      to: B
      length: L
      G: metal.G
      section: {shape: tube, d_outer: d_B, d_inner: d_B - 2*t_B}
      misfit: beta
  fixed: [A, B]
figure:
  pins: {C: d_p}
  labels: {AC: {en: tube A, pt-BR: tubo A}, CB: {en: tube B, pt-BR: tubo B}}
derived:
  T:
    formula: abs(torque(AC))
    unit: N·m
    name: {en: Torque left in the tubes, pt-BR: Torque que fica nos tubos}
  tau_pin:
    formula: T / (d_B * pi * d_p^2 / 4)
    unit: MPa
    symbol: \tau
    name: {en: Shear stress in the pin, pt-BR: Tensão de cisalhamento no pino}
  sigma_A:
    formula: T / ((d_A - t_A) * d_p * t_A)
    unit: MPa
    name: {en: Bearing stress in tube A, pt-BR: Tensão de esmagamento no tubo A}
  sigma_B:
    formula: T / ((d_B - t_B) * d_p * t_B)
    unit: MPa
    name: {en: Bearing stress in tube B, pt-BR: Tensão de esmagamento no tubo B}
find:
  unknowns:
    beta: {seek: largest, between: [0.01 deg, 360 deg], unit: deg}
  limits:
    pin:
      holds: tau_pin <= tau_p
      name: {en: shear in the pin, pt-BR: cisalhamento no pino}
    tubes:
      holds: tau_max() <= tau_t
      name: {en: shear in the tubes, pt-BR: cisalhamento nos tubos}
    bearing:
      holds: max(sigma_A, sigma_B) <= sigma_b
      name: {en: bearing, pt-BR: esmagamento}
parts:
  by_pin:
    ask:
      en: Find the largest $\beta$ that shear in the pin alone allows.
      pt-BR: Determine o maior $\beta$ permitido apenas pelo cisalhamento no pino.
    answer: bound(pin)
    unit: deg
    hints:
      - en: >-
          Each limit gives a largest torque. The twists of the two tubes under that torque add up to $\beta$.
        pt-BR: Cada limite fornece um torque máximo. Sob esse torque, os giros dos dois tubos somam $\beta$.
  by_tubes:
    ask:
      en: Find the largest $\beta$ that shear in the tubes alone allows.
      pt-BR: Determine o maior $\beta$ permitido apenas pelo cisalhamento nos tubos.
    answer: bound(tubes)
    unit: deg
  by_bearing:
    ask:
      en: Find the largest $\beta$ that bearing alone allows.
      pt-BR: Determine o maior $\beta$ permitido apenas pelo esmagamento.
    answer: bound(bearing)
    unit: deg
    hints:
      - en: Check the holes of both tubes.
        pt-BR: Verifique os furos dos dois tubos.
  misfit:
    ask: {en: Find the largest allowable misfit., pt-BR: Determine a maior defasagem admissível.}
    answer: beta
    unit: deg
    weight: 0.5
examples:
  # The course's formula, T = (Gβ/L) JA JB/(JA + JB), solved for β by hand at each limit's torque.
  - given:
      {d_A: 60 mm, t_A: 4 mm, t_B: 5 mm, d_p: 14 mm, L: 0.8 m, metal.G: 80 GPa,
       tau_p: 120 MPa, tau_t: 70 MPa, sigma_b: 250 MPa}
    answers: {by_pin: 2.3273 deg, by_tubes: 2.6896 deg, by_bearing: 1.8995 deg, misfit: 1.8995 deg}
