# Frozen: what "copy as YAML" wrote in the first release, unused values and all. Never edit it.
sections:
  - trees:
      - {family: branching, e: 3.23606797749979, b: 1.61803398874989, angle: 67, v: 1, depth: 25, seed: 1, flip: random, turns: triangle, forks: open, palette: classic, background: white}
      - {family: cantor, c: auto, p: auto, gradient: auto, lock: none, splits: 7, curly: off, forks: filled, palette: summer, background: white}
      - {family: plant, odds: constant, p1: auto, p2: auto, p3: auto, steps: 10, children: 2, angle: 42, leader: off, seed: 1, jitter: 10, curve: 22, droop: -0.15, shrink: 0.88, thickness: 0.085, flower: blossom, flowersize: 0.3, petals: "f29db0", leaf: oval, leafsize: 0.85, leaves: 1, foliage: "6f9a5c", stems: plain, bark: "8a6a45", ground: on, background: paper, growth: 1, step: auto, season: 0.4, wind: 1, gust: 0}
      - {family: garden, planting: cottage, plants: 56, breadth: 1.5, seed: 1, growth: 1, season: 0.4, wind: 1, gust: 0, background: paper}
      - {family: window, outline: "pointed-arch", stem: "bottom", style: plain, area: auto, exponent: 2, thickness: 0.06, depth: auto, leaf: 0.055, palette: autumn, background: white}
      - {family: vee, angle: 60, ratio: 0.5, exponent: 2, shortest: 0.111111111111111, thickness: 0.1, depth: 12, upright: off, palette: autumn, background: white}
      - {family: photo, image: "oak", generations: auto, scale: 1, curl: 0, mirror: fixed, seed: 1, base: "auto", joints: "auto", tolerance: auto, lean: auto, tint: none, tinting: 0.85, leaf: "", leafsize: 3, background: paper}
