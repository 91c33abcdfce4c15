title: Gardens
group: Plants and gardens
summary: Dozens of plants, no two alike, sown together from a single seed.
cover: {planting: meadow, breadth: 1, plants: 26, seed: 4}
tree: {family: garden, background: paper}
text: |
  Every plant in a picture, even in the hedge far away,
  [grew by chance](plants.yaml) from the one number that is its garden’s seed.

  The idea is Anne M. Burns’s, in figure 10 of *A Garden of Statistically Self-Similar Plants*. At each step, every
  bud forks, flowers or sleeps, and that one rule grows both the poppy and the cherry tree.
sections:
  - title: A cottage garden
    text: Shrubs stand at the back, and the low flowers grow in groups of one kind. Distance makes things smaller and paler.
    tree: {title: A cottage garden, seed: 2}
    aspect: 3:2
    size: full

  - title: Other plantings
    text: A planting says which kinds are sown, and how many of them are tall. Chance does the rest.
    aspect: 3:2
    size: large
    trees:
      - {title: A meadow, planting: meadow, seed: 6, caption: Seen from down among the stems.}
      - {title: An orchard, planting: orchard, seed: 8, caption: "Two cherries, and a willow between them."}
      - {title: A wood in autumn, planting: wood, season: 0.74, seed: 1, caption: "Rowan, maple and ginkgo."}
      - {title: Another planet, planting: alien, plants: 40, background: night, seed: 6, caption: A dark background turns the day into night.}

  - title: Sow your own
    text: Choose a planting, and ask for a new seed. There are two thousand million, so you may well be the first to see its garden.
    tree: {title: Your own garden, planting: meadow, plants: 40, seed: 3}
    aspect: 3:2
    controls: [planting, seed, plants, season]
