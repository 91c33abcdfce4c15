title: Trees in three dimensions
group: Branching trees
summary: A twist at every fork makes the flat tree fill space, and balance makes it stand. One rule grows both an oak and a spruce.
cover: {e: 2.8, b: 1.24, angle: 62, v: 1.12, depth: 20, twist: 105, balance: 1, seed: 3}
tree: {family: spatial, background: paper}
text: |
  The paper *Leonardo vindicated*, by Ruta, Mio and Damiani, has only flat trees. It ends by asking for trees that
  balance their weight, and for stable trees in three dimensions. This page is our answer.

  The rule $T(e, b, \alpha, v)$ is [the paper’s](golden.yaml). **The balance, the twist, the leaves and the light are
  ours**, and so is every tree on this page. The authors have not tested them.
sections:
  - title: Walk round it
    text: |
      Drag this oak to see it from another side, or choose it and press the arrow keys. Every limb is a cylinder. At each
      fork, both children are turned around their own axes by the same angle, the *twist*, so the next fork opens in a new
      direction.

      Slide the twist down to 0 and turn the tree sideways. It is as flat as a pressed flower.
    tree: {title: An oak to turn, e: 2.8, b: 1.24, angle: 62, v: 1.12, depth: 20, twist: 105, balance: 1, seed: 3}
    controls: [twist, yaw, pitch, foliage, play]

  - title: Balance, from 0 to 1
    text: |
      In the golden tree the larger child weighs more than four times as much as the smaller, and yet it leans out by
      24.6°. The tree’s centre of mass then lies far outside its foot. Without roots it would fall over.

      The *balance* turns both children together, and keeps the angle between them. At 1 the larger child leans by only
      7.3°, and the weight of every limb lies on that limb’s own axis. The upper row is flat, and the lower row has a twist.
    tree: {seed: 1, depth: 20}
    rows: {twist: [0, 137.5]}
    columns: {balance: [0, 0.25, 0.5, 0.75, 1]}
    notes: |
      Watch the chain of larger children straighten into a main stem. The rule has no such stem; the balance alone makes it.

  - title: Twist against angle
    text: |
      These trees are balanced, and their forks never swap sides. With a twist of 0 every side branch grows on the same
      side of the stem, and with 180° they go left and right in turn. Both trees are flat. A twist of 90° makes four rows of branches.

      The *golden angle*, 137.5°, never comes back to the same direction, so the branches spread evenly all round.
      Many real plants set their leaves round the stem in this way.
    tree: {balance: 1, flip: "off", depth: 20, v: 1.06, yaw: 20}
    rows: {angle: [35, 60, 85]}
    columns: {twist: [0, 45, 90, 137.5, 180]}

  - title: From an oak to a spruce
    text: |
      The imbalance $b$ matters most. Near 1, the children are almost equal, and the tree has a round crown. From 2 on, one
      child continues as the trunk, and the tree has a pointed top. All eight are balanced, and gain a little more
      cross-section at each fork than Leonardo’s rule allows. The names say what they resemble, but these are not exact
      models of real trees.
    tree: {balance: 1}
    size: large
    trees:
      - {title: Oak, e: 2.8, b: 1.24, angle: 62, v: 1.12, depth: 20, twist: 105, seed: 3}
      - {title: Stone pine, e: 4, b: 1.15, angle: 48, v: 1.06, depth: 17, twist: 100, seed: 3, foliage: needles, leaf: 1.6, palette: 7a4a2e-24422a-2f5c30-7fa050}
      - {title: Cherry, e: 3, b: 1.3, angle: 60, v: 1.1, depth: 20, twist: 70, leaf: 0.8, palette: 3a282b-b0527a-eea0bd-ffe9f0}
      - {title: Winter ash, e: 4.5, b: 1.35, angle: 48, v: 1.08, depth: 20, twist: 100, seed: 6, foliage: bare}
      - {title: Maple, e: 3.4, b: 1.4, angle: 52, v: 1.15, depth: 22, twist: 100, flip: "off", yaw: 40, palette: autumn}
      - {title: Birch, e: 5, b: 1.7, angle: 42, v: 1.11, depth: 28, twist: 137.5, seed: 5, leaf: 0.8, palette: d6d2c6-6b7d3a-5f8f34-c9d66b}
      - {title: Poplar, e: 3, b: 2, angle: 20, v: 1.1, depth: 36, twist: 137.5, flip: "off"}
      - {title: Spruce, e: 2, b: 2.7, angle: 72, v: 1.07, depth: 70, twist: 137.5, flip: "off", foliage: needles, leaf: 0.85, palette: 3b2a20-16382c-1f5238-5d8f55}
