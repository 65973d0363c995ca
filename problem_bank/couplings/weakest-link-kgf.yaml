format: 2
level: advanced
title:
  en: >-
    Shaft, key or bolts: the weakest link
  pt-BR: >-
    Eixo, chaveta ou parafusos: o elo mais fraco
statement:
  en: |
    Two solid shafts of diameter $d = [[d]]$ carry a torque $T$ through a flanged coupling at $B$. Each flange
    is held on its shaft by a key of width $b = [[b]]$ and length $l = [[l]]$. The flanges are joined by
    $n = [[n]]$ bolts of diameter $d_b = [[d_b]]$, on a circle of diameter $D = [[D]]$. The allowable shear
    stresses are $\tau_s = [[tau_s]]$ in the shafts, $\tau_k = [[tau_k]]$ in the keys and $\tau_b = [[tau_b]]$
    in the bolts. Neglect friction, and the weakening of the shafts by their keyways.
  pt-BR: |
    Dois eixos maciços de diâmetro $d = [[d]]$ transmitem um torque $T$ por um acoplamento flangeado em $B$.
    Cada flange é fixado ao seu eixo por uma chaveta de largura $b = [[b]]$ e comprimento $l = [[l]]$. Os
    flanges são unidos por $n = [[n]]$ parafusos de diâmetro $d_p = [[d_b]]$, em um círculo de diâmetro
    $D = [[D]]$. As tensões de cisalhamento admissíveis são $\tau_\text{adm,eixo} = [[tau_s]]$ nos eixos,
    $\tau_\text{adm,ch} = [[tau_k]]$ nas chavetas e $\tau_\text{adm,par} = [[tau_b]]$ nos parafusos. Despreze o atrito e o
    enfraquecimento dos eixos pelos rasgos.
params:
  d: {from: 4 cm, to: 10 cm, step: 0.5 cm}
  b: {formula: 0.27 * d, step: 0.2 cm}
  reach: {from: 1.1, to: 1.7, step: 0.2, hidden: true}
  l: {formula: reach * d, step: 0.5 cm}
  n: [4, 6, 8]
  gauge: {from: 0.16, to: 0.24, step: 0.02, hidden: true}
  d_b: {formula: gauge * d, step: 0.2 cm}
  D: {formula: 3 * d, step: 1 cm}
  tau_s: {from: 400 kgf/cm^2, to: 700 kgf/cm^2, step: 50 kgf/cm^2}
  tau_k: {from: 450 kgf/cm^2, to: 750 kgf/cm^2, step: 50 kgf/cm^2}
  tau_b: {from: 300 kgf/cm^2, to: 550 kgf/cm^2, step: 50 kgf/cm^2}
model:
  members:
    AB: {from: A, to: B, length: 40 cm, G: 800000 kgf/cm^2, section: {shape: circle, d: d}}
    BC: {from: B, to: C, length: 40 cm, G: 800000 kgf/cm^2, section: {shape: circle, d: d}}
  fixed: [A]
  torques: {C: T}
  flanges: {B: [{bolts: n, d: d_b, circle: D}]}
  keys: {B: {width: b, length: l}}
find:
  unknowns:
    T: {seek: largest, between: [10 kgf·cm, 10000000 kgf·cm], unit: kgf·cm}
  limits:
    shaft:
      holds: tau_max(AB) <= tau_s
      name: {en: stress in the shafts, pt-BR: tensão nos eixos}
    key:
      holds: key_stress(B) <= tau_k
      name: {en: shear of the keys, pt-BR: cisalhamento das chavetas}
    bolt:
      holds: bolt_stress(B) <= tau_b
      name: {en: shear of the bolts, pt-BR: cisalhamento dos parafusos}
parts:
  by_key:
    ask:
      en: Find the largest torque that the keys alone allow.
      pt-BR: Determine o maior torque que atende apenas ao limite das chavetas.
    answer: bound(key)
    unit: kgf·cm
  by_bolts:
    ask:
      en: Find the largest torque that the bolts alone allow.
      pt-BR: Determine o maior torque que atende apenas ao limite dos parafusos.
    answer: bound(bolt)
    unit: kgf·cm
  weakest:
    ask:
      en: Which part limits the torque of the assembly?
      pt-BR: Qual peça limita o torque do conjunto?
    options:
      shaft:
        text: {en: The shafts, pt-BR: Os eixos}
        when: bound(shaft) < bound(key) and bound(shaft) < bound(bolt)
      key:
        text: {en: The keys, pt-BR: As chavetas}
        when: bound(key) < bound(shaft) and bound(key) < bound(bolt)
      bolts:
        text: {en: The bolts, pt-BR: Os parafusos}
        when: bound(bolt) < bound(shaft) and bound(bolt) < bound(key)
examples:
  # By hand: T = τπd³/16 for the shafts, τbl·d/2 for a key and τnA·D/2 for the bolts.
  - given: {d: 6 cm, b: 1.8 cm, l: 9 cm, n: 6, d_b: 1.2 cm, D: 16 cm, tau_s: 500 kgf/cm^2,
      tau_k: 600 kgf/cm^2, tau_b: 400 kgf/cm^2}
    answers: {by_key: 29160 kgf·cm, by_bolts: 21715 kgf·cm, T: 21206 kgf·cm}
