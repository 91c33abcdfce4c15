title: How a tree is built
group: Branching trees
summary: A square, a triangle and two smaller squares. Repeat that 25 times, and you have the tree of Pythagoras.
cover: {depth: 12, palette: ocean}
tree: {family: branching, e: 1, b: 1, angle: 90, v: 1, palette: ocean, background: paper}
text: |
  Draw a square and call it the *trunk*. Stand a right-angled triangle on it, with the longest side down, and draw a
  square on each of the triangle’s other two sides. Those are the trunk’s *children*.

  Each child is a square like the trunk, so the same rule applies to it, and then to its own children. The number of
  times that the rule has been applied is the tree’s *depth*.

  Albert Bosman first described this tree in 1942. The other trees here follow Ruta, Mio and Damiani, *Leonardo vindicated:
  Pythagorean trees for minimal reconstruction of the natural branching structures*.
sections:
  - title: One step at a time
    text: |
      Every step doubles the number of tips, so a tree of depth $d$ has

      $$1 + 2 + 4 + \dots + 2^d = 2^{d+1} - 1$$

      branches. All six pictures are at one scale. The colour runs from navy at the trunk to pale green at the newest squares.
    columns:
      depth:
        - {value: 0, note: 1 square}
        - {value: 1, note: 3 squares}
        - {value: 2, note: 7 squares}
        - {value: 3, note: 15 squares}
        - {value: 4, note: 31 squares}
        - {value: 5, note: 63 squares}
    size: medium
    aspect: 3:2
    view: shared

  - title: Twenty-five steps later
    text: |
      If the trunk’s side is 1 and the children’s sides are $s_1$ and $s_2$, the theorem of Pythagoras says that

      $$s_1^2 + s_2^2 = 1.$$

      So two children have exactly the area of their parent, and **every generation has the same area as the trunk**.
      That is why the tips do not fade away. The last generation is 33,554,432 squares, each far smaller than a pixel,
      and together they have the trunk’s area.
    tree: {depth: 25, title: The tree of Pythagoras, caption: "Depth 25, with 67,108,863 squares."}
    aspect: 3:2
    size: full
    notes: |
      The total area grows without end, yet the tree never leaves a box 6 trunks wide and 4 high. Both can be true
      because the branches overlap.

  - title: Four ways to change the rule
    text: |
      Four numbers turn this one tree into a whole family, written $T(e, b, \alpha, v)$.

      | Symbol | Name | What it sets |
      |---|---|---|
      | $e$ | elongation | a branch’s length divided by its width |
      | $b$ | imbalance | the larger child’s width divided by the smaller’s |
      | $\alpha$ | angle | the angle between the two children |
      | $v$ | da Vinci factor | the children’s total area divided by their parent’s |

      The tree above is $T(1, 1, 90°, 1)$. Each picture below changes just one of its numbers.
    tree: {depth: 14}
    trees:
      - {title: Longer, e: 4, caption: "With e = 4 the squares become limbs, and the crown opens."}
      - {title: Lopsided, b: 2, flip: "off", caption: "With b = 2, and the larger child always on the left, it curls."}
      - {title: Narrower, angle: 50, caption: "At 50° the branches reach upwards and cross."}
      - {title: Thinner, v: 0.8, caption: "With v = 0.8 each generation loses a fifth of its area."}

  - title: Inside one fork
    text: |
      The whole tree is this one drawing, repeated. The parent is 1 wide. Its larger child is $L$ wide and its smaller
      child $S$, so the imbalance is $b = L/S$ and the da Vinci factor is $v = L^2 + S^2$.

      Each child is attached to a top corner of its parent. The larger one turns less, as the stronger limb of a real
      tree does, and the two turns add up to $\alpha$.
    tree: {e: 1.5, b: 1.5, angle: 75, depth: 14, flip: "off", title: A lopsided fork}
    diagram: construction

  - title: Chance makes it a tree
    text: |
      A lopsided tree curls because its larger child is always on the same side. Toss a coin at every fork to choose
      the side, and the spiral breaks up into a tree that you might see in a field. The *seed* names one sequence
      of tosses, so the same seed always gives the same tree.
    tree: {e: 4, b: 1.6, angle: 75, depth: 22, forks: filled, palette: summer}
    trees:
      - {title: No coin, flip: "off", caption: The larger child is always on the left.}
      - {title: Seed 2, seed: 2, caption: "The same branches, with their sides left to chance."}
      - {title: Seed 3, seed: 3, caption: "Other tosses give a main branch that stays straight."}
      - {title: Seed 5, seed: 5, caption: "Several tosses in a row fell the same way."}

  - title: Try it
    text: |
      Start from the tree of Pythagoras and see how few changes you need to make a tree that you could climb.

      1. Raise the depth one step at a time, and watch the tips double.
      2. Lengthen the branches to about 3.
      3. Add a little imbalance, then close the angle to about 70°.
    tree: {depth: 8, title: Your own tree}
    controls: [depth, e, b, angle]
