format: 1
title: Arboretum
description: Trees that grow from arithmetic. Each is one small rule, repeated until it has leaves.
cover: {family: branching, e: 3.4, b: 1.35, angle: 70, v: 1.045, depth: 20, seed: 2, forks: filled, palette: gold, background: night}
text: |
  Break a twig off a tree and stand it upright, and it looks like a small tree. Shapes whose parts resemble the whole
  are called *fractals*, and a few lines of geometry are enough to make one.

  Have you got a twig? [Grow a tree from a photo of it](play.html#photo), or [measure its forks](measure.html).

  The galleries change one or two numbers at a time, so that you can see what each does. Every picture leads to a page
  of its own, and from there to the [playground](play.html), where you can change the numbers yourself. If you are new to
  all this, start with [how a tree is built](construction.yaml).
groups:
  Branching trees: Every branch carries two smaller copies of itself. Four numbers turn the tree of Pythagoras into an oak.
  Photo trees: One picture of a forked branch is copied onto its own tips, again and again.
  Cantor trees: These trees have no straight branch at all. Between any two forks there is another.
  Window trees: Draw the outline first, and let the branches find their way to every part of it.
  Plants and gardens: Stems, leaves and flowers grow by chance, from a few rules.
  Lessons: Predict, try it on a live tree, and then see why. Use them with a class or on your own.
order:
  [construction, pythagorean, generalised, golden, spatial, realism-study, photographic, cantor, cantor-families, cantor-plane,
   screens, windows, window-steps, vee, gardens, plants, herbarium, seasons, lesson-pythagoras, lesson-leonardo,
   lesson-dimension, lesson-chance, lesson-standing, leccion-pitagoras, realism, second-opinion]
