format: 1
level: introductory
title:
  en: Stress and twist of a rectangular bar
  pt-BR: Tensão e giro em uma barra retangular
statement:
  en: |
    A solid bar of [[metal]] ($G = [[metal.G]]$) and length $L = [[L]]$ has a rectangular section $w = [[w]]$
    wide and $h = [[h]]$ high. It is held at $A$, free to warp, and carries a torque $T = [[T]]$ at $B$. With
    $a$ the longer side and $b$ the shorter, $\tau_\text{max} = T/(c_1 a b^2)$ and $J = c_2 a b^3$.
    Interpolate linearly in the table.

    | $a/b$ | 1 | 1.2 | 1.5 | 2 | 2.5 | 3 | 4 | 5 | 10 | ∞ |
    |---|---|---|---|---|---|---|---|---|---|---|
    | $c_1$ | 0.208 | 0.219 | 0.231 | 0.246 | 0.258 | 0.267 | 0.282 | 0.291 | 0.312 | 0.333 |
    | $c_2$ | 0.141 | 0.166 | 0.196 | 0.229 | 0.249 | 0.263 | 0.281 | 0.291 | 0.312 | 0.333 |
  pt-BR: |
    Uma barra maciça de [[metal]] ($G = [[metal.G]]$) e comprimento $L = [[L]]$ tem seção retangular de
    largura $w = [[w]]$ e altura $h = [[h]]$. Ela está impedida de girar em $A$, pode empenar livremente e
    recebe um torque $T = [[T]]$ em $B$. Sendo $a$ o lado maior e $b$ o menor,
    $\tau_\text{máx} = T/(c_1 a b^2)$ e $J = c_2 a b^3$. Interpole linearmente na tabela.

    | $a/b$ | 1 | 1,2 | 1,5 | 2 | 2,5 | 3 | 4 | 5 | 10 | ∞ |
    |---|---|---|---|---|---|---|---|---|---|---|
    | $c_1$ | 0,208 | 0,219 | 0,231 | 0,246 | 0,258 | 0,267 | 0,282 | 0,291 | 0,312 | 0,333 |
    | $c_2$ | 0,141 | 0,166 | 0,196 | 0,229 | 0,249 | 0,263 | 0,281 | 0,291 | 0,312 | 0,333 |
params:
  w: {from: 16 mm, to: 80 mm, step: 2 mm}
  h: {from: 16 mm, to: 80 mm, step: 2 mm}
  L: {from: 0.4 m, to: 1.5 m, step: 0.1 m}
  metal: {materials: [steel, brass, aluminium, duralumin]}
  load: {from: 0.12, to: 0.55, step: 0.01, hidden: true}
  T: {formula: 'load * metal.tau_yield * w * h * min(w, h) / 4', unit: N·m, figures: 2}
require:
  - max(w, h) >= 1.3 * min(w, h)
  - rotation(B) < 10 deg
model:
  members:
    AB: {from: A, to: B, length: L, G: metal.G, section: {shape: rectangle, b: w, h: h}}
  fixed: [A]
  torques: {B: T}
parts:
  where:
    ask:
      en: Where on the section is the shear stress largest?
      pt-BR: Em que pontos da seção a tensão de cisalhamento é máxima?
    options:
      top:
        text: {en: At the middle of the top and bottom faces, pt-BR: No meio das faces superior e inferior}
        when: w > h
      sides:
        text: {en: At the middle of the side faces, pt-BR: No meio das faces laterais}
        when: h > w
      corners:
        text: {en: At the corners, pt-BR: Nos vértices}
    weight: 0.5
    explanation:
      en: >-
        In a rectangle the stress is zero at the corners, and largest at the middle of the longer sides, where
        the outline is nearest the centre.
      pt-BR: >-
        Na seção retangular, a tensão é nula nos vértices e máxima no meio dos lados maiores, onde o contorno
        fica mais perto do centro.
    hints:
      - en: >-
          The section warps, so the stress does not grow with the distance from the centre, as it does in a
          round bar. The outer faces carry no stress, so at the outline the stress must run along it.
        pt-BR: >-
          A seção empena, e a tensão não cresce com a distância ao centro, como na seção circular. As faces
          externas estão livres de tensão; logo, no contorno, a tensão é tangente a ele.
      - en: Picture the stress as water that circulates inside the outline. Where must it flow fastest?
        pt-BR: Imagine a tensão como água que circula dentro do contorno. Onde ela precisa correr mais depressa?
  stress:
    ask: {en: Find the largest shear stress., pt-BR: Determine a tensão de cisalhamento máxima.}
    answer: tau_max(AB)
    unit: MPa
  constant:
    ask: {en: Find the torsion constant $J$., pt-BR: Determine a constante de torção $J$.}
    answer: J(AB)
    unit: mm^4
  rotation:
    ask: {en: Find the angle of twist of the bar., pt-BR: Determine o ângulo de torção da barra.}
    answer: rotation(B)
    unit: deg
    hints:
      - en: The twist follows the same law as in a round bar, with the torsion constant for the polar moment.
        pt-BR: Vale a mesma expressão da barra circular, com a constante de torção no lugar do momento polar.
examples:
  # By hand, from the table's three figures at a/b = 2.
  - given: {w: 60 mm, h: 30 mm, L: 1 m, T: 600 N·m, metal.G: 77 GPa}
    answers: {where: top, stress: 45.167 MPa, constant: 370980 mm^4, rotation: 1.2035 deg}
    within: 0.003
