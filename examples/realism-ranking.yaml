# The 119 parameter sets that Ruta, Mio and Damiani draw in "Leonardo vindicated": the 35 Pythagorean trees, the 64
# generalised ones and the 20 golden ones, with 5 random trees of each. The seeds are ours.
#
#   arboretum dataset examples/realism-ranking.yaml -o ranking
tree: {family: branching, flip: random, forks: open, palette: classic, background: white}
seeds: 5
sets:
  - class: pythagorean
    tree: {angle: 90, v: 1, depth: 26}
    grid: {e: [0.1, 0.2, 0.5, 1, 2, 5, 10], b: [1, 1.5, 2, 5, 10]}
  - class: generalised
    tree: {e: 5, depth: 25}
    grid: {b: [1, 1.25, 1.5, 2], v: [0.9, 1, 1.1, 1.25], angle: [120, 90, 60, 30]}
  - class: golden
    tree: {e: 3.23606797749979, b: 1.61803398874989, v: 1, depth: 25}
    grid: {turns: [triangle, golden], angle: [35, 40, 45, 50, 55, 60, 65, 70, 75, 80]}
