title: A lesson on Pythagoras’ theorem
group: Lessons
summary: Grow a tree from one right-angled triangle, and add up its squares without measuring any of them.
cover: {b: 4/3, depth: 5, palette: autumn}
tree: {family: branching, e: 1, b: 1, angle: 90, v: 1, flip: "off", palette: ocean, background: paper}
text: |
  **Ages 13 to 15, about 40 minutes.** Students need square numbers and square roots. They will use the theorem to
  find sides and areas, see that it needs its right angle, and apply it many times over.

  Ask for a guess before anyone moves a slider. For an exact value, type it into the box beside the slider. Press
  **Check** to have a numbered question marked. The other answers stay folded until you open them.
sections:
  - title: Three squares
    text: |
      Three squares stand on the sides of a right-angled triangle. Call the largest the *trunk*, and the other two
      its *children*. Pythagoras’ theorem says that the children together have the same area as the trunk:

      $$\text{left}^2 + \text{right}^2 = \text{trunk}^2$$

      The slider sets the *imbalance*: the left child’s width over the right’s.
    tree: {b: 4/3, depth: 1, title: Three squares}
    controls: [b]
    questions:
      - ask: Here the trunk is 5 cm wide and the left child 4 cm. How wide is the right child?
        number: 3
        unit: cm
        hint: Take the left child’s area from the trunk’s. What is left is an area too.
        explain: Its area is $25 - 16 = 9$ cm², and $\sqrt{9} = 3$.
      - ask: Move the slider until the two children are equal.
        goal: {b: 1}
        within: 0.01
        hint: If two widths are equal, what is one divided by the other?
        explain: The imbalance is 1, and the triangle is half of a square.
      - ask: The trunk is still 5 cm wide. How wide is each of the equal children, to one decimal place?
        number: 3.536
        within: 0.05
        unit: cm
        hint: Each has half the trunk’s *area*, which is not the same as half its width.
        explain: Each has an area of 12.5 cm², so it is $\sqrt{12.5} \approx 3.54$ cm wide.
      - ask: Move the slider to and fro, and watch the top corner of the triangle. What path does it follow?
        choices: [A straight line, Part of a circle, Part of a parabola]
        right: Part of a circle
        hint: Watch how far the corner is from the middle of the trunk’s top side.
        explain: The top of the trunk is the circle’s diameter. Every angle in a semicircle is a right angle.

  - title: Does the angle matter?
    text: |
      In these pictures the two children are equal. Call their width 1, and watch the triangle’s top angle.

      In which picture is the trunk’s area more than the children’s together? In which is it less?

      > [!ANSWER] The children always add up to 2. At **60°** the triangle is equilateral, so the trunk’s area is
      > 1, which is less. At **120°** it is 3, which is more. Only at 90° is it exactly 2.
    tree: {depth: 1}
    trees:
      - {title: Top angle 60°, angle: 120, v: 2}
      - {title: Top angle 90°, angle: 90}
      - {title: Top angle 120°, angle: 60, v: 2/3}
    questions:
      - ask: A triangle has sides 6, 7 and 9. What is its largest angle?
        choices: [Acute, A right angle, Obtuse]
        right: Acute
        hint: Compare $6^2 + 7^2$ with $9^2$, and find the picture that matches.
        explain: $6^2 + 7^2 = 85$, and $9^2 = 81$ is less, as in the first picture.

  - title: Do it again
    text: |
      Now give each child two children of its own, on a triangle of the same shape. The trunk’s area is 25 cm², and
      its children’s are 16 cm² and 9 cm².

      At depth 2, two of the four new squares look the same size. Are they?

      > [!ANSWER] **Yes.** One is $\frac{3}{5}$ of 4 cm wide and the other $\frac{4}{5}$ of 3 cm. Both are 2.4 cm.
    tree: {b: 4/3, depth: 2, title: The 3–4–5 tree}
    controls: [depth, b]
    questions:
      - ask: What is the total area of the four new squares at depth 2?
        number: 25
        unit: cm²
        hint: Use the theorem on the square of 16 cm², and again on the square of 9 cm².
        explain: The theorem splits the 16 into two areas, and the 9 into two more. Nothing is gained or lost.
      - ask: Grow the tree until its newest generation has 1024 squares.
        goal: {depth: 10}
        hint: Each generation has twice as many squares as the one before.
        explain: $2^{10} = 1024$. Their area is still 25 cm², since every generation has the area of the trunk.
      - ask: What do the areas of *all* the squares in that tree add up to?
        number: 275
        unit: cm²
        hint: Count the generations, and do not forget the trunk.
        explain: There are 11 generations, counting the trunk, and each has an area of 25 cm².

  - title: A puzzle to take home
    text: |
      This tree has equal children, and its trunk has area 1. However deep it grows, it stays inside a rectangle 6
      wide and 4 high.
    tree: {depth: 12, title: The tree of Pythagoras}
    controls: [depth, zoom]
    questions:
      - ask: At what depth do its squares first add up to more than the area of that rectangle?
        number: 24
        hint: At depth 0 the squares add up to 1. How much does each generation add?
        explain: The rectangle’s area is 24. At depth 24 there are 25 generations, which add up to 25.
    notes: |
      How can they all fit?

      > [!ANSWER] **They overlap.** Raise the depth from 3, one step at a time, and look for the first squares
      > that cover others. The sum grows for ever, but the paper that the tree covers does not.

      Albert Bosman first described this tree in 1942. Next, see what happens
      [when the triangle and the squares change shape](pythagorean.yaml), as in Ruta, Mio and Damiani’s *Leonardo
      vindicated*.
