package org.arboretum.family.photo;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.PathHash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChildrenTest {
    /** The copies of this square stand in the air, so none hides another and the ink can be counted. */
    @ParameterizedTest
    @ValueSource(ints = {48, 400})
    void onlyTheListedNumberOfCopiesIsDrawn(int side) {
        Assets square = TestPictures.holding(TestPictures.paint(400, graphics -> graphics.fillRect(180, 300, 40, 80)));
        String tree = "image=a.png&base=.5,.95,0&joints=0,.5,.3,0/.5,.5,.3,0/1,.5,.3,0&generations=";
        double[] ink = IntStream.rangeClosed(1, 3)
                .mapToDouble(generations -> ink(TestPictures.draw(
                        TestPictures.tree(tree + generations + "&children=2,1").grow(square),
                        new Box(-0.8, -0.2, 0.8, 1.4),
                        side)))
                .toArray();
        Model every = TestPictures.tree(tree + 2).grow(square);
        double threeCopies = ink(TestPictures.draw(every, new Box(-0.8, -0.2, 0.8, 1.4), side)) - ink[0];

        assertThat((ink[1] - ink[0]) / threeCopies).isCloseTo(2 / 3.0, within(0.05));
        assertThat((ink[2] - ink[1]) / (ink[1] - ink[0])).isCloseTo(0.3 * 0.3, within(0.04));
    }

    @Test
    void anEndThatCarriesNothingIsNotFaded() {
        Assets fork = TestPictures.holding(TestPictures.paint(400, graphics -> graphics.fill(TestPictures.fork())));
        String tree = "image=a.png&base=.5,.89,0&joints=.3,.3,.66,-45/.66,.225,.66,30&generations=";
        Box rightEnd = new Box(0.1, 0.62, 0.22, 0.74);
        Bitmap bare = TestPictures.draw(TestPictures.tree(tree + 1).grow(fork), rightEnd, 60);
        Bitmap stub = TestPictures.draw(TestPictures.tree(tree + "2&children=1").grow(fork), rightEnd, 60);

        assertThat(TestPictures.mismatch(stub, bare)).isZero();
    }

    @Test
    void chanceKeepsTheTrunkWholeTheFirstJointAndHalfOfTheRest() {
        Children children = new Children(Children.RANDOM, 6, PathHash.root(7));

        assertThat(children.count(0)).isEqualTo(6);
        assertThat(IntStream.range(1, 100).map(children::count).distinct()).containsExactlyInAnyOrder(3, 4, 5, 6);
        assertThat(IntStream.range(1, 100)).allMatch(depth -> children.bears(depth, 0));
    }

    @Test
    void moreChildrenThanJointsGiveAWarning() {
        assertThat(TestPictures.tree("children=2,5").grow(Assets.NONE).warnings())
                .map(Message::english)
                .singleElement()
                .asString()
                .contains("only 3 joints");
        assertThat(TestPictures.tree("children=2,3").grow(Assets.NONE).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "13", "2.5", "2,,3", "some"})
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> TestPictures.tree("children=" + text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("children must be");
    }
}
