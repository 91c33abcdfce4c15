title: Wind and seasons
group: Plants and gardens
summary: Here the same plants move. They sway in the wind, flower, turn gold and lose their leaves.
cover: {family: plant, odds: ageing, steps: 20, angle: 50, jitter: 14, curve: 30, shrink: 0.85, thickness: 0.24, flower: none, leaf: maple, leafsize: 0.68, leaves: 2, bark: "6b5745", seed: 6, season: 0.76}
tree: {background: paper}
text: |
  Anne M. Burns ends *A Garden of Statistically Self-Similar Plants* with two wishes for [her plants](plants.yaml): that
  they should blow in the wind, and change with the seasons. Here are both.

  Each frame depends only on the plant and the time, so any moment has a link of its own.
sections:
  - title: Four frames of autumn
    text: |
      Each leaf changes at its own time. It turns from green through gold to red, drops, and swings from side to side on
      its way down. Burns sketches such a fall in her figure 11.
    tree: {family: plant, odds: ageing, steps: 20, angle: 50, jitter: 14, curve: 30, shrink: 0.85, thickness: 0.24, flower: none, leaf: maple, leafsize: 0.68, leaves: 2, bark: "6b5745", seed: 6}
    columns:
      season:
        - {value: 0.59, note: the first gold}
        - {value: 0.7, note: full colour}
        - {value: 0.78, note: the fall}
        - {value: 0.87, note: the last leaves}

  - title: A whole year
    text: |
      Watch a year go by, or pause it and drag to any day. Leaves open, buds become flowers, and flowers become fruits
      that stay after the leaves have gone.
    tree: {title: A rose through the year, play: seasons, family: plant, odds: ageing, steps: 10, angle: 46, leaf: rose, leafsize: 1.2, flowersize: 0.34, seed: 13}
    controls: [play, seed]

  - title: Wind
    text: |
      The wind turns each branch a little at its joint, and all that the branch carries turns with it. A thin stem bends
      more than a thick one, so the foot hardly moves while the tips move far. One gust of wind lasts six seconds.
    tree: {title: Poppies in the wind, play: wind, family: plant, odds: ageing, steps: 6, angle: 26, curve: 30, droop: -0.3, shrink: 1, thickness: 0.06, flower: poppy, flowersize: 0.42, petals: e23d28, leaf: oak, leafsize: 0.95, foliage: 7ba383, bark: "7f9460", seed: 8, wind: 1.4}
    controls: [play, wind]

  - title: One orchard, four seasons
    text: The same seed at four times of the year. Follow any one branch from picture to picture.
    tree: {family: garden, planting: orchard, seed: 5}
    aspect: 3:2
    size: large
    trees:
      - {title: Spring, season: 0.3}
      - {title: Summer, season: 0.53}
      - {title: Autumn, season: 0.74}
      - {title: Winter, season: 0}
