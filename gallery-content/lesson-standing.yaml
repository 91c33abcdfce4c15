title: A lesson on weight and wind
group: Lessons
summary: Why does a tree not fall over, and how is the wind connected with Leonardo’s rule?
cover: {balance: 1, depth: 18}
tree: {family: branching, depth: 13, seed: 7, forks: filled, palette: summer, background: paper}
text: |
  A tree must carry its own weight, and survive storms. In each part you **predict**, **try**, and then read
  **why**. A prediction does not count for your score, so say what you really think.

  The shape of these trees comes from Ruta, Mio and Damiani, *Leonardo vindicated*. That paper only asks for trees
  that are balanced by weight. **The weights, the balancing and the wind are our own simple models, and not the
  paper’s.** Christophe Eloy (2011) proposed the link between wind and Leonardo’s rule. Our model may differ from his.
sections:
  - title: Why does a tree not fall over?
    text: |
      Imagine this tree carved from solid wood, with round branches, and placed on a table. It has no roots. It cannot fall
      towards you or away from you.
    tree: {title: A tree on a table}
    controls: ["balance:0..1:0.05", diagrams]
    questions:
      - predict: What will it do when you let go?
        choices: [It will fall to the left., It will stay up., It will fall to the right.]
        right: It will fall to the right.
      - ask: A branch has the same shape as the trunk, but is half as wide and half as long. What fraction of the trunk’s weight does it have?
        number: 1/8
        hint: It is half the size in three directions.
        explain: $(1/2)^3 = 1/8$. So a few thick limbs weigh more than very many twigs.
      - ask: Choose **Plumb line** from the **Diagrams** menu on the picture. The line hangs from the *centre of mass*, which is the average place of all the wood. Where does it meet the table?
        choices: [To the left of the foot, On the foot, To the right of the foot]
        right: To the right of the foot
        hint: Leave the balance at 0. The foot is the bottom of the trunk, and is marked in blue.
      - ask: The *balance* slider turns the two limbs of every fork. Make the tree stand, and watch what the thicker limbs do.
        goal: {stands: true}
        hint: Bring the plumb line over the foot.
      - ask: How has each fork changed?
        choices:
          - The thicker limb is straighter, and the thinner one leans out further.
          - The thinner limb is straighter, and the thicker one leans out further.
          - The two limbs lean out equally.
        right: The thicker limb is straighter, and the thinner one leans out further.
        hint: Move the slider from 0 to 1, and watch the first fork.
    explain: |
      A thing stands if its centre of mass is over its foot. Each fork is like a see-saw: the heavy side must sit near the
      middle, and the light side far out.

      A real tree has roots as well, which can hold it even when it leans. But the better it is balanced, the less its own
      weight bends its trunk and pulls on its roots.

  - title: What has the wind to do with it?
    text: |
      Now let the wind blow on the tips, straight into the picture. It bends every branch, and the *stress* says how near
      the wood is to breaking.

      The da Vinci factor $v$ is the cross-section of a fork’s two children, divided by that of their parent.
      [Leonardo’s rule](lesson-leonardo.yaml) is $v = 1$. This tree has $v = 0.8$, so its branches get thinner faster.
    tree: {v: 0.8, depth: 25, flip: "off", show: wind, title: A tree in the wind}
    controls: ["v:0.8..1.2:0.02"]
    questions:
      - predict: Where will this tree break first in a storm?
        blind: true
        choices: [At the trunk, Among the thin branches, Everywhere at once]
        right: Among the thin branches
      - ask: The chart shows the stress at each depth, where the trunk is depth 0. Set $v$ to 1.2. Where is the stress greatest now?
        choices: [At the trunk, About halfway up, Among the thin branches]
        right: At the trunk
        hint: Find the highest point of the orange line.
      - ask: Find the $v$ at which the trunk and the branches above it have the same stress. Ignore the last few depths, which carry little load.
        goal: {windStress: 1}
        within: 0.01
        hint: Lay the orange line along the blue one.
      - ask: Stress is in proportion to the force times the length of the lever, divided by the cube of the width. A limb of that tree is half the size of the trunk. It catches a quarter of the wind, on a lever that is half as long. What is its stress, if the trunk’s is 1?
        number: 1
        hint: Work out $\frac{1}{4} \times \frac{1}{2}$, and divide by $(\frac{1}{2})^3$.
        explain: The bending is an eighth of the trunk’s, and so is the strength.
    explain: |
      In our model, each tip catches the wind in proportion to its cross-section. With $v = 1$, a limb therefore catches
      wind in proportion to its own cross-section, and the stress is the same in thick limbs and thin ones. No part is
      weaker than the others, and no part has more wood than it needs. That is Leonardo’s rule.

      This shows that the rule would suit a tree in the wind. It does not prove that wind is why real trees follow it. Our
      tree is flat, and its branches never sway.

guide:
  aims: |
    For ages 15 and up, after the [lesson on Leonardo’s rule](lesson-leonardo.yaml). Students need fractions, cubes and the idea of a lever. They will:

    - use the centre of mass to say whether a thing stands;
    - find that, in a simple model, Leonardo’s rule spreads the wind’s stress evenly;
    - see the difference between what a model shows and what it proves.
  timing: |
    About 25 minutes.

    | Part | Minutes |
    |---|---|
    | Why does a tree not fall over? | 12 |
    | What has the wind to do with it? | 13 |
  mistakes: |
    - **Weighing by length or by area.** This gives a half or a quarter for the small branch. Show a cube made of eight dice.
    - **Thinking that balanced means symmetric.** Unequal limbs balance at unequal angles. To show this, balance two coins against one on a ruler.
    - **Confusing force with stress.** The trunk always bears the most force, but it also has the most wood.
    - **Trying to flatten the end of the chart.** The stress drops at the last depths for every $v$, because the tree stops there and the levers are short.
  notes: |
    Ruta, Mio and Damiani give the tree’s shape and the factor $v$. The weights, the plumb line, the balance slider and
    the wind chart are our own. A branch counts as a cylinder, and where branches overlap, both count. Eloy’s paper is
    *Leonardo’s rule, self-similarity, and wind-induced stresses in trees*. We have not read its full text, so do not
    present our chart as his result.
