package org.arboretum.web.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PanelPaginationTest {
    @Test
    void theHeightThatIsAskedForShowsUpToFourteenRowsOnOnePage() {
        for (int width = 320; width <= 1600; width += 20) {
            for (int rows = 0; rows <= 14; rows++) {
                PanelPagination fit = new PanelPagination(width, PanelPagination.wantedHeight(width, rows), rows);
                assertThat(fit.pages()).as(fit.toString()).isOne();
            }
        }
    }

    @Test
    void theSmallestFrameShowsFourRowsOrElseThreeAndThePageTurner() {
        assertThat(new PanelPagination(320, 320, 4).pages()).isOne();
        assertThat(new PanelPagination(320, 320, 7).rowsPerPage()).isEqualTo(3);
        assertThat(new PanelPagination(320, 320, 7).pages()).isEqualTo(3);
    }
}
