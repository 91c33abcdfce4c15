title: Filling a window, step by step
group: Window trees
summary: Cut the window in half, grow a branch along the cut, and do the same in both halves.
cover: {depth: 5}
tree: {family: window, outline: round-arch, style: pieces, palette: ocean, background: paper}
text: |
  How can a tree reach every part of a window, with no crowding and no gaps? Let it divide the window among its
  branches. The trunk gets all of it, and each branch gives half of what it has to each of its children.

  The rule comes from Jingyi Gao, *Generating a Fractal Tree*. It needs only an outline, and a point $S$ on that
  outline for the stem.
sections:
  - title: One fork
    text: |
      1. Draw the *chord*, the straight line from $S$ that cuts the window into two equal areas.
      2. Find the halves’ centroids, $L$ and $R$: the points on which they would balance.
      3. Take the centroid of the triangle $SLR$, and move it to the nearest point of the chord. That is the fork $N$.
         Draw the branch from $S$ to $N$.
      4. $N$ lies on the outline of both halves. Treat each half as a window with its stem at $N$, and start again.

      A branch stops forking when its piece is smaller than the *area bound*.
    tree: {outline: rectangle, stem: "0.3,0", title: The first fork}
    diagram: first-fork

  - title: Again and again
    text: |
      Each tinted piece belongs to one tip. The pieces differ in shape, but within one picture they all have the same
      area. The faint line beyond each tip is the chord that will cut its piece next.
    columns:
      depth:
        - {value: 0, note: 1 piece}
        - {value: 1, note: 2 pieces}
        - {value: 2, note: 4 pieces}
        - {value: 3, note: 8 pieces}
        - {value: 5, note: 32 pieces}
        - {value: 7, note: 128 pieces}
    size: medium

  - title: Why no branch gets out
    text: |
      Every branch runs along a chord of its own piece, and the pieces never overlap. So no branch can leave the
      window, and no two can cross.

      The paper leaves the fork at the centroid of $SLR$, which is usually a little off the chord. Its pieces then
      lose their convex shape, and its branches stray outside. Moving the fork onto the chord solves that, and makes
      triangles work too.

      With an inward corner, the halving chord may not exist, or may pass too near the corner. The tree then tries
      chords in many directions, and takes one that gives nearly equal pieces and leaves room for a branch.
    tree: {depth: 4}
    trees:
      - {title: A triangle, outline: triangle, stem: "-0.5,0", caption: Sixteen equal pieces.}
      - {title: An L, outline: ell, stem: "1,0.45", caption: "From the end of one arm, the other is out of sight."}
      - {title: A star, outline: star, stem: top, caption: Each point is reached from the middle.}

  - title: Try it
    text: Raise the depth one step at a time. Before each step, guess where the next branches will end.
    tree: {outline: hexagon, depth: 2, title: Step through it}
    controls: [depth, outline, stem]
