title: A lesson on Leonardo’s rule
group: Lessons
summary: How much thinner is a branch than its trunk? Judge by eye, work it out, then test it on a real tree.
cover: {v: 1, depth: 20}
tree: {family: branching, e: 4.5, b: 1.4, angle: 70, v: 1, seed: 7, forks: filled, palette: autumn, background: paper}
text: |
  Five centuries ago, Leonardo da Vinci wrote down a rule to help painters make their trees look real. See whether you
  can find the same rule just by looking.

  In each part you **predict**, **try**, and then read **why**. A prediction does not count for your score, so say what
  you really think. The trees come from Ruta, Mio and Damiani, *Leonardo vindicated*, and from Jingyi Gao, *Generating a
  Fractal Tree*.
sections:
  - title: Trust your eye
    text: |
      Imagine sawing through a branch just below a fork, and through both of its *children*, the two branches just above
      the fork. You now have three round cuts.
    tree: {v: 0.65, depth: 14, title: Find the natural tree}
    controls: ["v:0.5..1.3:0.01"]
    questions:
      - predict: Think of a real tree. Which of these is nearest to the truth?
        blind: true
        choices:
          - The widths of the two upper cuts add up to the width of the lower one.
          - The areas of the two upper cuts add up to the area of the lower one.
          - Each upper cut is as large as the lower one.
        right: The areas of the two upper cuts add up to the area of the lower one.
      - ask: The slider sets $v$, which is the area of the two upper cuts together, divided by the area of the lower one. Make the two together a quarter larger than the lower one.
        goal: {v: 1.25}
        within: 0.01
        hint: A quarter more than 1 is $1 + \frac{1}{4}$.
        explain: Now the crown looks too heavy for its trunk.
      - predict: Move the slider until the tree looks most natural to you, and compare with your neighbours. Where is your $v$?
        choices: [Below 0.8, From 0.8 to 0.94, From 0.95 to 1.1, Above 1.1]
      - ask: With $v = 0.9$, each fork loses a tenth. What percentage of the trunk’s cut is left in all the twigs together, after 10 levels of forks? Round to a whole number.
        number: 34.87
        within: 0.5
        unit: "%"
        hint: Each level multiplies what is left by 0.9.
        explain: $0.9^{10} \approx 0.35$. With $v = 1.1$ there would be 2.6 times as much as in the trunk.
    explain: |
      **Leonardo’s rule** is $v = 1$. If you tie together all the branches at any one level, the bundle is as thick as the
      trunk. A small change is multiplied again at every fork, which is why you can see it.

  - title: Write it down
    text: |
      This tree follows the rule, and its trunk is 50 cm across. A round branch of diameter $d$ has a cut of area
      $\pi d^2 / 4$.
    tree: {e: 2, b: 4/3, depth: 2, forks: open, flip: "off", palette: ocean, title: Two levels of forks}
    controls: [b, "angle:40..120:1", handles]
    measures: [widths, apex]
    unit: 50cm
    questions:
      - predict: The trunk forks into two *equal* limbs (thick branches). About how many centimetres across is each?
        blind: true
        number: 35.36
        within: 2.5
        unit: cm
      - ask: Drag a handle, or move a slider, until the two limbs are equal.
        goal: {b: 1}
        within: 0.01
        hint: The *imbalance* is the larger limb’s width divided by the smaller’s.
        explain: Each is 35.4 cm across. Side by side, they are much wider than the trunk.
      - ask: The gap in the fork is a triangle. Make its top corner a right angle.
        goal: {angle: 90}
        within: 0.5
        hint: Watch the angle that is marked in the picture.
        explain: The limbs now just touch, and the three diameters are the sides of a right-angled triangle.
      - ask: Another tree follows the rule. Its trunk is 26 cm across, and one of its two limbs is 24 cm across. How thick is the other?
        number: 10
        unit: cm
        hint: Subtract the squares of the diameters, and not the diameters themselves.
        explain: $26^2 - 24^2 = 100 = 10^2$.
      - ask: A third tree follows the rule at every fork. Its trunk is 32 cm across, and all its twigs are 1 cm across. How many twigs are there?
        number: 1024
        hint: The cuts of all the twigs add up to the cut of the trunk.
        explain: $32^2 = 1024$, and each twig adds $1^2$.
    explain: |
      Put the three areas into the rule, and cancel the $\pi / 4$:

      $$d_{\text{parent}}^2 = d_{\text{left}}^2 + d_{\text{right}}^2$$

      It is the equation of [Pythagoras’ theorem](lesson-pythagoras.yaml), though a fork need not have a right angle.

  - title: Other powers
    text: |
      Not everything that branches uses squares. This tree can use any power $x$, which is called its *exponent*. It
      starts at 2.

      $$d_{\text{parent}}^x = d_{\text{left}}^x + d_{\text{right}}^x$$
    tree: {family: window, outline: circle, area: 0.004, thickness: 0.09, palette: autumn, background: paper, title: "One tree, any exponent"}
    controls: [exponent]
    questions:
      - predict: The trunk stays as it is. What will a larger exponent do to the twigs?
        choices: [It will make them thinner., It will leave them as they are., It will make them thicker.]
        right: It will make them thicker.
      - ask: Many blood vessels come close to $x = 3$, which is *Murray’s law*. Make the tree follow that law.
        goal: {exponent: 3}
        within: 0.05
      - ask: A vessel 10 mm across forks into two equal ones, with $x = 3$. How thick is each, to one decimal place?
        number: 7.937
        within: 0.05
        unit: mm
        hint: Solve $10^3 = 2 d^3$.
        explain: $d = \sqrt[3]{500} \approx 7.9$. With $x = 2$ it would be 7.1 mm, and with $x = 1$ only 5 mm.
      - ask: What happens to the speed of the blood at that fork?
        choices: [It speeds up., It stays the same., It slows down.]
        right: It slows down.
        hint: Does the total area of the cuts grow or shrink? The same flow must pass through it.
        explain: The area grows by a factor of $2 \times 0.794^2 \approx 1.26$, and the same flow passes through it.
    explain: |
      At an equal fork, each child is $2^{-1/x}$ times as wide as its parent. That comes nearer to 1 as $x$ grows. So the
      exponent says how fast the branches get thinner, and Leonardo’s rule is the claim that $x = 2$.

  - title: Ask a real tree
    text: |
      You cannot saw up a living tree, but you can put a tape measure around it. The distance around a branch is its
      *girth*. Suppose that one fork has a girth of 31 cm below it, and girths of 24 cm and 21 cm above it.
    tree: {b: 24/21, v: 1.06, angle: 55, depth: 15, palette: summer, title: A tree with those girths, caption: Every fork has the proportions 31 to 24 and 21.}
    measures: [widths]
    unit: 31
    questions:
      - predict: If you misread the lower girth by 1 cm, which is about 3%, how much will $v$ change?
        choices: [By less than 1%, By about 3%, By about 6%]
        right: By about 6%
      - ask: Each girth is $\pi$ times a diameter, so the $\pi^2$ cancels and you can use girths in place of diameters. What is $v$ for this fork, to two decimal places?
        number: 1.0583
        within: 0.005
        hint: Add the squares of the two upper girths, and divide by the square of the lower one.
        explain: $(576 + 441) / 961 \approx 1.06$.
      - ask: Your partner reads the lower girth as 32 cm. What is $v$ now, to two decimal places?
        number: 0.9932
        within: 0.005
        hint: Only the number that you divide by has changed.
        explain: $1017 / 1024 \approx 0.99$.
      - ask: What does this fork tell you about Leonardo’s rule?
        choices: [The rule is exactly right., The rule nearly holds here., The rule is badly wrong.]
        right: The rule nearly holds here.
        hint: Compare the distance from 1 with the change that one centimetre made.
    explain: |
      Squaring doubles a small error, so 3% in a girth makes about 6% in $v$. One fork can show that the rule *nearly
      holds*, and no more. To do better you need many forks.

  - title: Your own forks
    text: |
      Your class will now measure forks of its own. From them, the page *Measure a tree* finds the exponent $x$ that fits
      best. It also gives a *95% interval*, which is the range of exponents that agree with your forks.
    questions:
      - predict: Which exponent will your class find?
        choices: [Below 1.5, From 1.5 to 1.9, About 2, From 2.1 to 2.5, Above 2.5]
      - ask: Practise first. A class finds $x = 2.2$, with an interval from 1.8 to 2.6. What may it conclude?
        choices:
          - Leonardo’s rule is wrong for this tree.
          - Leonardo’s rule is proved.
          - Leonardo’s rule fits these forks, and Murray’s law does not.
        right: Leonardo’s rule fits these forks, and Murray’s law does not.
        hint: Is 2 inside the interval? Is 3?
        explain: 2 is inside and 3 is outside. But 2.5 fits too, so nothing is proved.
    notes: |
      1. Find forks that you can reach from the ground. Do not climb.
      2. Measure the three girths of each, a hand’s width from the fork, where the swelling ends.
      3. Work out each fork’s $v$. Put the class’s values in order, and find the middle one.
      4. Put all the forks into [Measure a tree](measure.html#forks), on the site that this lesson comes from. Is 2
         inside your interval? Is your prediction inside it?

guide:
  aims: |
    For ages 14 to 17. Students need the area of a circle, powers and roots. They will:

    - turn a judgement by eye into a formula, and calculate with it;
    - see the rule as one of a family of power laws;
    - test it on their own measurements, and say what the data can and cannot show.
  timing: |
    About 45 minutes at the screen, and 30 more for the last part, which needs a tape measure for each group. Do not state the rule beforehand.

    | Part | Minutes |
    |---|---|
    | Trust your eye | 10 |
    | Write it down | 15 |
    | Other powers | 10 |
    | Ask a real tree | 10 |
    | Your own forks | 30 |
  mistakes: |
    - **Adding widths.** Many predict 25 cm for the equal limbs, and answer 2 cm for the trunk of 26 cm. Draw two circles of 25 cm inside one of 50 cm.
    - **Subtracting percentages.** Losing a tenth ten times does not leave nothing.
    - **Measuring on the swelling**, or mixing girths with diameters in one fork.
    - **Expecting exactly 1.** Real forks vary. An interval that does not include 2 is a result, and may not be a mistake.
  notes: |
    Aim for 15 forks or more. Indoors you can use fallen branches, and string in place of a tape measure. Groups can
    type their forks into one table, with one fork on each line, and paste it into [Measure a tree](measure.html#forks).
    That page is not in the course
    package, so give students its address, or show it on your own screen.

retired:
  - {b: 24/21, v: 1.06, angle: 55, depth: 15, palette: summer, title: The tree of question 2, caption: Every fork has the proportions 31 to 24 and 21.}
