title: A herbarium
group: Plants and gardens
summary: Twelve kinds of plant, from a poppy to a weeping willow, all grown with the same odds.
cover: {steps: 24, angle: 50, jitter: 14, curve: 30, droop: -0.08, shrink: 0.85, thickness: 0.26, flowersize: 0.13, petals: "f7bccb", leafsize: 0.36, foliage: "7da458", bark: "6b4d42", seed: 13}
tree: {family: plant, odds: ageing, background: paper}
text: |
  Every plant here grew by [one rule](plants.yaml#odds-that-age), from Anne M. Burns’s *A Garden of Statistically
  Self-Similar Plants*. They differ in how long they live, how their branches spread and bend, and which leaves and
  flowers they have. The names say what they resemble, but these are not exact models of real plants.

  Open any of them in the playground and change the seed, to see another plant of the same kind.
sections:
  - title: Flowers
    text: After 6 to 12 steps a plant has only a few dozen nodes, so you can see each flower.
    size: large
    trees:
      - {title: Wild rose, caption: "Buds that flowered young sit low in the bush.",
         steps: 10, angle: 46, leaf: rose, leafsize: 1.2, flowersize: 0.34}
      - {title: Poppy, caption: "Six steps, on stems that never shorten.",
         steps: 6, angle: 26, curve: 30, droop: -0.3, shrink: 1, thickness: 0.06, flower: poppy, flowersize: 0.42, petals: "e23d28", leaf: oak, leafsize: 0.95, foliage: "7ba383", bark: "7f9460", seed: 13}
      - {title: Harebell, caption: "It has one main stem, with bells that hang on both sides.",
         steps: 8, leader: "on", angle: 38, shrink: 0.8, thickness: 0.06, flower: bell, flowersize: 0.27, petals: "8c8fd9", leaf: willow, leafsize: 1.2, bark: "77864e", seed: 7}
      - {title: Marguerite, caption: "A narrow angle keeps the flowers level.",
         steps: 8, angle: 32, shrink: 0.95, flower: daisy, flowersize: 0.4, petals: "fbf7f0", leaf: fern, leafsize: 1.15, bark: "77864e"}
      - {title: Larkspur, caption: "Side shoots shrink quickly, so the plant is tall and pointed.",
         steps: 12, leader: "on", angle: 34, curve: 14, droop: -0.3, shrink: 0.62, flower: star, flowersize: 0.3, petals: "5f7fd0", leaf: willow, leafsize: 1.3, bark: "77864e", seed: 8}
      - {title: Camellia, caption: "It has four rings of petals, and two leaves on each twig.",
         steps: 8, angle: 46, thickness: 0.1, flower: rose, flowersize: 0.42, petals: "f08a93", leafsize: 0.9, leaves: 2, foliage: "54855a", seed: 19}

  - title: Trees
    text: With the same odds and twice as many steps, there are hundreds of tips.
    size: large
    trees:
      - {title: Cherry, caption: "The longest life here, at 24 steps.",
         steps: 24, angle: 50, jitter: 14, curve: 30, droop: -0.08, shrink: 0.85, thickness: 0.26, flowersize: 0.13, petals: "f7bccb", leafsize: 0.36, foliage: "7da458", bark: "6b4d42", seed: 13}
      - {title: Willow, caption: "Its branches droop, and its leaves hang from them.",
         steps: 17, angle: 38, droop: 0.3, shrink: 0.84, thickness: 0.3, flower: none, leaf: weeping, leafsize: 1.8, leaves: 3, foliage: "9ab86c", seed: 5}
      - {title: Ginkgo, caption: "It has one main stem, and branches that bend upwards.",
         steps: 17, leader: "on", angle: 52, droop: -0.25, shrink: 0.75, thickness: 0.28, flower: none, leaf: ginkgo, leafsize: 0.8, leaves: 3, foliage: "93b257", bark: "85735c", seed: 16}
      - {title: Rowan, caption: "Berries take the place of flowers.",
         steps: 17, angle: 42, thickness: 0.2, flower: berry, flowersize: 0.13, petals: "d9442a", leaf: fern, leafsize: 1, leaves: 2, bark: "7d7163", seed: 7}
      - {title: Maple, caption: "Seen in autumn, as the first leaves fall.",
         steps: 20, angle: 50, jitter: 14, curve: 30, shrink: 0.85, thickness: 0.24, flower: none, leaf: maple, leafsize: 0.68, leaves: 2, bark: "6b5745", seed: 2, season: 0.73}
      - {title: Magnolia, caption: "Large flowers on bare wood.",
         steps: 15, angle: 48, jitter: 14, curve: 40, droop: -0.3, shrink: 0.86, thickness: 0.2, leaf: none, flower: star, flowersize: 0.36, petals: "f0b4cc", bark: "5f5048", seed: 5}
