package org.arboretum.web.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.geometry.Box;
import org.junit.jupiter.api.Test;

class ViewHoldTest {
    private static final Box SMALL = new Box(0, 0, 1, 1);
    private static final Box LARGE = new Box(0, 0, 3, 3);

    private final ViewHold hold = new ViewHold();

    @Test
    void aGestureHoldsTheViewWhichThenGlidesToTheTree() {
        hold.next(SMALL, false, true, 0);
        hold.duringGesture(true);
        assertThat(hold.next(LARGE, false, true, 500)).isEqualTo(SMALL);

        hold.duringGesture(false);
        assertThat(hold.next(LARGE, false, true, 1000)).isEqualTo(SMALL);
        assertThat(hold.next(LARGE, false, true, 1120)).isEqualTo(new Box(0, 0, 2, 2));
        assertThat(hold.gliding()).isTrue();
        assertThat(hold.next(LARGE, false, true, 1240)).isEqualTo(LARGE);
        assertThat(hold.gliding()).isFalse();
    }

    @Test
    void aHoldForGoodOutlastsGesturesUntilItIsForgottenOrLifted() {
        hold.next(SMALL, true, true, 0);
        assertThat(hold.next(LARGE, true, true, 9000)).isEqualTo(SMALL);
        assertThat(hold.resting(LARGE, true)).isEqualTo(SMALL);

        hold.forget();
        assertThat(hold.next(LARGE, true, true, 9001)).isEqualTo(LARGE);
        assertThat(hold.next(SMALL, false, false, 9002)).as("with no glide").isEqualTo(SMALL);
    }
}
