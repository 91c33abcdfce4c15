format: 1
title: said-gallery-title
group: said-group
summary: said-gallery-summary
text: said-gallery-text
cover: {depth: 1}
tree: {family: branching, depth: 2}
scores: {file: scores.csv, credit: said-gallery-credit, show: [ranking, charts]}
sections:
  - title: said-section-title
    text: said-section-text
    notes: said-section-notes
    size: small
    aspect: 2:1
    view: shared
    rows: {b: [{value: 1, label: said-row-label, note: said-row-note, palette: ink}]}
    columns: {e: [1, {value: 2, view: "-2,0,2,4"}]}
  - size: medium
    view: [-3, 0, 3, 6]
    trees:
      - {title: said-tree-title, caption: said-tree-caption, text: said-tree-text, view: "0,0,1,1"}
      - "play.html#vee?depth=1"
  - size: large
    diagram: construction
    tree: {e: 3}
  - size: full
    controls: [b, play]
    tree: {e: 4, play: growth}
  - trees: [{e: 5, diagram: construction}]
