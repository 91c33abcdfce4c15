title: A lesson on fractal dimension
group: Lessons
summary: A line has dimension 1 and a square has 2. Count copies, and count boxes, to measure the tips of a tree.
cover: {angle: 120, ratio: 0.618034, depth: 12, thickness: 0.09}
tree: {family: vee, shortest: 0.00001, thickness: 0.06, palette: ocean, background: paper}
text: |
  Imagine a tree grown for ever, and look only at its *tips*: the points that the twigs come closer and closer to. Are
  they a few points, a line, or something else?

  In each part you **predict**, **try**, and then read **why**. A prediction does not count for your score, so say what
  you really think. For an exact value, type it into the box beside a slider. The V trees follow Jingyi Gao, *Generating
  a Fractal
  Tree*, and the last tree follows Ruta, Mio and Damiani, *Leonardo vindicated*.
sections:
  - title: Count the copies
    text: |
      Every branch of this tree ends in a V, whose arms are a third as long as the branch. The tips lie in a row along the top.
    tree: {upright: "on", angle: 110, ratio: 1/3, exponent: 0.63093, thickness: 0.08, palette: ink, title: Gaps within gaps}
    # The middle of this view is a tip, so that the zoom buttons never end in a gap.
    view: -0.864788,0.846788,0.455212,1.726788
    aspect: 3:2
    controls: ["depth:1..12", zoom]
    questions:
      - predict: You are going to zoom in on the tips. What will you find?
        choices: [A solid piece of line, A few separate points, The same pattern of gaps again]
        right: The same pattern of gaps again
      - ask: Press **+** on the picture several times. Then go back with **Reset**, the round arrow. The tips above the left arm are a small copy of all the tips. How many copies of that size make up the whole row?
        number: 2
        hint: Look at the tips above the right arm too.
      - ask: How many times must you magnify one of those copies to get the whole row?
        number: 3
        hint: Compare each branch of the copy with the matching branch of the whole tree.
    explain: |
      If you shrink a line to a third, you need 3 copies to rebuild it. A square needs $9 = 3^2$, and a cube $27 = 3^3$. The
      power is the dimension. So a shape made of $N$ copies of itself, each scaled by a ratio $r$, has the *similarity
      dimension* $D$ with

      $$N = \left(\frac{1}{r}\right)^D.$$

      These tips need only 2 copies. They are called the *Cantor set*.

  - title: Close the gaps
    text: |
      Take logarithms of $N = (1/r)^D$, and you get $D = \log N / \log (1/r)$. Now you can drag the first V, to change
      its angle and its ratio $r$.
    tree: {upright: "on", angle: 110, ratio: 1/3, exponent: 0.9, thickness: 0.035, palette: ink, title: A row of tips}
    controls: ["ratio:0.2..0.5", "angle:30..150", handles]
    measures: [lengths, angles]
    questions:
      - predict: What will a wider angle do to the dimension of the tips?
        choices: [It will lower it., It will leave it as it is., It will raise it.]
        right: It will leave it as it is.
      - ask: What is the dimension of the tips when the ratio is $\frac{1}{3}$? Give two decimal places.
        number: 0.6309
        within: 0.005
        hint: Put $N = 2$ and $1/r = 3$ into the formula for $D$.
        explain: $D = \log 2 / \log 3 \approx 0.63$. The tips are more than a few points and less than a line.
      - ask: Give the tips dimension 1. Then try other angles, and see whether any gap opens.
        goal: {dimension: 1}
        within: 0.02
        hint: Solve $2 = (1/r)^1$.
        explain: At a ratio of one half the gaps close, and the tips form a piece of line.
    explain: |
      The angle stretches the row of tips, but it changes neither $N$ nor $r$. Dimension says how a shape is made of its
      parts, and not how large it is.

  - title: Count boxes
    text: |
      A coast or a real tree is not made of exact copies. So lay a grid over the shape, and count the boxes that hold some
      of it. If you make the boxes half as wide, a line needs 2 times as many. A filled square needs 4 times as many.
    tree: {upright: "on", angle: 110, ratio: 1/3, exponent: 0.9, thickness: 0.035, palette: ink, title: Boxes on the Cantor set}
    controls: ["ratio:0.2..0.5"]
    diagram: boxes
    questions:
      - predict: Halve the boxes again and again on the Cantor set. On average, what will each halving multiply the count by?
        blind: true
        choices: ["By 1, so that it stays the same", By between 1 and 2, By 2, By between 2 and 4]
        right: By between 1 and 2
      - ask: Leave the ratio at a third, and choose the box size 1/8. Count the coloured boxes.
        number: 6
        hint: The sizes are the row of buttons. Each has its count under it.
      - ask: How many boxes of size 1/128 hold a tip?
        number: 42
        hint: Choose that size, and read the count under it. If you have moved the ratio, press **Reset**.
      - ask: Those boxes are 16 times smaller, so the count should have grown $16^D$ times. What $D$ do your two counts give, to one decimal place?
        number: 0.7
        within: 0.05
        hint: Divide one count by the other. Then divide the logarithm of that by $\log 16$.
        explain: $\log (42 / 6) / \log 16 \approx 0.70$. That is near 0.63, and smaller boxes would in the end come nearer.
      - ask: Find the ratio at which every halving doubles the count.
        goal: {ratio: 0.5}
        within: 0.005
        hint: Which shape needs 2 times as many boxes?
    explain: |
      The count grows like $(1/\text{size})^D$. On logarithmic axes that is a straight line, and its slope is $D$. Counting
      boxes needs no copies, so it works on any shape. But it is a measurement, and gives only an estimate.

  - title: Between a line and a square
    text: |
      Now each V turns with its branch, and the tips have room to spread.
    tree: {angle: 130, ratio: 0.6, depth: 11, title: Tips that spread}
    controls: ["ratio:0.4..0.8", angle, handles]
    questions:
      - predict: Could the tips of such a tree fill a whole area, with no holes?
        choices: ["No, there will always be holes.", "Yes, with the right ratio and angle."]
        right: Yes, with the right ratio and angle.
      - ask: The ratio starts at 0.6. Work out the dimension of the tips, to two decimal places.
        number: 1.3569
        within: 0.005
        hint: There are still two copies.
        explain: $D = \log 2 / \log (1 / 0.6) \approx 1.36$.
      - ask: Set the ratio that gives dimension 2, and open the angle to 180°.
        goal: {dimension: 2, angle: 180}
        within: {dimension: 0.03, angle: 1}
        hint: Solve $2 = (1/r)^2$.
        explain: $r = 1 / \sqrt{2} \approx 0.707$. If the tree grows for ever, the tips fill a rectangle with the shape of a sheet of A4 paper.
      - ask: Now try a ratio of 0.8, where the formula gives 3.1. What has happened?
        choices: [The tips fill a solid., "The copies overlap, so the formula counts too much.", There are now three copies.]
        right: The copies overlap, so the formula counts too much.
        hint: The tree is still flat. Do its two halves stay apart?
    explain: |
      Nothing in a plane has a dimension above 2. The formula counts the copies as if they lay apart. Where they overlap,
      the true dimension can be lower.

  - title: How much wood?
    text: |
      The trunk has length 1. Level $k$ has $2^k$ branches, each of length $r^k$.
    tree: {angle: 100, depth: 9}
    view: shared
    trees:
      - {title: Ratio 0.4, ratio: 0.4}
      - {title: Ratio 0.5, ratio: 0.5}
      - {title: Ratio 0.6, ratio: 0.6}
    questions:
      - predict: Grow these three trees for ever, and lay each one’s branches end to end. How many of the three lines are infinitely long?
        choices: [None, One, Two, All three]
        right: Two
      - ask: What is the total length of the endless tree when $r = 0.4$?
        number: 5
        hint: Level $k$ adds $(2r)^k$, so the lengths form a geometric series.
        explain: Level $k$ adds $0.8^k$, and the series sums to $1 / (1 - 0.8) = 5$.
      - ask: What is the smallest ratio at which the total length is infinite?
        number: 1/2
        hint: When does each level add as much as the one before?
        explain: At one half, every level adds a length of 1.
    explain: |
      The length becomes infinite when $2r$ reaches 1. That is just where $D$ reaches 1. Yet all three trees stay inside
      their pictures.

  - title: Unequal copies
    text: |
      For two equal copies, the definition can be written $r^D + r^D = 1$. With two different ratios it becomes

      $$r_1^D + r_2^D = 1.$$

      Here each branch is a scaled copy of its parent, with ratios 0.8 and 0.6. The *da Vinci factor* is $r_1^2 + r_2^2$.
      It is 1, so the tree follows [Leonardo’s rule](lesson-leonardo.yaml).
    tree: {family: branching, e: 3, b: 4/3, angle: 80, v: 1, depth: 20, seed: 7, forks: filled, palette: ocean, background: paper, title: Unequal children}
    controls: ["v:0.6..1.1", b, figures]
    questions:
      - predict: Keep that factor at 1, and make the children far more unequal. What will happen to $D$?
        choices: [It will fall., It will stay the same., It will rise.]
        right: It will stay the same.
      - ask: Raise the imbalance to 3, and leave the factor at 1. What dimension do the figures give?
        number: 2
        hint: Look under the sliders, for the similarity dimension of the tips.
        explain: The factor says that $r_1^2 + r_2^2 = 1$, which is the equation for $D$ with $D = 2$.
      - ask: Use the controls to bring $D$ to between 1.45 and 1.55.
        goal: {dimension: 1.5}
        within: 0.05
        hint: Changing only the imbalance is not enough.
        explain: With a lower factor both ratios are smaller, so a smaller power brings their sum back to 1.
      - ask: The V tree with ratio 0.6 follows Leonardo’s rule too, since each arm is 0.707 times as wide as its parent. Why is its dimension 1.36, and not 2?
        choices:
          - Its children are equal.
          - Its lengths shrink faster than its widths.
          - It has too few levels.
        right: Its lengths shrink faster than its widths.
        hint: Is it the widths or the lengths that decide where the tips are?
    explain: |
      Leonardo’s rule is about widths, and the places of the tips depend on lengths. The rule gives a similarity dimension
      of 2 *if each branch is a scaled copy of its parent*, so that lengths and widths shrink together. Otherwise the
      dimension can be different.

guide:
  aims: |
    For ages 16 and up. Students need powers and logarithms, and geometric series for one part. They will:

    - find a dimension by counting copies, and meet dimensions that are not whole numbers;
    - measure a dimension by counting boxes, and compare it with the formula;
    - say when the formula fails, and when Leonardo’s rule gives a dimension of 2.
  timing: |
    About 60 minutes. For a lesson of 45 minutes, stop after the fourth part. Students need a calculator with logarithms.

    | Part | Minutes |
    |---|---|
    | Count the copies | 8 |
    | Close the gaps | 8 |
    | Count boxes | 14 |
    | Between a line and a square | 10 |
    | How much wood? | 8 |
    | Unequal copies | 12 |
  mistakes: |
    - **Measuring the branches.** Every dimension here belongs to the tips alone. The branches are lines, or strips.
    - **Using $r$ for $1/r$.** This gives −0.63. Dividing the logarithms the wrong way round gives 1.58.
    - **Expecting the boxes to agree exactly.** A grid of halves does not fit a set of thirds, so the counts grow unevenly.
    - **“Leonardo’s rule means dimension 2.”** That needs each branch to be a scaled copy of its parent. The last question gives a tree where it fails.
  notes: |
    The trees on the screen stop after some levels, and the formulas are about endless ones. A student who zooms in far
    enough will reach the last twigs.

retired:
  - {upright: "on", angle: 110, ratio: 1/3, depth: 12, exponent: 0.9, thickness: 0.035, palette: ink, view: "-0.85,0.8,0.85,1.65", title: The crown of a tree with gaps}
