title: A lesson on chance
group: Lessons
summary: Every bud rolls a die. Work out how many buds to expect, then grow a hundred plants and compare.
cover: {seed: 8, steps: 9, leaf: oval, flower: poppy}
tree: {family: plant, p1: 1/2, p2: 1/6, steps: 7, angle: 44, shrink: 0.85, leaf: none, flower: daisy, background: paper}
text: |
  A plant starts as one living bud. At every step, each living bud rolls a die of its own.

  | It rolls | The bud | Living buds that it leaves |
  |---|---|---|
  | 1 | **flowers**, and dies | 0 |
  | 2 or 3 | **sleeps** | 1 |
  | 4, 5 or 6 | **forks** into two new buds | 2 |

  In each part you **predict**, **try**, and then read **why**. A prediction does not count for your score, so say what
  you really think. The plants follow Anne M. Burns, *A Garden of Statistically Self-Similar Plants*.
sections:
  - title: One step at a time
    text: |
      The picture marks what each living bud is about to do. A green Y forks, an orange star flowers, and a blue dash
      sleeps. There are eight steps, numbered from 0 to 7.
    tree: {seed: 8, step: 0, title: Roll by roll}
    controls: ["step:0..8"]
    questions:
      - predict: Suppose that 60 buds all roll once. About how many living buds will there be afterwards?
        number: 80
        within: 8
      - ask: Go through the steps, and stop at step 3.
        goal: {step: 3}
      - ask: Look at the marks at step 3. How many living buds will there be after that step?
        number: 5
        hint: Count 2 for each Y, 1 for each dash and 0 for each star. Step 4 shows whether you were right.
      - ask: Now take the 60 buds. Work out how many you expect to flower, to sleep and to fork. How many living buds does that leave?
        number: 80
        hint: A sixth of them flower, a third sleep, and half fork.
        explain: $10 \times 0 + 20 \times 1 + 30 \times 2 = 80$.
    explain: |
      On average, one bud leaves

      $$\tfrac{1}{6} \times 0 + \tfrac{1}{3} \times 1 + \tfrac{1}{2} \times 2 = \tfrac{4}{3}$$

      buds. This is the *expected value*: multiply each outcome by its chance, and add the results. No bud ever leaves
      $\frac{4}{3}$ buds, but many buds together grow by about that factor.

  - title: Sister plants
    text: |
      Here is a plant after all eight steps. Its *seed* is a number that decides how all its dice fall. Another seed
      grows another plant, by the same rule.
    tree: {seed: 8, title: After eight steps}
    controls: [seed]
    questions:
      - predict: How many living buds will a plant have after eight steps, on average?
        blind: true
        number: 9.99
        within: 2
      - ask: Try some other seeds. Find a plant that has died out, so that every tip is a flower.
        goal: {living: 0}
        hint: The smallest plants are the likeliest. One flower on one stem is enough.
      - ask: Each step multiplies the expected number of buds by $\frac{4}{3}$. What is it after eight steps, to the nearest whole number?
        number: 9.99
        within: 0.05
        hint: Start from 1 bud, and multiply eight times.
        explain: $(4/3)^8 \approx 9.99$.
    explain: |
      We expect about 10 buds, yet one plant can have none, and another several dozen. So a single plant cannot show
      whether the calculation is right or wrong. You need many plants.

  - title: A hundred plants
    text: |
      The computer will now grow a hundred plants, with the seeds 100 to 199, and count the living buds on each.
    tree: {seed: 110, show: hundred, title: One of a hundred}
    controls: [seed]
    questions:
      - predict: The expected value is about 10. Which number of buds will be the most common?
        blind: true
        choices: [No buds, About 5, About 10, About 20]
        right: No buds
      - ask: What is the mean number of buds for the seeds 100 to 199?
        number: 10.16
        within: 0.05
        hint: If you have changed the seed, press **Reset**. The blue line marks the mean, and the dashed line the expected value.
      - ask: How many of those hundred plants died out?
        number: 26
        hint: They are the orange bar.
      - ask: Type 200 into the seed’s box, to grow the next hundred plants. What is their mean?
        number: 8.54
        within: 0.05
        hint: The chart should say “Seeds 200 to 299”.
      - ask: Try the seeds 300, 400 and 500 too. Why is the mean not exactly the expected value?
        choices:
          - The formula forgets the plants that die out.
          - Each hundred is a sample, and samples vary by chance.
          - The dice make up for the hundred before.
        right: Each hundred is a sample, and samples vary by chance.
        hint: Is the mean always on the same side of the dashed line? Can a die remember anything?
    explain: |
      The expected value is the mean of very many plants. It is not the likeliest result. About a third of the plants die
      out, most of them early, and a few large ones pull the mean up.

      Single plants differ widely, but the mean of a hundred is between 8 and 12 about 94% of the time. The seeds 0 to 99
      are one of the exceptions: try them. To make that range half as wide, you would need four hundred plants.

  - title: On a knife edge
    text: |
      These buds never sleep. Each one forks with the chance $p_1$, and otherwise it flowers. There are still eight steps.
    tree: {p1: 0.7, p2: 0.3, seed: 110, show: hundred, title: Fork or flower}
    controls: ["p1:0.3..0.8:0.05"]
    questions:
      - predict: Suppose that the expected number of buds stays at 1, step after step. What will happen to a hundred plants?
        choices: [Nearly all will have about one bud., About half will die out., Most will die out.]
        right: Most will die out.
      - ask: Set $p_1$ so that the expected number of buds stays at 1.
        goal: {p1: 0.5}
        hint: One bud leaves $2 p_1$ buds on average.
      - ask: With that chance, how many of the hundred plants died out?
        number: 86
        hint: Read it from the chart.
    explain: |
      A plant that reaches 0 buds stays there, so the number of dead plants can only grow. After eight steps, we expect
      84 of a hundred to be dead. The few survivors average about 6 buds, which keeps the mean at 1.

      The same mathematics describes how surnames die out, and why many outbreaks of a disease end quickly while a few
      spread widely.

guide:
  aims: |
    For ages 14 to 17. Students need fractions, powers and the mean. They will:

    - calculate an expected value, and follow it through several steps;
    - compare it with the means of samples, and see those means vary;
    - see that the expected value is not the likeliest result.
  timing: |
    About 45 minutes. If you have dice, first let each pair grow a plant on paper for four steps, and put the class’s
    counts together. That takes 10 minutes more.

    | Part | Minutes |
    |---|---|
    | One step at a time | 12 |
    | Sister plants | 8 |
    | A hundred plants | 15 |
    | On a knife edge | 10 |
  mistakes: |
    - **Keeping the parent.** A bud that forks is replaced by two, and does not make three. This mistake gives 110 from 60 buds.
    - **Adding a third each time.** The factor $\frac{4}{3}$ multiplies, so eight steps give about 10, and not $1 + \frac{8}{3}$.
    - **Counting seven steps.** The steps from 0 to 7 are eight. This mistake gives 7.5.
    - **Leaving the dead plants out of the mean.** The survivors alone have about 15 buds each.
    - **Thinking that luck evens out.** A low sample does not make the next one high.
  notes: |
    A seed gives the same plant on every computer, so the whole class reads the same numbers. Afterwards, give each pair
    its own hundred, from seed 600, 700 and so on, and plot their means on the board.

    This is a Galton–Watson process. After eight steps, the count has a standard deviation of 10.6, so the mean of a
    hundred has one of 1.06. The chance $q$ of ever dying out is the smaller root of
    $q = \frac{1}{6} + \frac{1}{3} q + \frac{1}{2} q^2$, which is $\frac{1}{3}$.
