title: A lesson on fractal dimension
group: Lessons
summary: A line has dimension 1 and a square has 2. Count copies to find shapes that lie in between.
cover: {angle: 120, ratio: 0.618034, depth: 12, thickness: 0.09}
tree: {family: vee, shortest: 0.00001, thickness: 0.06, palette: ocean, background: paper}
text: |
  **Ages 16 and up, about 45 minutes.** Students need powers and logarithms. They will find dimension by counting
  copies, calculate it for a family of trees, and see where the formula stops working. For an exact value, type it
  into the box beside a slider.

  Shrink a line segment to a third, and it takes 3 copies to rebuild it. A square takes $9 = 3^2$, and a cube
  $27 = 3^3$. The power is the dimension. So if a shape is made of $N$ copies of itself, each scaled by a ratio $r$,
  we define its *similarity dimension* $D$ by

  $$N = \left(\frac{1}{r}\right)^D, \qquad D = \frac{\log N}{\log (1/r)}.$$

  The V trees follow Jingyi Gao, *Generating a Fractal Tree*, and the last tree follows Ruta, Mio and Damiani,
  *Leonardo vindicated*.
sections:
  - title: Count the copies
    text: |
      Imagine this tree grown for ever, and look only at its *tips*: the points that the twigs close in on. The tips
      above the left arm are a copy of the whole set, and so are those above the right arm. So $N = 2$.
    tree: {upright: "on", angle: 110, ratio: 1/3, depth: 12, exponent: 0.9, thickness: 0.035, palette: ink, title: The crown of a tree with gaps}
    view: -0.85,0.8,0.85,1.65
    aspect: 2:1
    controls: [ratio, angle, zoom]
    questions:
      - ask: Here the ratio is $\frac{1}{3}$. What is the dimension of the tips, to two decimal places?
        number: 0.631
        within: 0.005
        hint: Put $N = 2$ and $1/r = 3$ into the formula for $D$.
        explain: $D = \log 2 / \log 3 \approx 0.63$. The tips are more than a few points and less than a line. This is the *Cantor set*. Zoom in on it, and you find gaps within gaps.
      - ask: Set the ratio at which the dimension is 1. Predict first what the tips will look like.
        goal: {dimension: 1}
        within: 0.02
        hint: Solve $2 = (1/r)^1$.
        explain: At one half the gaps close, and the tips form a line segment.
      - ask: What does a wider angle do to the dimension?
        choices: [It raises it., It lowers it., It leaves it as it is.]
        right: It leaves it as it is.
        hint: Does the angle change $N$ or $r$?
        explain: The angle stretches the set, but $N$ and $r$ stay the same. Only at 0° do all the tips fall on one point.

  - title: Between a line and a square
    text: |
      Now each V turns with its branch, and the tips have room to spread.
    tree: {angle: 130, ratio: 0.6, depth: 11, title: Tips that spread}
    controls: [ratio, angle, zoom]
    questions:
      - ask: The ratio is 0.6. Work out the dimension of the tips, to two decimal places.
        number: 1.357
        within: 0.005
        hint: There are still two copies.
        explain: $D = \log 2 / \log (1 / 0.6) \approx 1.36$.
      - ask: Set the ratio that gives dimension 2, and open the angle to 180°.
        goal: {dimension: 2, angle: 180}
        within: {dimension: 0.03, angle: 1}
        hint: Solve $2 = (1/r)^2$.
        explain: $r = 1 / \sqrt{2} \approx 0.707$. The tips fill a whole rectangle, in the proportions of a sheet of A4 paper.
    notes: |
      At ratio 0.8 the formula gives 3.1. Can a picture on a flat screen have that dimension?

      > [!ANSWER] **No.** Nothing in a plane has a dimension above 2. The formula counts the copies as if they were
      > separate, and here they overlap heavily.

  - title: How much wood?
    text: |
      The trunk is 1 long. Level $k$ has $2^k$ branches, each $r^k$ long.
    tree: {angle: 100, depth: 9}
    view: shared
    trees:
      - {title: Ratio 0.4, ratio: 0.4}
      - {title: Ratio 0.5, ratio: 0.5}
      - {title: Ratio 0.6, ratio: 0.6}
    questions:
      - ask: What is the total length of the endless tree when $r = 0.4$?
        number: 5
        hint: Level $k$ adds $(2r)^k$, so the lengths form a geometric series.
        explain: Level $k$ adds $0.8^k$, and the series sums to $1 / (1 - 0.8) = 5$.
      - ask: From what ratio on is the total length infinite?
        number: 1/2
        hint: When does each level add as much as the one before?
        explain: At one half, every level adds a length of 1. That is just where $D$ reaches 1.

  - title: Unequal copies
    text: |
      For two equal copies the definition can be written $r^D + r^D = 1$. With two different ratios it becomes

      $$r_1^D + r_2^D = 1.$$

      In this tree the children are 0.8 and 0.6 times the size of their parent. Why do the figures give $D = 2$?

      > [!ANSWER] Because $0.8^2 + 0.6^2 = 0.64 + 0.36 = 1$.
    tree: {family: branching, e: 3, b: 4/3, angle: 80, v: 1, depth: 20, seed: 7, forks: filled, palette: ocean, background: paper, title: Unequal children}
    controls: [v, b, figures]
    questions:
      - ask: The da Vinci factor is $r_1^2 + r_2^2$. Use the controls to bring $D$ to between 1.45 and 1.55.
        goal: {dimension: 1.5}
        within: 0.05
        hint: Try each slider, and watch the figures. Only one of them moves $D$ away from 2.
        explain: With a factor of about 0.8 the ratios are smaller, so a smaller power brings their sum back to 1. A tree that obeys [Leonardo’s rule](lesson-leonardo.yaml) has $D = 2$, however unequal its forks, if each branch is a scaled copy of its parent.
