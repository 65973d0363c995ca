format: 2
level: introductory
title:
  en: The same power at two speeds, in cv
  pt-BR: A mesma potência em duas rotações, em cv
statement:
  en: |
    Two separate solid shafts each transmit $P = [[P]]$. Shaft $AB$ turns at $n_1 = [[n1]]$, and shaft $CD$ at
    $n_2 = [[n2]]$. In both, the allowable shear stress is $\tau_\text{allow} = [[tau_allow]]$. One cv (metric
    horsepower) is 75 kgf·m/s.
  pt-BR: |
    Dois eixos maciços independentes transmitem, cada um, $P = [[P]]$. O eixo $AB$ gira a $n_1 = [[n1]]$, e o
    eixo $CD$, a $n_2 = [[n2]]$. Em ambos, a tensão de cisalhamento admissível é
    $\tau_\text{adm} = [[tau_allow]]$. Adote 1 cv = 75 kgf·m/s.
params:
  P: {from: 10 cv, to: 400 cv, step: 5 cv}
  n1: {from: 60 rpm, to: 400 rpm, step: 20 rpm}
  n2: {from: 900 rpm, to: 3600 rpm, step: 100 rpm}
  tau_allow: {from: 300 kgf/cm^2, to: 800 kgf/cm^2, step: 50 kgf/cm^2}
model:
  members:
    AB: {from: A, to: B, length: 60 cm, G: 800000 kgf/cm^2, section: {shape: circle, d: d1}}
    CD: {from: C, to: D, length: 60 cm, G: 800000 kgf/cm^2, section: {shape: circle, d: d2}}
  speed: {A: n1, C: n2}
  powers: {A: P, B: -P, C: P, D: -P}
find:
  unknowns:
    d1: {seek: smallest, between: [0.2 cm, 100 cm], unit: cm}
    d2: {seek: smallest, between: [0.2 cm, 100 cm], unit: cm}
  limits:
    slow:
      holds: tau_max(AB) <= tau_allow
      name: {en: stress in AB, pt-BR: tensão em AB}
    fast:
      holds: tau_max(CD) <= tau_allow
      name: {en: stress in CD, pt-BR: tensão em CD}
derived:
  w:
    formula: (d1 / d2)^2
    symbol: W_{AB}/W_{CD}
    name:
      en: The weights, $W$, are in the ratio of the areas of the sections
      pt-BR: Os pesos, $W$, estão na razão das áreas das seções
parts:
  slow:
    ask:
      en: Find the smallest diameter $d_1$ of shaft $AB$.
      pt-BR: Determine o menor diâmetro $d_1$ do eixo $AB$.
    answer: d1
    unit: cm
  fast:
    ask:
      en: Find the smallest diameter $d_2$ of shaft $CD$.
      pt-BR: Determine o menor diâmetro $d_2$ do eixo $CD$.
    answer: d2
    unit: cm
  weight:
    ask:
      en: Per unit of length, how many times heavier is $AB$ than $CD$, if they are of the same steel?
      pt-BR: >-
        Por unidade de comprimento, quantas vezes o eixo $AB$ é mais pesado que o eixo $CD$, se são do mesmo
        aço?
    answer: w
examples:
  # By hand: T = P/ω and d³ = 16T/πτ, so the areas are in the ratio (n₂/n₁)^(2/3).
  - given: {P: 50 cv, n1: 200 rpm, n2: 1800 rpm, tau_allow: 500 kgf/cm^2}
    answers: {slow: 5.671 cm, fast: 2.7263 cm, weight: 4.3267}
