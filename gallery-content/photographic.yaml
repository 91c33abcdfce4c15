title: Photographic trees
group: Photo trees
summary: One picture of a branch, set on its own ends again and again, becomes a whole tree.
cover: {image: oak, leaf: blossom, generations: 9, mirror: random, seed: 3, background: night}
tree: {family: photo, background: paper}
text: |
  Cut a forked branch out of a photograph and call it the *block*. Mark its *base*, and mark a *joint* on each of its
  ends. Now stand a smaller copy of the whole picture on every joint, and repeat.

  Robert Fathauer made the trees of his paper *Photographic Fractal Trees* this way, by hand. The trees here follow
  his, but **their blocks are painted by this program**, not photographed. To use a real branch, photograph one against
  a plain wall or a desk, and open the photo in [the playground](play.html#photo). It stays on your device.
sections:
  - title: Generation by generation
    text: |
      Generation 1 is the block. Each later generation is the block again, with a copy of the *whole* last generation
      behind each of its six joints. So every step takes only six copies, although it multiplies the branches by six.
    tree: {image: aspen, background: black}
    trees:
      - {generations: 1, title: Generation 1, caption: The painted block. Its six ends are sawn off.}
      - {generations: 2, title: Generation 2, caption: "7 painted branches. Each cut end fades into the copy behind it."}
      - {generations: 3, title: Generation 3, caption: 43 painted branches.}
      - {generations: 4, title: Generation 4, caption: 259 painted branches.}
      - {generations: 5, title: Generation 5, caption: "1,555 painted branches."}
      - {generations: 6, title: Generation 6, caption: "9,331 painted branches."}
    size: medium
    view: shared

  - title: Six joints
    text: |
      With $j$ joints, step $i$ adds $j^i$ branches. After fifteen steps the newest are a pixel long at most, and
      there is nothing more to see. The paper stops there too, and prints its aspen on black.

      A copy of scale $s$ has $s^2$ of the block’s area, so each step adds

      $$A = s_1^2 + s_2^2 + \dots + s_j^2$$

      times as much wood as the step before. Here $A = 0.938$. That is less than 1, so however long the tree grows, all
      its wood adds up to no more than $1/(1 - A)$ blocks, or about 16.
    tree:
      image: aspen
      generations: 16
      background: black
      title: Aspen
      caption: A painted block with six joints, after fifteen steps.
    aspect: 4:5

  - title: Two joints make a spiral
    text: |
      The larger copy turns the same way every time and is never mirrored, so the turns add up and the trunk winds
      into a spiral. Every side shoot starts a spiral of its own. The scales are 0.82 and 0.42, so $A = 0.85$.
    tree:
      image: cholla
      tint: ffd27a
      background: black
      title: Cholla
      caption: "Painted to look like the skeleton of a cholla cactus, which is full of holes."
    aspect: 3:2
    size: full

  - title: The paper’s own numbers
    text: |
      The paper does not list the scales of its aspen or its cholla. It gives $A$, and a dimension $D$ of the tips that it estimates
      from the mean scale $s$ as $\log j / \log (1/s)$. The two trees above do not have those dimensions. These two
      are painted to match both numbers.

      For the cholla, $A = 0.85$ and $D = 1.61$ leave only one choice, which is scales of 0.7 and 0.6. For the aspen,
      $A = 0.83$ and $D = 1.45$ need very unequal copies. Ours are 0.68, 0.55, 0.16, 0.14, 0.12 and 0.09.
    tree: {background: black}
    trees:
      - image: fathauer-aspen
        generations: 16
        tint: ffe9a0
        title: Fathauer’s aspen
        caption: "Painted, with A = 0.83 and tips of dimension about 1.45, or less where copies overlap. Two limbs carry nearly all the wood."
      - image: fathauer-cholla
        tint: ffd27a
        title: Fathauer’s cholla
        caption: "Painted, with A = 0.85 and tips of dimension about 1.61, or less where copies overlap. Both limbs wind into spirals."
    size: large

  - title: More wood than the page can hold
    text: |
      With scales of 0.55, 0.60 and 0.66, $A = 1.0981$. Each step adds more wood than the last, and the total area
      has no limit. The tree still fits on the page, because its twigs lie on top of each other.

      The paper estimates the dimension of the tips from the mean scale $s$, as

      $$\frac{\log j}{\log (1/s)} = 2.174.$$

      The exact *similarity dimension* $D$ solves $s_1^D + s_2^D + s_3^D = 1$, and is 2.188. Nothing on a flat page has a
      dimension above 2, so a result like this means that the copies overlap, and is only an upper bound.
    tree:
      image: twigs
      generations: 16
      background: black
      title: Palo verde
      caption: Painted twigs. The fifteenth step adds 14,348,907 of them.

  - title: Four joints and a coin
    text: |
      Four copies at half size give $A = 1$ and a similarity dimension of exactly 2 for the tips, which is an upper
      bound where copies overlap. The first tree mirrors nothing. For the
      others, a coin is tossed for each joint at each step to say whether its copy is mirrored. Four coins fall in 16
      ways, so eight steps can make $16^8$ trees, which is over four billion.
    tree: {image: poinciana, generations: 9, tint: c93a18}
    trees:
      - {title: Poinciana, caption: A painted block with no mirroring.}
      - {title: "Poinciana, seed 1", mirror: random, seed: 1, caption: "Painted, and mirrored at random."}
      - {title: "Poinciana, seed 2", mirror: random, seed: 2, caption: "Painted, and mirrored at random."}
      - {title: "Poinciana, seed 7", mirror: random, seed: 7, caption: "Painted, and mirrored at random."}
    size: large
    aspect: 4:3

  - title: Not every joint grows
    text: |
      The paper ends with an idea that it does not try: let the number of branches change from step to step. If step
      $i$ sets $b_i$ copies on each branch, it adds $b_1 b_2 \cdots b_i$ branches. A joint that is left out stays as a
      stub, as on a tree that has lost a limb.
    tree: {image: oak, scale: 1.08, tint: 55832f}
    trees:
      - {title: "Two, then three", children: "2,3", caption: Painted oak. The steps add two and three copies in turn.}
      - {title: "Three, then two", children: "3,2", caption: Painted oak. The same numbers come in the other order.}
      - {title: "By chance, seed 1", children: random, seed: 1, caption: Painted oak. Each step picks its own number at random.}
      - {title: "By chance, seed 3", children: random, seed: 3, caption: Painted oak. Another seed gives another crown.}
    size: large
    aspect: 4:3

  - title: Through the year
    text: |
      We add two things that the paper does not have: a *tint* that deepens towards the tips, and a *leaf*, which is a
      second picture set on the last joints.
    tree: {image: oak, mirror: random, seed: 3}
    trees:
      - {title: Winter, tint: e4f0ff, background: night, caption: "Painted oak, tinted with frost."}
      - {title: Spring, leaf: blossom, generations: 9, background: night, caption: Painted oak and blossom.}
      - {title: Summer, leaf: green, generations: 9, leafsize: 4, caption: Painted oak and leaves.}
      - {title: Autumn, leaf: amber, generations: 8, caption: Painted oak and leaves.}
    size: large
    aspect: 4:3

  - title: Try it
    text: |
      *Scale* changes all the copies at once. Watch the area ratio $A$ among the figures: the crown fills in as it passes 1.
      *Curl* turns all the copies one way.
    tree: {image: oak, tint: 55832f, title: Oak, caption: A painted block with three joints.}
    controls: [generations, scale, curl, figures]
