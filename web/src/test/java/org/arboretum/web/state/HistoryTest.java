package org.arboretum.web.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History history = new History();

    @Test
    void aChangeAfterAnUndoDropsWhatCouldBeRedone() {
        history.record(atDepth(1));
        history.record(atDepth(2));
        history.move(-1);
        history.record(atDepth(3));

        assertThat(history.canMove(1)).isFalse();
        assertThat(history.move(-1)).isEqualTo(atDepth(1));
        assertThat(history.move(-1)).isEqualTo(atDepth(1));
    }

    @Test
    void aChangeOfViewIsNoStepButIsRemembered() {
        Link zoomed = atDepth(1).withView(new Box(0, 0, 1, 1));
        history.record(atDepth(1));
        history.record(zoomed);
        assertThat(history.canMove(-1)).isFalse();

        history.record(atDepth(2));
        assertThat(history.move(-1)).isEqualTo(zoomed);
    }

    private static Link atDepth(int depth) {
        return Link.parse("branching?depth=" + depth);
    }
}
