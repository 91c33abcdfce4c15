package org.arboretum.family.photo.cutout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinCutTest {
    private static final int WIDTH = 4;
    private static final int SIZE = 12;

    @Test
    void noOtherPartingOfASmallGridCostsLess() {
        Random random = new Random(1);
        int[] steps = MinCut.steps(WIDTH);
        for (int trial = 0; trial < 200; trial++) {
            int[] excess = random.ints(SIZE, -20, 21).toArray();
            short[] links = new short[SIZE * MinCut.SIDES];
            for (int link = 0; link < links.length; link += 2) {
                int at = link / MinCut.SIDES;
                int side = link % MinCut.SIDES;
                int next = at + steps[side];
                if (next < SIZE && Math.abs(next % WIDTH - at % WIDTH) <= 1) {
                    links[link] = (short) random.nextInt(2 + trial % 12);
                    links[next * MinCut.SIDES + side + 1] = links[link];
                }
            }
            int[] subject = new MinCut(WIDTH, excess.clone(), links.clone()).subject();
            int found = IntStream.range(0, SIZE).map(at -> subject[at] << at).sum();

            assertThat(cost(found, excess, links))
                    .isEqualTo(IntStream.range(0, 1 << SIZE)
                            .map(members -> cost(members, excess, links))
                            .min()
                            .orElseThrow());
        }
    }

    private static int cost(int members, int[] excess, short[] links) {
        int[] steps = MinCut.steps(WIDTH);
        int cost = 0;
        for (int at = 0; at < SIZE; at++) {
            if ((members >> at & 1) != 0) {
                cost -= excess[at];
                for (int side = 0; side < MinCut.SIDES; side++) {
                    cost += links[at * MinCut.SIDES + side] * (~members >> at + steps[side] & 1);
                }
            }
        }
        return cost;
    }
}
