title: Four families
group: Cantor trees
summary: Leonardo, Cantor, thin and balanced trees, and the two trees in which families meet.
cover: {lock: balanced, gradient: 0.1, splits: 9, palette: gold, background: night}
tree: {family: cantor, background: paper}
text: |
  Two numbers choose [a tree of forks](cantor.yaml): the ratio $c$ and the exponent $p$. If you ask for one property,
  such as right angles or balance, only one number is left to choose. The trees that have it lie along a curve in
  [the plane of trees](cantor-plane.yaml). In the playground, *Sub-family* locks the sliders to that curve.

  The four families are those of TGlad’s blog post
  [A family of fractal trees](https://tglad.blogspot.com/2018/03/). Most rows below run from thin to thick by the
  *gradient*, which is a branch’s width at its base divided by its length.
sections:
  - title: Leonardo trees
    text: |
      With $p = 2$ every fork is a right angle, and round branches would keep their total cross-section from the trunk
      to the tips. The ratio cannot be under one half.
    tree: {lock: leonardo}
    columns: {gradient: [0.03, 0.12, 0.3, 0.6]}

  - title: Cantor trees
    text: |
      With $c = 1/3$ the offshoot, the lower half and the upper half take a third each, as in Cantor’s middle-thirds set.
      The central fork is then symmetric. The exponent falls as the tree thickens.
    tree: {lock: cantor, palette: autumn, splits: 9}
    columns: {gradient: [0.03, 0.12, 0.3, 0.6]}

  - title: Thin trees
    text: |
      At gradient 0 the wood has no area, though its forks keep their angles. We draw it in very thin lines, which get a
      little thicker towards the trunk.
    tree: {lock: thin, palette: ink}
    columns: {p: [1.2, 1.5, 1.75, 2]}

  - title: Balanced trees
    text: |
      If you cut these trees out of card, they would stand on a point, since the centre of their weight is right above
      the foot. No formula gives them: for each gradient, Arboretum searches for the exponent that balances. As the tree
      thickens, the
      larger side of its central fork passes from left to right.
    tree: {lock: balanced, palette: ocean}
    columns: {gradient: [0.03, 0.12, 0.45, 0.7]}
    notes: |
      Balance needs an odd number of splits, and changes a little with that number. These trees have 7. The thinnest
      trees balance near
      $p = 1.7$. TGlad’s post has about 1.8, which is what you get by stopping at a fixed length instead.

  - title: The thin Cantor tree
    text: |
      One tree is both thin and Cantor. Its exponent, and so the similarity dimension of its tips, is

      $$p = \frac{\log 3}{\log 2} = 1.585\dots,$$

      the same as that of the Sierpiński triangle: each split makes three pieces of half the length.
    tree: {lock: thin, c: 1/3, splits: 9, palette: frost, background: night, title: The thin Cantor tree}

  - title: The balanced Cantor tree
    text: |
      The balanced trees meet the Cantor trees near gradient 0.33, where $p = 1.42$. Its central fork is symmetric,
      and the offshoots on the right make up for those on the left: its weight is over its foot to within a hundredth of
      the trunk’s width.
    tree: {lock: balanced, c: 1/3, palette: summer, title: The balanced Cantor tree}
