# Frozen: every key of a dataset's file. Every later release must resume the manifest beside it. Never edit either.
format: 1
tree: {family: branching, depth: 3}
grid: {e: [3, 4]}
seeds: 2
class: oak-{e}
sets:
  - {tree: {angle: 30}}
  - {class: herb, tree: {family: plant, steps: 2}, grid: {}, seeds: 3}
