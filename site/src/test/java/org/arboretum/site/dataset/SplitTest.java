package org.arboretum.site.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTest {
    private static List<Integer> heldOut(Split split, int group, int size) {
        return IntStream.range(0, size)
                .filter(rank -> split.validates(new Split.Position(group, rank, size)))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"2,0.01,1", "2,0.9,1", "5,0.2,1", "16,0.25,4", "17,0.5,9", "625,0.1,63", "4097,0.2,819", "9,0,0"})
    void exactlyTheShareIsHeldOutAndNeitherSideIsEmpty(int size, double share, int expected) {
        assertThat(heldOut(new Split(share, 1), 3, size)).hasSize(expected);
    }

    @Test
    void everySeedOfAClassIsAsLikelyToBeHeldOut() {
        Map<Integer, Long> times = IntStream.range(0, 5000)
                .mapToObj(group -> heldOut(new Split(0.2, 1), group, 5).get(0))
                .collect(Collectors.groupingBy(rank -> rank, Collectors.counting()));

        // Four standard deviations of a binomial count with n = 5000 and p = 0.2.
        assertThat(times.values())
                .hasSize(5)
                .allSatisfy(count -> assertThat(count).isBetween(887L, 1113L));
    }

    @Test
    void anotherSeedHoldsOutOtherPictures() {
        assertThat(heldOut(new Split(0.2, 1), 0, 100)).isNotEqualTo(heldOut(new Split(0.2, 2), 0, 100));
    }
}
