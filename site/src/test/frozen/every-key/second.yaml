group: said-group
tree: {family: branching, depth: 2, b: 1}
sections:
  - {tree: {e: 1}, scores: scores.csv}
  - {tree: {e: 2}, scores: {file: scores.csv, credit: said-section-credit, show: ranking}, controls: b}
