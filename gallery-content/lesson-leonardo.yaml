title: A lesson on Leonardo’s rule
group: Lessons
summary: How much thinner is a branch than its trunk? Judge by eye, work it out, then test it on a real tree.
cover: {v: 1, depth: 20}
tree: {family: branching, e: 4.5, b: 1.4, angle: 70, v: 1, seed: 7, forks: filled, palette: autumn, background: paper}
text: |
  **Ages 14 to 17, about 45 minutes.** Students need the area of a circle, powers and square roots. They will turn an
  observation into a formula, predict with it, and test it. The last part needs a tape measure and a forked branch.

  Five centuries ago Leonardo da Vinci noted a rule for painters: gather up all the branches of a tree at any one
  height, and the bundle will be as thick as the trunk. The trees that test it here come from Ruta, Mio and
  Damiani, *Leonardo vindicated*, and from Jingyi Gao, *Generating a Fractal Tree*.
sections:
  - title: Trust your eye
    text: |
      Imagine sawing through a branch just below a fork, and through both of its children just above. The slider sets
      the area of the two upper cuts together, divided by the area of the lower one. Call that number $v$.

      Move the slider until the tree looks most natural. Compare your $v$ with your neighbours’.

      > [!ANSWER] There is no wrong answer. Leonardo’s rule is $v = 1$. Well below it the twigs wither away, and
      > well above it they smother the tree.
    tree: {v: 0.65, depth: 14, title: Find the natural tree}
    controls: [v]
    questions:
      - ask: With $v = 0.9$, each fork loses a tenth. What percentage of the trunk’s cross-section is left after 10 forks? Round to a whole number.
        number: 34.87
        within: 0.5
        unit: "%"
        hint: Each fork multiplies what is left by 0.9.
        explain: $0.9^{10} \approx 0.35$, or about a third. With $v = 1.1$ there would be 2.6 times as much. Small changes multiply up.

  - title: Write it down
    text: |
      A round branch of diameter $d$ has a cross-section of $\pi d^2 / 4$. Put that into Leonardo’s rule and cancel
      the $\pi / 4$:

      $$d_{\text{parent}}^2 = d_{\text{left}}^2 + d_{\text{right}}^2$$
    tree: {e: 2, b: 4/3, depth: 2, forks: open, flip: "off", palette: ocean, title: Two levels of forks}
    controls: [b, angle, depth]
    questions:
      - ask: A trunk 50 cm across forks in two. One limb is 40 cm across. How thick is the other?
        number: 30
        unit: cm
        hint: Subtract the squares of the diameters, and not the diameters themselves.
        explain: $50^2 - 40^2 = 30^2$. Side by side, the limbs are wider than the trunk.
      - ask: The gap in each fork is a triangle. Set the angle so that its top corner is a right angle.
        goal: {angle: 90}
        within: 0.5
        hint: The top corner is where the two children touch.
        explain: The three diameters are now the triangle’s sides, and the rule is [Pythagoras’ theorem](lesson-pythagoras.yaml).
      - ask: A trunk is 32 cm across and its twigs are 1 cm. How many twigs are there?
        number: 1024
        hint: The rule holds for the whole tree. The squares of all the twigs’ diameters add up to the trunk’s.
        explain: $32^2 = 1024$, and each twig adds $1^2$.
      - ask: If every fork of that tree is equal, how many forks does an ant pass on its way from the ground to a twig?
        number: 10
        hint: Each fork doubles the count of branches.
        explain: $2^{10} = 1024$.

  - title: Other powers
    text: |
      Not everything that branches uses squares. Try any *exponent* $x$:

      $$d_{\text{parent}}^x = d_{\text{left}}^x + d_{\text{right}}^x$$
    tree: {family: window, outline: circle, area: 0.004, thickness: 0.09, palette: autumn, background: paper, title: "One tree, any exponent"}
    controls: [exponent]
    questions:
      - ask: A branch 10 cm across forks into two equal ones. How thick is each if $x = 3$? Give one decimal place.
        number: 7.937
        within: 0.05
        unit: cm
        hint: Solve $10^3 = 2 d^3$.
        explain: Each is $10 / 2^{1/x}$ across, which is 5 cm, 7.1 cm and 7.9 cm if $x$ is 1, 2 and 3. A larger exponent keeps the twigs thicker.
      - ask: Many blood vessels come close to $x = 3$, which is *Murray’s law*. What happens to the speed of the blood at a fork?
        choices: [It speeds up., It stays the same., It slows down.]
        right: It slows down.
        hint: Does the total cross-section grow or shrink? The same flow must pass through it.
        explain: The cross-section grows, by a factor of $2 \times 0.794^2 \approx 1.26$ at an equal fork. The same flow passes through more area.

  - title: Ask a real tree
    text: |
      Find a fork that you can reach from the ground. Measure the girth of the parent and of both children, a hand’s
      width from the fork, where the swelling ends. Then work out

      $$v = \frac{\text{left}^2 + \text{right}^2}{\text{parent}^2}$$

      1. You measured girths, and the rule is about diameters. Does that matter?
         > [!ANSWER] **No.** Each girth is $\pi$ times a diameter, and the $\pi^2$ cancels.
      2. Suppose that the girths are 31 cm, 24 cm and 21 cm. What is $v$? Is Leonardo wrong?
         > [!ANSWER] $v = 1017 / 961 \approx 1.06$. That is **too close to say**: had you read the parent as 32 cm,
         > you would have 0.99. Pool the whole class’s forks, and look at the middle value and the spread.
    tree: {b: 24/21, v: 1.06, angle: 55, depth: 15, palette: summer, title: A tree with those girths, caption: Every fork has the proportions 31 to 24 and 21.}
    notes: |
      With no tree nearby, use a photograph of one in winter. On the [Measure a tree](measure.html) page you can draw
      lines across its branches and read off the exponent.
