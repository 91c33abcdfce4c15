title: Trees that fill a shape
group: Window trees
summary: Give the rule an outline and a place to start, and it grows a tree that reaches every part and stays inside.
cover: {outline: heart, style: leafy, palette: blossom}
tree: {family: window, palette: summer, background: paper}
text: |
  Most fractal trees take whatever shape their rule gives them. These work the other way round: the shape comes
  first. Each branch is given a piece of the window, and [shares it between its two children](window-steps.yaml).
  Every tip ends up with about the same room, like leaves that compete for light.

  The rule is Jingyi Gao’s, from *Generating a Fractal Tree*. That paper fills convex windows, and we extend it to
  shapes with inward corners.
sections:
  - title: Convex windows
    text: |
      A shape is *convex* if the straight line between any two of its points stays inside it. In such a
      window each fork halves its piece exactly. All six trees have ten levels of forks and 1,024 tips.
      Only the outline differs.
    trees:
      - {title: Round arch, outline: round-arch}
      - {title: Pointed arch, outline: pointed-arch}
      - {title: Circle, outline: circle}
      - {title: Rectangle, outline: rectangle}
      - {title: Triangle, outline: triangle}
      - {title: Hexagon, outline: hexagon}

  - title: Round the corner
    text: |
      An inward corner hides part of a window from the stem, and there may be no straight cut that halves it. The
      tree then makes an unequal cut and forks beyond the corner, from where it can reach the hidden part. The larger
      piece gets the thicker limb and more of the tips, so the leaves still come out even.
    tree: {style: leafy}
    trees:
      - {title: Star, outline: star, palette: gold, thickness: 0.05}
      - {title: Heart, outline: heart, palette: blossom}
      - {title: Horseshoe arch, outline: horseshoe-arch, palette: ocean}
      - {title: L, outline: ell, palette: summer}
      - {title: Crescent, outline: crescent, palette: autumn}
      - {title: Ivy leaf, outline: outlines/leaf.svg, thickness: 0.045}

  - title: Move the stem
    text: The trunk may start anywhere on the outline. In a convex window it starts along the line that halves the window.
    tree: {outline: rectangle, palette: ocean}
    trees:
      - {title: From the middle, stem: bottom}
      - {title: Off centre, stem: "0.4,0"}
      - {title: From a corner, stem: "0.8,0"}
      - {title: From above, stem: top}

  - title: Three laws of thickness
    text: |
      At every fork the diameters obey

      $$d_{\text{parent}}^x = d_{\text{left}}^x + d_{\text{right}}^x.$$

      The *exponent* $x$ moves no branch, yet it changes the whole character of the tree. You can
      [measure it](measure.html) on a real one.
    tree: {outline: pointed-arch, area: 0.004, thickness: 0.09, palette: autumn}
    trees:
      - {title: Exponent 1, exponent: 1, caption: "Width is kept, as when a ribbon is cut in two along its length."}
      - {title: Exponent 2, exponent: 2, caption: "Cross-section is kept: Leonardo’s rule for trees."}
      - {title: Exponent 3, exponent: 3, caption: "Murray’s law, for blood vessels that carry a flow with the least energy."}

  - title: Try it
    text: |
      Choose an outline and a stem, and lower the area bound until the leaves are as small as you like.

      In the [playground](play.html#window?outline=heart&style=leafy&palette=blossom&background=paper) you can drag
      the stem and the corners, draw an outline freehand, or open an SVG file.
    tree: {outline: ogee-arch, style: leafy, area: 0.005, palette: autumn, title: Your own window}
    controls: [outline, stem, area, exponent]
