title: Pythagorean trees
group: Branching trees
summary: Thirty-five trees with right-angled forks, from short and thick to long and thin, and from even to very uneven.
cover: {e: 2, b: 1.5, depth: 20, seed: 4, palette: autumn, forks: filled}
tree: {family: branching, angle: 90, v: 1, depth: 26, seed: 2, palette: summer, background: paper}
scores:
  file: scores/ruta-table-1.csv
  show: []
  label: the paper’s p(tree)
  credit: Scores from Table 1 of Ruta, Mio and Damiani, “Leonardo vindicated”, for the paper’s own random trees. The pictures are ours. The table leaves out 20 of the paper’s 99 trees.
text: |
  In a Pythagorean tree the two children of every branch stand on the short sides of a right-angled triangle. That
  leaves two things to choose. The *elongation* $e$ is a branch’s length divided by its width. The *imbalance* $b$ is
  the larger child’s width divided by the smaller’s.

  The right angle then fixes the children’s widths, as fractions of their parent’s:

  $$s_{\text{small}} = \frac{1}{\sqrt{1 + b^2}}, \qquad s_{\text{large}} = \frac{b}{\sqrt{1 + b^2}}.$$

  Their squares add up to 1, whatever $b$ is. Leonardo da Vinci noted the same of real trees: the branches above a
  fork are together as thick, in cross-section, as the limb below it.

  The grid below is that of Ruta, Mio and Damiani, *Leonardo vindicated*. They showed their own trees to
  [a neural network](realism.yaml), and its scores are shown under our pictures.
sections:
  - title: Elongation against imbalance
    text: |
      Every tree here is 26 forks deep and has 134,217,727 branches. At each fork a coin decides which side the larger
      child takes. Each picture is scaled to fit its frame.
    rows: {e: [0.1, 0.2, 0.5, 1, 2, 5, 10]}
    columns: {b: [1, 1.5, 2, 5, 10]}
    notes: |
      **Down a column** the branches lengthen, and a crowded clump opens into a crown with sky in it.

      **Along a row** one child becomes much larger than the other. At $b = 1$ the coin changes nothing, and the tree is
      symmetric. At $b = 10$ the larger child keeps 99.5% of its parent’s width and turns by less than 6°, so the tree
      is one wandering stem
      with tufts along it.

      The most lifelike trees lie between those ends, with long branches and $b$ near 1.5 or 2.

      The coin tosses are our own, so the trees differ from the paper’s in detail.

  - title: Between the squares of the grid
    text: |
      The grid takes big steps. Here you can move smoothly from one of its trees to the next. Watch the smaller child
      as the imbalance grows: it shrinks, and it also swings out until it is almost at a right angle to the stem.

      The larger child turns by $\gamma$, where $\tan\gamma = 1/b$, and the smaller by $90° - \gamma$.
    tree: {e: 3, b: 1.5, depth: 20, title: A Pythagorean tree}
    controls: [e, b]
