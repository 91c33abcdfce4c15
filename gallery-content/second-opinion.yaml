title: A second opinion
group: Lessons
summary: We showed the paper’s trees to another network. It half agrees.
cover: {e: 6, b: 1.75, angle: 80, seed: 4, depth: 21, palette: autumn, forks: filled}
tree: {family: branching, seed: 2, palette: summer, background: paper}
text: |
  Ruta, Mio and Damiani [asked a neural network](realism.yaml) which fractal trees look real. Was the answer about
  trees, or about that network? One way to find out is to draw the same trees again, and ask a different one.

  Ours is DeepLabV3, as MLCommons publishes it, trained on the ADE20K photographs of rooms, streets and landscapes.
  **It is a segmenter of photographs, not the paper’s classifier.** It does not name a whole picture. It cuts the
  picture into small cells, and shares a probability of 1 among 32 classes in each: tree, sky, wall, plant and so on.
  Our $p(\text{tree})$ is the mean over the cells, each counted by how much ink it holds.

  **It was the best of three models that we tried,** and “best” means that it agreed most with the paper. So the
  agreement on this page looks better than it would without that choice. The other two, classifiers trained on tiny
  photographs and on clip art, hardly agreed at all.

  Every score here is ours, unless it is marked as the paper’s.
sections:
  - title: Two verdicts
    text: |
      The paper draws 119 sets of parameters, and we scored five random trees of each. Its Table 1 has a score for 79
      of them. If the two networks thought alike, the dots would rise from left to right.

      They do, loosely: the rank correlation is 0.61. Every tree that the paper’s network liked, ours likes fairly well
      too. They disagree at the top left, mostly about bushy trees that the paper’s took for leaves, maps and broccoli.
    scores:
      file: scores/segmenter-ranking.csv
      label: our p(tree)
      compare: &table {file: scores/ruta-table-1.csv, label: the paper’s p(tree)}
      show: [comparison]
    notes: |
      **What agrees: a mild imbalance wins.** In [the four grids](generalised.yaml), imbalances of 1, 1.25, 1.5 and 2 score
      0.06, 0.50, 0.61 and 0.49 on average. Neither network gives a symmetric tree a high score.

      **What does not: Leonardo’s rule.** The paper found a da Vinci factor of 1 in six of its top seven. Here factors of 0.9, 1, 1.1 and
      1.25 score 0.24, 0.36, 0.51 and 0.54, and none of our top nine keeps the rule. This network may simply reward dense
      foliage, though ink alone does not explain it: the rank correlation of our scores with the amount of ink is 0.09.

  - title: What it calls a tree
    text: |
      The paper’s Figure 8 is a mosaic of the photographs that taught its network the word “tree”. We did not train
      ours, so our mosaic shows the other end: the twelve sets that it scored highest, in the colours that it saw.
    tree: {e: 5, depth: 25, seed: 1, palette: classic, background: white}
    size: small
    trees:
      - {b: 1.5, angle: 60, v: 1.25}
      - {b: 1.25, angle: 30, v: 1.25}
      - {b: 1.5, angle: 30, v: 1.25}
      - {b: 1.25, angle: 60, v: 1.25}
      - {b: 1.25, angle: 90, v: 1.25}
      - {b: 1.5, angle: 120, v: 1.25}
      - {b: 1.5, angle: 90, v: 1.1}
      - {b: 1.5, angle: 90, v: 1.25}
      - {b: 1.25, angle: 120, v: 1.1}
      - {e: 1, b: 1.5, angle: 90, v: 1, depth: 26}
      - {b: 1.25, angle: 90, v: 1.1}
      - {b: 2, angle: 90, v: 1.1}
    scores:
      file: scores/segmenter-ranking.csv
      label: our p(tree)
      credit: Each score is DeepLabV3’s mean for five random trees. The picture is the first of the five.
      show: []

  - title: The study again
    text: |
      Next the paper kept Leonardo’s rule, and scored [125 sets](realism-study.yaml) with five trees of each. We did
      the same with 625 trees of our own. These maps are our version of its Figure 9. Darker is more like a tree.

      Both studies favour an imbalance of 1.75, where our mean is 0.66, against 0.41 at 2.5. They disagree on the other two
      numbers. The paper’s networks liked an elongation of 3, but ours likes the longest branches: the mean climbs from
      0.51 at 2 to 0.59 at 6. And they liked the narrowest forks, while for ours 70° comes last, with 0.53 against
      0.58 at 100°.
    scores: {file: scores/segmenter-study.csv, show: [means]}

  - title: All 125, in order
    text: |
      This is our Figure 10. The best set is $T(6, 1.75, 80°, 1)$, with 0.75. But the five random trees of one set
      typically differ by a standard deviation of 0.10, and the best ten sets lie within 0.05 of each other. No single
      set is a clear winner.
    scores: {file: scores/segmenter-study.csv, show: [sorted]}

  - title: The plateau has moved
    text: |
      At 70°, the paper’s Figure 11 shows a plateau above 0.9, for elongations from 2 to 4.5 and imbalances from 1.5 to
      1.9. In our version the area of high scores has the same imbalance, but longer branches, and it reaches only 0.71.

      The heights of two networks’ scores cannot be compared closely, since they choose among different classes. The
      places of their highest scores can be compared.
    scores: {file: scores/segmenter-study.csv, where: {angle: 70}, show: [means]}

  - title: No peak at 67°
    text: |
      The paper’s [golden trees](golden.yaml) peak at 65°, and it settles on 67°. Our scores keep rising past that angle:
      they score 0.60 at 65°, 0.63 at 70° and 0.67 at 80°. The thin bars show one standard deviation each way.
    scores: {file: scores/segmenter-ranking.csv, where: {e: 3.23606797749979}, show: [curves]}

  - title: A question of our own
    text: |
      The paper’s trees are flat, and many lean so far that they would fall over. Would they look more real if they were
      balanced, or grown in [three dimensions](spatial.yaml)?

      We took 25 of the 125 sets, grew four trees of each, and scored every tree in several forms with the same coin
      tosses. So each comparison is between twins. We fixed this plan before we saw its scores.
    tree: {e: 4, b: 1.75, angle: 100, depth: 25, seed: 45, palette: classic, background: white}
    trees:
      - {title: As it was, caption: "The paper’s flat tree."}
      - {title: Balanced, balance: 1, caption: "Each fork turns until its weight is over its stem."}
      - &round {title: The control, family: spatial, e: 4, b: 1.75, angle: 100, depth: 25, seed: 45, twist: 0, pitch: 0, foliage: twigs, shadow: off, palette: classic, background: white, caption: "Still flat, but drawn as our 3D trees are."}
      - {<<: *round, title: Twisted, twist: 137.5, caption: "Each branch rolls by 137.5°, out of the plane."}

  - title: Do balanced trees score higher?
    text: |
      **No. They score lower.** The mean falls from 0.61 to 0.53, and 20 of the 25 sets lose. Each dot is one set.
    scores:
      file: scores/segmenter-balance.csv
      where: {balance: 1}
      label: p(tree) when balanced
      compare: {file: scores/segmenter-balance.csv, where: {balance: 0}, label: p(tree) as it was, by: [e, b, angle]}
      show: [comparison]
    notes: |
      The network may not be judging balance at all. A balanced tree is taller and slimmer, so in a square picture it
      has 19% less ink. The sets that lost most ink also lost most score: the rank correlation of the two losses is 0.71.

      Among the trees that are drawn in 3D, balance costs no ink, and it makes no clear difference. It changes the
      control’s mean by 0.05 (the 95% interval is −0.02 to 0.11), and the twisted trees’ by −0.02 (−0.05 to 0.00).

  - title: Do 3D trees score higher?
    text: |
      **No, again.** The twisted trees score 0.41, against 0.61 for the flat ones. But more than half of that loss
      comes from the way that we draw them. The control has exactly the flat tree’s shape, and it scores only 0.49. Its wood
      is shaded and grey, and it stands smaller in its frame, to have room to turn. That leaves it 43% less ink.

      The fair test is between the control and its twisted twin. The twist loses in 20 of the 25 sets.
    scores:
      file: scores/segmenter-spatial.csv
      where: {twist: 137.5, balance: 0}
      label: p(tree) when twisted
      compare: {file: scores/segmenter-spatial.csv, where: {twist: 0, balance: 0}, label: p(tree) of the control, by: [e, b, angle]}
      show: [comparison]
    notes: |
      The twist takes away another 27% of the ink, so here too the network may be counting twigs. The five sets with the
      mildest imbalance, 1.5, go the other way, and gain 0.12 on average. We did not plan that comparison, so it is only
      a hint. And we tried one twist, from one side, on trees with no leaves and no shadow.

  - title: How firm is a score?
    text: |
      A network sees things that we do not. We scored the 119 sets twice, as drawn by Arboretum today and by its first
      release. The shapes are the same, and only the grain of the finest twigs differs, too little to notice by eye.

      The order hardly moves, and 115 of the 119 scores stay within 0.05. But the symmetric $T(5, 1, 90°, 1.1)$ goes from
      0.38 to 0.28. So trust the trends on this page, and never one tree’s number.
    scores:
      file: scores/segmenter-ranking.csv
      label: p(tree) today
      compare: {file: scores/segmenter-ranking-first-renderer.csv, label: p(tree) as first drawn}
      show: [comparison]

  - title: Our ranking
    text: |
      Here are all 119 sets, with the paper’s score beside ours where it has one. Sort by either. *Ink* is how much of
      the picture the tree covers, from 0 to 1.
    scores:
      file: scores/segmenter-ranking.csv
      label: our p(tree)
      credit: Scored by DeepLabV3-MobileNetV2 (MLCommons, Apache 2.0), five random trees of each set, black to green on white. The pictures here have the gallery’s colours.
      compare: *table
      show: [ranking]

  - title: Do it yourself
    text: |
      The model is `deeplabv3_mnv2_ade20k_uint8.tflite`, from version 0.7 of MLCommons’ `mobile_models`, converted to
      ONNX without its last resize and arg-max. The conversion was checked on control pictures, but not against the
      original. The model is not part of Arboretum. These two commands, on a recipe that comes with Arboretum’s source,
      made the ranking’s scores:

      ```text
      arboretum dataset examples/realism-ranking.yaml -o ranking

      arboretum score ranking --model segmenter/model.onnx --labels segmenter/labels.txt --logits --mean 0.5 --std 0.5
      --pool ink -o segmenter-ranking.csv
      ```

      For the others, write `study`, `balance` or `spatial` in place of `ranking`. You can check the scores:
      [the ranking](scores/segmenter-ranking.csv), [the study](scores/segmenter-study.csv),
      [the balanced trees](scores/segmenter-balance.csv) and [the trees in three dimensions](scores/segmenter-spatial.csv).
