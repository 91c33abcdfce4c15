title: A lesson on Pythagoras’ theorem
group: Lessons
summary: Drag a right-angled triangle, watch the squares on its sides, and grow them into a tree.
cover: {b: 4/3, depth: 5, palette: autumn}
tree: {family: branching, e: 1, b: 1, angle: 90, v: 1, flip: "off", palette: ocean, background: paper}
text: |
  In each part you **predict** what will happen, **try** it, and then read **why**. A prediction does not count for your
  score, so say what you really think.

  Drag the round handles on a picture, or use the slider. For an exact value, type it into the box beside the slider.
sections:
  - title: Three squares
    text: |
      Three squares stand on the sides of a right-angled triangle. Call the largest the *trunk*, and the other two
      its *children*. You can drag the triangle’s top corner, and it stays a right angle.
    tree: {b: 4/3, depth: 1, title: Three squares}
    view: -0.7,-0.1,1.7,2.3
    controls: [b, handles]
    measures: [widths, areas, right-angle]
    unit: 5cm
    questions:
      - predict: You are going to make the two children equal. What will happen to their total area?
        choices: [It will shrink., It will stay the same., It will grow.]
        right: It will stay the same.
      - ask: Drag the corner until the two children are equal.
        goal: {b: 1}
        within: 0.01
        hint: The slider shows the *imbalance*, which is the left child’s width divided by the right child’s.
        explain: The triangle is now half of a square.
      - ask: What is the total area of the two equal children?
        number: 25
        within: 0.1
        unit: cm²
        hint: Add the two areas that the picture shows.
        explain: $12.5 + 12.5 = 25$. At the start it was $16 + 9 = 25$.
      - ask: Now give the smaller child an area of about 5 cm². Watch the other child as you do it.
        goal: {b: 2}
        within: 0.06
        hint: Drag the corner to the right, until the area is between 4.8 and 5.2 cm².
        explain: The other child has about 20 cm², so the total is 25 cm² again.
      - ask: Another trunk is 13 cm wide, and one of its children is 12 cm wide. How wide is the other child?
        number: 5
        unit: cm
        hint: It is the areas that add up. Work out the two areas that you know.
        explain: Its area is $169 - 144 = 25$ cm², and $\sqrt{25} = 5$.
    explain: |
      Wherever the corner is, the children together have the area of the trunk. This is **Pythagoras’ theorem**:

      $$\text{left}^2 + \text{right}^2 = \text{trunk}^2$$

      Why must it be so? Cut the triangle in two, straight down from its top corner. Both pieces have the same shape as
      the whole. So each of the three triangles is the same fraction of the square on its longest side. The two pieces
      add up to the whole triangle, and so their squares add up to its square.

  - title: Follow the corner
    text: |
      This time the top corner draws a line as it moves. The trunk is still 5 cm wide.
    tree: {depth: 1, title: The path of the corner}
    view: -0.7,-0.1,1.7,2.3
    controls: [b, handles]
    measures: [widths, right-angle]
    unit: 5cm
    trace: corner
    questions:
      - predict: What will the corner draw as it moves to the right?
        choices: [A straight line, Part of a circle, A curve that bends more and more]
        right: Part of a circle
      - ask: Drag the corner as far to the right as it will go.
        goal: {b: 10}
        within: 1
        hint: Follow the curve down, until the imbalance is 10.
      - ask: How far is the corner from the middle of the trunk’s top side?
        number: 2.5
        within: 0.05
        unit: cm
        hint: Is the distance the same all along the path? The path leads towards the end of that side.
        explain: It is half the trunk’s width, all along the path.
    explain: |
      The corner moves on a circle, and the top of the trunk is its diameter. To see why, turn a copy of the triangle
      through half a turn, and join the two into a rectangle. A rectangle’s diagonals are equal, and cut each other in
      half. One of them is the top of the trunk, and the other starts at the corner.

  - title: Does the angle matter?
    text: |
      Take two children that are each 1 cm wide, and join them at the top corner, like a door on its hinge. The trunk
      must fit the gap between them.
    tree: {depth: 1}
    measures: [areas, apex]
    # Each view is 3.6 cm wide in its own tree's unit, so that all three pictures have one scale.
    trees:
      - {title: Top angle 60°, angle: 120, v: 2, unit: 1cm, view: "-1.3,-0.25,2.3,3.35"}
      - {title: Top angle 90°, angle: 90, unit: 1.41421356cm, view: "-0.772792,-0.176777,1.772792,2.368808"}
      - {title: Top angle 120°, angle: 60, v: 2/3, unit: 1.73205081cm, view: "-0.53923,-0.144338,1.53923,1.934123"}
    questions:
      - predict: Open the top angle from 90° to 120°. How will the trunk’s area compare with the children’s total?
        blind: true
        choices: [It will be less., It will be the same., It will be more.]
        right: It will be more.
      - ask: At 120°, how much more area does the trunk have than its two children together?
        number: 1
        unit: cm²
        hint: Read the three areas in the last picture.
        explain: $3 - (1 + 1) = 1$. At 60° the trunk has 1 cm² too little.
      - ask: A triangle has sides 6, 7 and 9. What is its largest angle?
        choices: [Less than 90°, Exactly 90°, More than 90°]
        right: Less than 90°
        hint: Compare $6^2 + 7^2$ with $9^2$, and find the picture that matches.
        explain: $6^2 + 7^2 = 85$, and $9^2 = 81$ is less, as in the first picture.
    explain: |
      A wider angle needs a wider trunk. So the areas match at one angle only, and that is 90°. This gives a test: from
      the three sides alone, you can tell whether a triangle has a right angle.

  - title: Do it again
    text: |
      Give each child two children of its own, on a triangle of the same shape. The trunk is at *depth* 0, its children
      are at depth 1, and the four new squares are at depth 2.
    tree: {b: 4/3, depth: 2, title: The 3–4–5 tree}
    controls: ["depth:0..12"]
    measures: [areas]
    unit: 5cm
    questions:
      - predict: Each depth has more squares than the last, but they are smaller. What happens to the area of one whole depth?
        choices: [It shrinks towards nothing., It stays the same., It grows.]
        right: It stays the same.
      - ask: What is the total area of the four squares at depth 2?
        number: 25
        unit: cm²
        hint: Use the theorem on the square of 16 cm², and again on the square of 9 cm².
        explain: The 16 splits into 10.24 and 5.76, and the 9 into 5.76 and 3.24.
      - ask: Grow the tree until its newest depth has 1024 squares.
        goal: {depth: 10}
        hint: Each depth has twice as many squares as the one before.
        explain: $2^{10} = 1024$.
      - ask: That tree has squares at every depth from 0 to 10. What do *all* their areas add up to?
        number: 275
        unit: cm²
        hint: Count the depths, and do not forget the trunk.
        explain: There are 11 depths, and $11 \times 25 = 275$.
    explain: |
      Every square has the same area as its two children together. So every depth has the area of the trunk, and you can
      add up 2047 squares without measuring one of them.

  - title: A puzzle to take home
    text: |
      This tree has equal children, and its trunk has area 1. So every new depth adds an area of 1.
    tree: {depth: 3, title: The tree of Pythagoras}
    controls: ["depth:0..25"]
    view: -2.75,-1.25,3.75,5.25
    questions:
      - predict: If the tree grows for ever, will it become too large for this picture?
        choices: ["Yes, sooner or later", "No, never"]
        right: No, never
      - ask: The tree stays inside a rectangle 6 wide and 4 high. Grow it to the first depth at which all its squares add up to *more* than that rectangle.
        goal: {depth: 24}
        hint: At depth 0 the squares add up to 1, and at depth 1 they add up to 2.
        explain: The rectangle’s area is 24, and the depths from 0 to 24 add up to 25.
      - ask: How can they all fit?
        choices: [The theorem fails for very small squares., The squares overlap., Some squares are outside the rectangle.]
        right: The squares overlap.
        hint: Raise the depth from 3, one step at a time, and watch the middle of the crown.
    explain: |
      The sum of the areas grows for ever, but the paper that the tree covers does not. More and more squares lie on
      top of others.

      Albert Bosman drew this tree in 1942. The gallery of [Pythagorean trees](pythagorean.yaml) changes the shape of
      the triangle and of the squares, as in Ruta, Mio and Damiani’s *Leonardo vindicated*.

guide:
  aims: |
    For ages 13 to 15. Students need square numbers and square roots. They will:

    - see Pythagoras’ theorem as a fact about areas, and use it to find a side;
    - find that the right angle lies on a circle, and that the theorem fails at any other angle;
    - use the theorem many times over, to add up squares that they cannot measure.
  timing: |
    About 45 minutes, with one screen for each pair. Let the class vote on each prediction before anyone tries it.

    | Part | Minutes |
    |---|---|
    | Three squares | 12 |
    | Follow the corner | 7 |
    | Does the angle matter? | 8 |
    | Do it again | 10 |
    | A puzzle to take home, which can be homework | 8 |
  mistakes: |
    - **Adding widths.** A student who answers 1 cm for the trunk of 13 cm has subtracted widths. Ask whether 4 and 3 add up to 5.
    - **Stopping at the area.** The answer 25 to that question still needs its square root.
    - **Forgetting the trunk.** The depths from 0 to 10 are eleven. This mistake gives 250 cm², and depth 25 in the puzzle.
    - **Treating a measurement as a proof.** The labels are rounded to three digits, and show only the cases that were tried. Draw the cut of the first explanation on the board.
  notes: |
    The larger child always stays on the left, so the corner draws only a part of its semicircle. Ask what the rest must look like.

retired:
  - {b: 4/3, depth: 1, title: Three squares}
  - {depth: 1, angle: 120, v: 2, title: Top angle 60°}
  - {depth: 1, title: Top angle 90°}
  - {depth: 1, angle: 60, v: 2/3, title: Top angle 120°}
  - {depth: 12, title: The tree of Pythagoras}
