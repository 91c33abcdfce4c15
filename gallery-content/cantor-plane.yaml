title: The plane of Cantor trees
group: Cantor trees
summary: A chart shows thickness on one axis and the exponent on the other. Every dot on it is a tree.
cover: {gradient: 0.15, p: 1.7, splits: 9, palette: ocean}
tree: {family: cantor, background: paper}
text: |
  Both $c$ and $p$ change how thick [a tree of forks](cantor.yaml) is, which makes them hard to use. It is easier to
  choose the thickness itself. The *gradient* $G$ is a branch’s width at its base divided by its length:

  $$G = \frac{2 - 4k}{c^{1/p}}, \quad k = \left(\frac{1 - c}{2}\right)^{1/p}.$$

  It rises with $c$, so a gradient and an exponent give exactly one tree. This way of mapping them comes from
  TGlad’s blog post
  [A family of fractal trees](https://tglad.blogspot.com/2018/03/).
sections:
  - title: A map to click on
    text: |
      Every dot opens its tree in the playground, where the same chart is one of the diagrams.

      The curves are [the four families](cantor-families.yaml). *Thin* trees lie along the bottom, and *Leonardo* trees
      stand at $p = 2$. The *Cantor* and *balanced* trees climb to the left and meet near gradient 0.33, at the ring.
    tree: {lock: balanced, c: 1/3, title: The four families}
    diagram: plane

  - title: Gradient against exponent
    text: |
      Down a column, the wood gets thicker. Along a row, more of it goes into the twigs, until the crown has no gaps.
    rows: {gradient: [0.05, 0.2, 0.45]}
    columns: {p: [1.2, 1.45, 1.7, 2, 2.3]}
    notes: |
      The exponent is also the similarity dimension of the tips, which is only an upper bound where copies overlap.
      Above 2 there are more twigs than a plane can hold, and they must pile up on one another.
