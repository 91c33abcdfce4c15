title: Golden trees
group: Branching trees
summary: The golden ratio sets the branches’ lengths and widths. Only the angle is left to choose.
cover: {angle: 67, seed: 14, depth: 22, palette: gold, background: night, forks: filled}
tree: {family: branching, e: 3.23606797749979, b: 1.61803398874989, v: 1, depth: 25, seed: 2, palette: summer, background: paper}
scores:
  file: scores/ruta-table-3.csv
  show: []
  label: the paper’s p(tree)
  credit: Scores from Table 3 of Ruta, Mio and Damiani, “Leonardo vindicated”, each the mean over 20 of the paper’s own random trees. The pictures are ours.
text: |
  Ruta, Mio and Damiani showed hundreds of branching trees to image classifiers, programs trained to name what a picture
  shows. Those most surely called “tree” had an imbalance between 1.5 and 2, and an elongation between 2 and 4. The
  golden ratio,

  $$g = \frac{1 + \sqrt{5}}{2} \approx 1.618,$$

  falls in the first range, and $2g$ in the second. So their paper, *Leonardo vindicated*, goes on to the trees
  $T(2g, g, \alpha, 1)$, whose children are 0.8507 and 0.5257 times as wide as their parent.

  Other numbers in those ranges make good trees too. The golden ratio is a neat choice here, not a law of nature.
sections:
  - title: Narrow forks
    text: |
      There are two ways to share the angle $\alpha$ between the children. In the upper row the fork’s *triangle*
      decides, and the larger child turns by $\gamma$, where

      $$\tan\gamma = \frac{\sin\alpha}{g + \cos\alpha}.$$

      In the lower row the angle itself is cut in the *golden* ratio. The larger child turns by $\alpha/g^2$, and the
      smaller by $\alpha/g$.
    rows: {turns: [triangle, golden]}
    columns: {angle: [35, 40, 45, 50, 55]}

  - title: Wide forks
    text: |
      As the angle opens, the narrow tree spreads into a crown, and then its lowest branches begin to hang down.
    rows: {turns: [triangle, golden]}
    columns: {angle: [60, 65, 70, 75, 80]}
    notes: |
      The two rows are hard to tell apart, and the numbers say why. At 65° the larger child turns by 23.9° under one
      rule and by 24.8° under the other.

  - title: What the networks made of them
    text: |
      The paper scored six of these angles. The score rises steeply up to 55°, is highest at 65°, and has begun to fall by
      70°. The golden rule scores higher at the narrow forks, and from 55° on the two are almost equal.

      [Which trees look real?](realism.yaml) tells how the search came to these trees.
    scores:
      file: scores/ruta-table-3.csv
      show: [charts]
      credit: Table 3 of Ruta, Mio and Damiani, “Leonardo vindicated”. Each point is the mean over 20 of the paper’s own random trees.

  - title: The paper’s best tree
    text: |
      From its other trials the paper chooses an angle just above 65°, and so the tree $T(2g, g, 67°, 1)$. The larger
      child then turns by 24.6°, and the smaller by 42.4°.

      Here is that one rule with four different seeds, coloured for the four seasons.
    tree: {angle: 67, forks: filled}
    size: large
    trees:
      - {title: Spring, seed: 3, depth: 19, palette: blossom}
      - {title: Summer, seed: 7, depth: 22, palette: summer}
      - {title: Autumn, seed: 12, depth: 20, palette: autumn}
      - {title: Winter, seed: 5, depth: 14, palette: frost, background: night}
