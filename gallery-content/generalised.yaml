title: Beyond the right angle
group: Branching trees
summary: Open or close the forks, and break Leonardo’s rule on purpose. Sixty-four trees show what each change does.
cover: {b: 1.4, angle: 72, v: 1.05, e: 4, depth: 17, seed: 3, palette: blossom, forks: filled}
tree: {family: branching, e: 5, depth: 25, seed: 2, palette: summer, background: paper}
scores:
  file: scores/ruta-table-1.csv
  show: []
  label: the paper’s p(tree)
  credit: Scores from Table 1 of Ruta, Mio and Damiani, “Leonardo vindicated”, for the paper’s own random trees. The pictures are ours. The table leaves out 20 of the paper’s 99 trees.
text: |
  With a right angle, the directions of a fork’s children depend on their thickness alone. For more freedom, choose the
  angle $\alpha$ between the children freely, and then scale both so that their cross-sections add up to $v$ times their
  parent’s:

  $$s_{\text{small}} = \sqrt{\frac{v}{1 + b^2}}, \qquad s_{\text{large}} = b \, s_{\text{small}}.$$

  The *da Vinci factor* $v$ is 1 when Leonardo’s rule holds. Its effect is multiplied at every fork. After 25 forks,
  $v = 0.9$ leaves the twigs 7% of the trunk’s cross-section, while $v = 1.25$ gives them 265 times as much.

  The four grids are those of Ruta, Mio and Damiani, *Leonardo vindicated*, all with $e = 5$ and depth 25. The numbers
  under the pictures are [a neural network’s scores](realism.yaml) on the paper’s own trees. The paper gives the *apex*
  of the fork’s triangle, which is $180° - \alpha$, so each column shows both angles.
sections:
  - title: Even forks
    text: |
      With $b = 1$ both children are alike, so every tree is its own mirror image. Wide forks fold the crown back on
      itself. Narrow ones make a fan.
    tree: {b: 1}
    size: small
    rows: &factors {v: [0.9, {value: 1, note: Leonardo}, 1.1, 1.25]}
    columns: &angles
      angle:
        - {value: 120, note: apex 60°}
        - {value: 90, note: apex 90°}
        - {value: 60, note: apex 120°}
        - {value: 30, note: apex 150°}

  - title: A slight imbalance
    text: |
      With $b = 1.25$ the symmetry is gone, but the outline is still round. Compare the first two rows: a tenth less
      wood at each fork thins the whole crown.
    tree: {b: 1.25}
    size: small
    rows: *factors
    columns: *angles

  - title: A leading branch
    text: |
      With $b = 1.5$ the eye can follow one main limb from the trunk into the crown. The middle of this grid is full of
      trees that you might meet in a park.
    tree: {b: 1.5}
    size: small
    rows: *factors
    columns: *angles

  - title: One child twice the other
    text: |
      With $b = 2$ the crown breaks into separate large branches. In the last row
      $s_{\text{large}} = \sqrt{4 \cdot 1.25 / 5} = 1$: the larger child is as big as its parent, so the main limb never
      gets thinner and the tree grows without limit.
    tree: {b: 2}
    size: small
    rows: *factors
    columns: *angles

  - title: Every angle
    text: |
      The grids show four angles, and here are all of them. The branches keep their sizes throughout, and the view holds
      still, so only the forks change. At 0° the children lie on top of each other, and the tree is a column. At 180° each points
      straight away from the other, and the tips spread evenly over a rectangle.

      Pause on the way: at what angle is the crown widest, and when does it first reach below the top of the trunk?
    tree: {b: 1, depth: 12, forks: filled, palette: 4a2f1b-2f7d4f-e6b422, play: "angle:0..180", title: A tree that opens}
    controls: [play, b]

  - title: Break the rule yourself
    text: |
      Move the da Vinci factor slowly through 1. Below 1 the twigs almost vanish, and above 1 they hide the limbs that
      carry them. Only close to 1 can you see branches of every size at once, as you can in a real tree.
    tree: {b: 1.5, angle: 70, depth: 20, forks: filled, palette: summer, title: A tree that keeps the rule}
    controls: [v, angle]
