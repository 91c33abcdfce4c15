title: Carved screens
group: Window trees
summary: A tree of stone that fills its window to the last corner, after the screens of a mosque in Ahmedabad.
cover: {outline: horseshoe-arch, palette: gold}
tree: {family: window, style: carved, thickness: 0.075, palette: gold, background: night}
text: |
  The Sidi Saiyyed mosque in Ahmedabad, built in 1572, has arched windows of stone with holes carved through it. In the
  best known of them a tree spreads so evenly that no part of the arch is bare, and light falls through between its
  leaves.

  Jingyi Gao asked, in *Generating a Fractal Tree*, whether a rule could do the same for any window. The screens here
  are not copies of the mosque’s. Their limbs come from [Gao’s rule](window-steps.yaml), and the rest is filled in as
  a carver might do it, from the largest ornament to the smallest.
sections:
  - title: The tree in the arch
    text: |
      Follow the trunk up to its first fork. Each limb there has half of the window to fill, and each of its own two
      limbs a quarter. After four forks come the *scrolls*, which are carved spirals. They grow wherever a circle of
      stone is still free, and leaves take the room that is left. Nothing is left to chance, so a symmetric window gets
      a symmetric screen.
    tree: {outline: lunette, title: The lunette, caption: "All the scrolls, flowers and leaves grow from one trunk."}
    aspect: 3:2
    size: full

  - title: Against the light
    text: From inside, the stone is dark, and it is the gaps that you see.
    tree: {style: backlit, thickness: 0.06, leaf: 0.065}
    trees:
      - {title: Evening, outline: ogee-arch, palette: autumn, caption: An ogee arch. A long leaf grows into its point.}
      - {title: Noon, outline: circle, palette: ocean, caption: "A circle, in which the scrolls follow the rim."}
      - {title: Dawn, outline: outlines/trefoil.svg, palette: blossom, caption: "A trefoil, read from an SVG drawing."}

  - title: Other stones, other windows
    text: The carving is worked out again for every outline, even a difficult one.
    tree: {background: paper}
    trees:
      - {title: Marble, outline: star, palette: frost, caption: "No scroll fits into a point, so each point gets a long leaf."}
      - {title: Sandstone, outline: crescent, palette: autumn, caption: The limbs bend to reach the two points.}
      - {title: Jade, outline: hexagon, palette: summer, area: 0.01, leaf: 0.045, caption: "With 128 tips, twigs leave little room for scrolls."}

  - title: Carve your own
    text: |
      Smaller leaves make a finer pattern. A smaller area bound gives more of the window to the tree, and less to scrolls.

      Gao measured hundreds of branches on photographs of the mosque’s screens, and found that they get thinner with an
      exponent between 1.8 and 2.2. That is close to [Leonardo’s rule](lesson-leonardo.yaml) for living trees, which
      has 2. Move the exponent to 1 or 3, and judge the carvers’ choice.

      In the [playground](play.html#window?outline=round-arch&style=carved&thickness=0.075&palette=gold&background=night)
      you can draw a window of your own.
    tree: {outline: round-arch, title: Your own screen}
    controls: [leaf, area, exponent]
