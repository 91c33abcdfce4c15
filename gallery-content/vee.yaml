title: V trees
group: Window trees
summary: The simplest fractal tree of all. Every branch ends in a V of two shorter ones.
cover: {angle: 46, ratio: 0.75, thickness: 0.16, shortest: 0.005}
tree: {family: vee, palette: summer, background: paper}
text: |
  Before filling [windows](windows.yaml), Jingyi Gao’s *Generating a Fractal Tree* starts with this rule: at the end of a
  branch draw a V whose arms are half as long, and stop when a branch is shorter than a ninth of the trunk. Three
  numbers make a family of it: the *angle* of the V, the *ratio* of the lengths, and the *exponent* that says how fast
  the branches get thinner.
sections:
  - title: From a letter to a tree
    text: Two small changes turn the paper’s stiff fan into a crown. Let each V turn with its branch, then lengthen its arms.
    trees:
      - {title: The paper’s rule, upright: "on", thickness: 0.06, caption: "Four levels of Vs, each opening upwards."}
      - {title: Turning, thickness: 0.06, caption: Each V now opens along the branch that bears it.}
      - {title: Growing on, ratio: 0.7, thickness: 0.14, shortest: 0.02, caption: "Longer arms, and eleven levels of them."}

  - title: Angle against ratio
    text: |
      Along a row the crown opens, and its outer twigs begin to hang. Down a column the arms lengthen, until branches
      from the two sides run into each other.
    tree: {shortest: 0.001, depth: 10, thickness: 0.12}
    rows: {ratio: [0.5, 0.6, 0.7]}
    columns: {angle: [30, 60, 90, 120]}

  - title: Three that only just fit
    text: For each angle there is one ratio at which the two sides of the endless tree touch, but do not cross.
    tree: {shortest: 0.001, depth: 11, thickness: 0.08}
    trees:
      - {title: The golden V, angle: 120, ratio: 0.618034, palette: autumn, caption: "At 120° the ratio is 0.618, which is 1 divided by the golden ratio."}
      - {title: The H tree, angle: 180, ratio: 0.707107, palette: ocean, caption: "At 180° the ratio is 1/√2, and the tips fill a rectangle."}
      - {title: The candelabra, upright: "on", angle: 100, ratio: 0.5, palette: blossom, caption: "Upright Vs touch at a ratio of one half, whatever the angle."}

  - title: Try it
    text: |
      Pick an angle, and look for the ratio at which the two sides just touch. The lesson on
      [fractal dimension](lesson-dimension.yaml) explains what else the ratio decides.
    tree: {angle: 75, ratio: 0.66, shortest: 0.001, depth: 10, thickness: 0.12, title: Your own V tree}
    controls: [angle, ratio, exponent]
