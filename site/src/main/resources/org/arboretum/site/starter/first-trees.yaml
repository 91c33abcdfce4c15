# yaml-language-server: $schema=schema/gallery.json
# One gallery. Copy this file to start another. Indent with spaces, and write decimals with a point.
title: First trees
summary: What two numbers do to a tree.

# Markdown, with formulas between dollar signs.
text: |
  Every branch ends in two smaller ones, $\alpha$ degrees apart. One is $b$ times as wide as the other.

# Values that every tree here starts from. "arboretum render --help" lists the families and their parameters.
tree: {family: branching, depth: 20, seed: 7, forks: filled, palette: summer, background: paper}

# The picture that is shown for the gallery on the home page. Without this line, the first tree is used.
cover: {e: 4, b: 1.5, angle: 72, v: 1.05}

sections:
  # A grid: one parameter changes from row to row, and another from column to column.
  - title: Imbalance against angle
    rows: {b: [1, 1.5, 2]}
    columns: {angle: [40, 60, 80, 100]}
    notes: Along a row, the crown gets wider. Down a column, one branch becomes the main one.

  # A list. An entry is some values, or a link copied from the playground.
  - title: Favourites
    trees:
      - {title: Cherry, caption: In flower., e: 4, b: 1.4, angle: 72, v: 1.05, seed: 3, palette: blossom}
      - {title: Maple, e: 5, b: 1.5, angle: 90, v: 1.1, palette: autumn}
      - "play.html#branching?e=1&b=1&angle=90&depth=12&palette=ocean&background=paper"

  # A live tree, with a slider for each name under controls.
  - title: Try it
    text: Which angle makes the most lifelike tree?
    tree: {title: Your own tree}
    controls: [angle, b]

    # Questions that the page checks. With them, the gallery gets a button that downloads it for a course platform.
    questions:
      - {ask: Make the two branches of each fork equally wide., goal: {b: 1}, within: 0.01, hint: Move the slider for b.}
      - ask: A trunk forks, and then both of its branches fork. How many tips are there?
        number: 4
        explain: Each level of forks doubles the count.
      - {ask: What does a larger angle do to the crown?, choices: [It opens it., It closes it.], right: It opens it.}
