title: Trees made of forks
group: Cantor trees
summary: Between any two branches there is another, so the limbs wind like rivers and are nowhere straight.
cover: {c: 0.54, p: 2, splits: 9, palette: autumn}
tree: {family: cantor, background: paper}
text: |
  Most fractal trees are made of straight branches that end in forks. These have no straight parts at all. Every limb
  has an *offshoot*, or side branch, at its middle, each half has a smaller one at its own middle, and so on without
  end. Each offshoot pushes the limb a little to one side, and that is enough to make it as crooked as an oak’s.

  The rule and the examples come from TGlad’s blog post
  [A family of fractal trees](https://tglad.blogspot.com/2018/03/). Two numbers choose a
  tree: the *Cantor ratio* $c$ and the *exponent* $p$. You can also see [all the pairs at once](cantor-plane.yaml), and
  [four families with a property of their own](cantor-families.yaml).
sections:
  - title: One split
    text: |
      Start with a spike. Cut it in two, and put a triangle between the halves, with its base $m$ on the lower one.
      The upper half stands on its side $u$, and a new spike, the *offshoot*, on its side $a$. The three lengths obey

      $$m^p = a^p + u^p.$$

      With $p = 2$ that is the theorem of Pythagoras, so the triangle has a right angle. It is also Leonardo da Vinci’s
      rule that a fork keeps its cross-section.

      Think of width to the power $p$ as a cross-section. Every piece loses some of it between bottom and top, and
      the ratio $c$ is the share of that loss which its offshoot carries away.
    tree: {c: 0.6, p: 2, title: One split}
    diagram: section

  - title: Split again
    text: |
      Now split each piece in the same way, to the other side, until none is longer than a limit. *Splits* counts how
      often the trunk has been halved. The width drops only at forks, in steps of every size, as in Cantor’s staircase.
    tree: {c: 0.6, p: 2, forks: outlined, palette: ocean}
    columns:
      splits:
        - {value: 1, note: 4 triangles}
        - {value: 2, note: 27 triangles}
        - {value: 7, note: "87,507 triangles"}
    view: shared
    notes: |
      The straight pieces shrink away, and in the limit only the triangles are left. As in the tree of Pythagoras,
      branches may lie over one another.

  - title: Stout or winding
    text: |
      At $p = 2$, a large ratio gives thick, straight limbs. As $c$ falls towards one half they bend more and more,
      and their thickness shrinks to nothing.
    tree: {p: 2}
    trees:
      - {title: Stout, c: 0.75, caption: With c = 0.75 the limbs are thick and almost straight.}
      - {title: The first tree, c: 0.6, caption: With c = 0.6. The post opens with this one.}
      - {title: Meandering, c: 0.52, caption: With c = 0.52 each limb is much like the Koch curve.}

  - title: Nothing but triangles
    text: |
      Here the forks are outlined. Every one has a right angle, from the largest in the trunk to the very smallest.
      Open the tree and zoom in on any limb: what looks like solid wood is more triangles.
    tree: {c: 0.525, p: 2, splits: 9, forks: outlined, palette: ocean, title: Right angles throughout, caption: "c = 0.525, p = 2."}

  - title: A lower exponent
    text: |
      Real trees do not have $p = 2$ exactly. Below 2 the forks get narrower and the small branches get a smaller share,
      so the crown thins and the trunk swells. To make the trunk thin again, lower the ratio: any $c$ from $1 - 2^{1-p}$ up
      gives a tree.
    trees:
      - {title: Slender, c: 0.25, p: 1.4, splits: 9, caption: "c = 0.25, p = 1.4."}
      - {title: Almost bare, c: 0.07, p: 1.1, splits: 9, palette: ink, caption: "c = 0.07, p = 1.1."}
      - {title: A stump, c: 0.52, p: 1.4, caption: "c = 0.52, p = 1.4. At p = 2 this ratio gave the meandering tree."}
      - {title: The stump’s triangles, c: 0.52, p: 1.4, forks: outlined, palette: ocean, caption: The large forks open by less than a right angle.}
    notes: |
      The post gives its bare tree as $c = 0.07$ with $p = 1.2$. That pair would need a trunk of negative width, so ours
      has $p = 1.1$.

  - title: Try it
    text: |
      A *curly* tree mirrors every offshoot, so that the bends add up and the limbs coil.

      1. Turn curly off and on, and watch the largest offshoot.
      2. Lower the ratio until the slider stops. That is the thinnest tree with this exponent.
      3. Step through the splits. Odd and even counts lean differently, because the last bends all go one way.
    tree: {c: 0.56, p: 2, curly: "on", palette: blossom, title: A curly tree}
    controls: [c, p, splits, curly]
