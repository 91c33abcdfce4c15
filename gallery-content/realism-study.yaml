title: The realism study
group: Branching trees
summary: Here are 125 similar trees that all follow Leonardo’s rule. Which would you call a tree?
cover: {e: 3, b: 1.75, angle: 70, seed: 9, depth: 21, palette: summer, forks: filled}
tree: {family: branching, v: 1, depth: 25, seed: 3, palette: summer, background: paper}
text: |
  After [their first ranking](realism.yaml#the-ranking), Ruta, Mio and Damiani tried more trees like the best ones. For
  *Leonardo vindicated* they took five elongations, five imbalances and five angles, grew five random trees of each
  combination, and showed all 625 to three neural networks.

  Here is one tree of each combination, with our own coin tosses. The networks preferred an elongation near 3, an
  imbalance from 1.75 to 2, and an angle from 70° to 80°. The paper charts those scores but does not list them, so no
  picture here has one. [A second opinion](second-opinion.yaml#the-study-again) charts the same trees’ scores from
  another network.

  The paper uses $\alpha$ both for the angle between a fork’s children and for the apex of the fork’s triangle. We read
  this study’s as the first, since it leads on to the best tree at 67°. If the apex was meant, the five grids belong in
  the opposite order.
sections:
  - title: Forks of 70°
    text: |
      The narrowest forks, and the networks’ favourites. [The plateau](realism.yaml#the-plateau), where the mean score
      passed 0.9, is the top left corner of this grid.
    tree: {angle: 70}
    rows: &elongations {e: [2, 3, 4, 5, 6]}
    columns: &imbalances {b: [1.5, 1.75, 2, 2.25, 2.5]}

  - title: Forks of 80°
    text: |
      Read along a row. As the imbalance grows, the full crown turns into separate branches along one tall stem.
    tree: {angle: 80}
    rows: *elongations
    columns: *imbalances

  - title: Forks of 90°
    text: |
      Right angles make these [Pythagorean trees](pythagorean.yaml). Here the two readings of the angle agree.
    tree: {angle: 90}
    rows: *elongations
    columns: *imbalances

  - title: Forks of 100°
    text: |
      Past the right angle the smaller children swing far out, and the lowest branches hang towards the ground.
    tree: {angle: 100}
    rows: *elongations
    columns: *imbalances

  - title: Forks of 110°
    text: |
      The widest forks. Twigs curl back towards the trunk, and in the left-hand column they hang round it.
    tree: {angle: 110}
    rows: *elongations
    columns: *imbalances
