title: Plants grown by chance
group: Plants and gardens
summary: Every bud forks, flowers or sleeps on a throw of the dice. Three odds are enough to grow a rose.
cover: {odds: ageing, angle: 46, leaf: rose, leafsize: 1.2, flowersize: 0.34}
tree: {family: plant, background: paper}
text: |
  In the simplest fractal trees every branch is an exact copy of the whole. No real plant is like that, yet you can
  tell a rose from a poppy at a glance. Plants of one kind share their *odds*, the chances of what each bud does, and
  not their shape.

  This page goes through Anne M. Burns’s *A Garden of Statistically Self-Similar Plants*, figure by figure. The rules
  are hers. The throws of the dice and the drawing are ours, so these plants are like hers, but are not copies.
sections:
  - title: A family likeness
    text: |
      One rule grew all four trees, from four different *seeds*, the numbers that fix the throws of the dice.
      No two are the same, and no branch is a copy of its tree, but they are clearly of one kind. That is *statistical
      self-similarity* (figure 1).
    tree: {jitter: 0, curve: 0, droop: 0, thickness: 0.07, leaf: none, flower: disc, flowersize: 0.08, petals: c8452f, ground: "off", odds: ageing, steps: 14, angle: 44, shrink: 0.8}
    trees:
      - {title: Seed 1, seed: 1}
      - {title: Seed 5, seed: 5}
      - {title: Seed 6, seed: 6}
      - {title: Seed 9, seed: 9}

  - title: Fork, flower or sleep
    text: |
      A plant starts as one living bud, or *node*. At each step, every living node does one of three things.

      | Mark | The node | Odds |
      |---|---|---|
      | green Y | **forks** into two new nodes | $p_1$ |
      | orange star | **flowers**, and grows no more | $p_2$ |
      | blue dash | **sleeps** until the next step | $p_3$ |

      Move the step to see what each node is about to do. Then change the odds, which always add up to 1.
    tree: {title: One step at a time, step: 4, leafsize: 0.5, flowersize: 0.22}
    controls: [step, p1, p2, p3, seed]

  - title: Constant odds
    text: |
      Burns begins with $p_1 = 0.5$, $p_2 = 0.15$ and $p_3 = 0.35$, and children at 15° to each side (figure 2). Red
      discs have flowered. Green ones were still alive after the last step.
    tree: {jitter: 0, curve: 0, droop: 0, thickness: 0.07, leaf: none, flower: disc, flowersize: 0.08, petals: c8452f, ground: "off", angle: 30, shrink: 0.85}
    trees:
      - {title: Lucky, seed: 3, caption: Early forks make a plant larger for the rest of its life.}
      - {title: Middling, seed: 6, caption: Most of the left side flowered young.}
      - {title: Unlucky, seed: 7, caption: The same odds as its neighbours.}
      - {title: No chance at all, p1: 1, steps: 5, caption: "When every node forks, the tree is perfect."}
    notes: |
      On average a living node leaves $2 p_1 + p_3 = 1.35$ living nodes a step later. Even so, $p_2 / p_1$ of these
      plants, or three in ten, sooner or later flower at every tip and stop.

  - title: Odds that age
    text: |
      A seedling should branch and an old plant should bloom. So let the odds depend on its age. At step $t$ of
      a life of $T$ steps, let $x = t / T$ (figure 3):

      $$p_1 = \frac{2}{3} x^2 - \frac{5}{3} x + 1, \qquad p_2 = x^2.$$

      Sleep takes the odds that are left. The first node is now sure to fork, and at the last step all that still live
      are sure to flower.
    tree: {odds: ageing, title: The three odds over a life of ten steps}
    diagram: odds

  - title: Four lives of ten steps
    text: With ageing odds every seed gives a whole plant, and every twig ends in a flower (figure 4).
    tree: {jitter: 0, curve: 0, droop: 0, thickness: 0.07, leaf: none, flower: disc, flowersize: 0.08, petals: c8452f, ground: "off", angle: 30, shrink: 0.85, odds: ageing}
    trees:
      - {title: Seed 1, seed: 1}
      - {title: Seed 3, seed: 3}
      - {title: Seed 4, seed: 4}
      - {title: Seed 10, seed: 10}

  - title: A leader makes a trunk
    text: |
      At each fork, let one child go straight on, with the same length as its parent. Those *leaders* line up into a
      trunk, with side branches to left and right. Here the branches also curve a little, and get thinner (figure 5).
    tree: {odds: ageing, steps: 14, leader: "on", angle: 45, curve: 25, jitter: 0, droop: 0, shrink: 0.68, thickness: 0.16, leaf: none, flowersize: 0.15, petals: e2607a, bark: 5f463c}
    trees:
      - {title: Seed 3, seed: 3}
      - {title: Seed 5, seed: 5}
      - {title: Seed 8, seed: 8}
    size: large

  - title: A fanciful tree
    text: |
      Make the same tree thicker, and let it bend as far as it likes. Each branch is painted in short segments, and each
      segment takes its colour from the last with a small change, so the colour changes gradually from the root to the tips
      (figure 6).
    tree: {title: A fanciful tree, odds: ageing, steps: 13, leader: "on", angle: 60, curve: 65, droop: -0.35, shrink: 0.82, thickness: 0.36, stems: drift, leaf: tendril, leafsize: 1.1, foliage: c99a3c, flowersize: 0.22, petals: ee7f86, seed: 9}

  - title: From another planet
    text: Now give every segment a colour of its own, at random (figure 7).
    tree: {odds: ageing, steps: 13, angle: 55, curve: 70, droop: -0.3, thickness: 0.26, stems: random, foliage: 4fb0b5, background: night}
    trees:
      - {title: Bauble tree, leaf: ginkgo, flower: berry, flowersize: 0.22, seed: 9}
      - {title: Star vine, leaf: tendril, leafsize: 1, flower: star, flowersize: 0.32, petals: none, seed: 6}
    size: large

  - title: Three children, and more
    text: A fork can have more than two children. With three children (figure 8) or more, a plant fills out in far fewer steps.
    tree: {odds: ageing, shrink: 0.8, thickness: 0.07, bark: 77864e}
    trees:
      - {title: Three, children: 3, steps: 7, angle: 34, flower: daisy, flowersize: 0.18, petals: b79ad8, leaf: willow, leafsize: 0.6, seed: 7, caption: An aster.}
      - {title: Four, children: 4, steps: 5, angle: 27, flower: berry, flowersize: 0.1, petals: 4a5596, leaf: oval, leafsize: 0.5, seed: 3, caption: A spray of berries.}
      - {title: Five, children: 5, steps: 5, angle: 24, shrink: 0.62, flowersize: 0.05, petals: f4c431, leaf: none, seed: 1, caption: "The flowers form umbrellas, like those of dill."}
    size: large

  - title: Leaves
    text: |
      Last, let the angles vary a little, and set leaves along the stems (figure 9). Burns’s leaf is the curve

      $$x = a s^2, \qquad y = b \sin \pi s,$$

      as $s$ runs from $-1$ to $1$. Change the leaf, the flower or the angle here. It stays the same plant, since each
      node’s luck depends only on its place and on the step.

      There are more in [the herbarium](herbarium.yaml), and whole [gardens](gardens.yaml) of them.
    tree: {title: A leafy plant}
    controls: [angle, leaf, flower, seed]
