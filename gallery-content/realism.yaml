title: Which trees look real?
group: Lessons
summary: A neural network was shown fractal trees, and asked what it saw. Some were trees. Others were broccoli.
cover: {e: 3.23606797749979, b: 1.61803398874989, angle: 67, seed: 3, depth: 21, palette: summer, forks: filled}
tree: {family: branching, seed: 2, palette: summer, background: paper}
text: |
  It is hard to agree on which drawing looks most like a tree, so Ruta, Mio and Damiani asked a machine. For their
  paper *Leonardo vindicated* they trained a neural network to tell 345 kinds of thing apart in photographs, from
  bicycles to broccoli. When it is shown a picture, it divides a probability of 1 among those classes. The share that it
  gives to “tree”, $p(\text{tree})$, is their measure of realism.

  This page follows their search from 99 first tries to a single tree, $T(2g, g, 67°, 1)$.

  **Every score here is the paper’s, for its own random trees.** The pictures are ours. They have the same parameters
  but other colours and other coin tosses at the forks, and those networks never saw them. For scores of our own pictures,
  see [A second opinion](second-opinion.yaml).
sections:
  - title: The ranking
    text: |
      The 99 trees are the 35 [Pythagorean trees](pythagorean.yaml) and the 64 that go
      [beyond the right angle](generalised.yaml). The paper’s Table 1 lists 79 of them. **The other 20 have no
      published score.**

      Leonardo’s rule, a da Vinci factor of 1, holds in six of the top seven. No symmetric tree in the table was called a
      tree, and all 18 that were taken for palms have narrow forks. Choose a class to see its members, or sort by
      any column.

      *Angle* is the angle between a fork’s two children. Table 1 gives the *apex* of the fork’s triangle instead, which
      is 180° minus that angle. Both are shown.
    scores:
      file: scores/ruta-table-1.csv
      show: [ranking]
      label: the paper’s p(tree)
      credit: Scores from Table 1 of Ruta, Mio and Damiani, “Leonardo vindicated”, for the paper’s own random trees. The pictures are ours.
    notes: |
      How much does one score mean? Ranks 2 and 4 are the same rule, $T(5, 2, 90°, 1)$, grown twice, one level apart in
      depth, and they scored 0.99 and 0.97. Ranks 9 and 19 are such a pair too, and scored 0.89 and 0.63. The coin
      tosses matter, so the paper’s next step takes averages.

      Would another network rank them alike? We asked one, and [it half agrees](second-opinion.yaml).

  - title: How good were the judges?
    text: |
      The ranking is GoogLeNet’s. For the next step the authors trained two more networks, and their Table 2 tells how
      often each gave the right name to a real photograph. Each cell has two percentages: first of the photographs that were
      kept out of training, and then, in brackets, of those that the network learned from.

      | Network | All 345 classes | Trees alone |
      |---|--:|--:|
      | GoogLeNet | 78.14% (91.68%) | 76.31% (86.26%) |
      | ResNet-50 | 80.23% (96.87%) | 78.64% (94.39%) |
      | Inception v3 | 81.45% (97.26%) | 79.87% (95.30%) |

      So even the best of the three missed one real tree in five that it had not seen before.

  - title: The plateau
    text: |
      Next the authors kept Leonardo’s rule and tried more trees like the best ones:
      [125 sets of parameters](realism-study.yaml), five random trees of each, and three networks. The narrowest angle
      that they tried, 70°, did best. There the mean
      score stayed above 0.9 for elongations from 2 to 4.5 and imbalances from 1.5 to 1.9.

      These nine trees cover about that range. The paper charts their scores but does not list them, so none is shown.
    tree: {angle: 70, v: 1, depth: 25, seed: 3}
    size: small
    rows: {e: [2, 3, 4]}
    columns: {b: [1.5, 1.75, 2]}

  - title: The last free number
    text: |
      Further trials pointed to an elongation of 3.15 and an imbalance of 1.62. The second is almost exactly the golden
      ratio $g \approx 1.618$, and the first is near $2g$. Fixing both leaves only the angle to choose.

      The paper tried six angles on [the golden trees](golden.yaml), sharing each between the children in two ways: as
      the fork’s *triangle* gives, or in the *golden* ratio. Both ways peak at 65°.
    tree: {e: 3.23606797749979, b: 1.61803398874989, v: 1, depth: 25}
    rows: {turns: [triangle, golden]}
    columns: {angle: [45, 50, 55, 60, 65, 70]}
    scores:
      file: scores/ruta-table-3.csv
      show: [charts]
      label: the paper’s p(tree)
      credit: Scores from Table 3 of Ruta, Mio and Damiani, “Leonardo vindicated”, each the mean over 20 of the paper’s own random trees.

  - title: Four steps to the best tree
    text: The whole search, with the same coin tosses at every step.
    tree: {seed: 7, depth: 25}
    trees:
      - {title: Pythagoras, e: 1, b: 1, angle: 90, caption: "Squares on right triangles. The network saw a hexagon."}
      - {title: The first winner, e: 5, b: 1.5, angle: 90, v: 1.1, caption: "Long branches, and one child that leads."}
      - {title: On the plateau, e: 3, b: 1.75, angle: 70, caption: "Leonardo’s rule, shorter branches and narrower forks."}
      - {title: "T(2g, g, 67°, 1)", e: 3.23606797749979, b: 1.61803398874989, angle: 67, caption: "The paper’s choice, which it reports as scoring above 0.95."}
    notes: |
      A high score says that a network which learned from photographs found nothing likelier than “tree”. It does not
      say that trees grow this way, and the authors leave it open whether the golden ratio is more than a coincidence.

  - title: Be the judge
    text: |
      These three sliders reach 24 trees, and every one of them has a row in [the ranking](#the-ranking), with
      elongation 5. Choose the one that looks most like a tree to you, and the one that looks least like one. Then press
      *Show all* under the ranking, and sort it by imbalance to find their rows. Did the network judge as you did?

      To ask a network of your own, Arboretum’s `dataset` command draws the paper’s study as labelled pictures, and
      `score` runs a classifier over them.
    tree: {e: 5, b: 1.5, angle: 90, v: 1, depth: 25, title: A tree from the ranking}
    controls: ["b:1.5..2:0.5", "angle:30..120:30", "v:0.9..1.1:0.1"]
