package org.arboretum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What the library's methods carry from one tree to the next, and into its pictures. */
class LibraryPicturesTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final int BLACK = 0xff000000;
    private static final int SIDE = 40;

    /** The block alone, standing on the middle of its picture's lower edge. */
    private static final FractalTree POST =
            FractalTree.parse("photo?image=post.png&generations=1&base=0.5,1,0&joints=0.5,0.1,0.5,0&background=none");

    private static final FractalTree INSIDE_TRUNK =
            FractalTree.parse("branching?e=2&depth=0").withView(0.25, 0.25, 0.75, 0.75);

    @Test
    void aGivenPictureIsWhatTheTreeIsMadeOf() {
        assertThat(middleOf(POST.withPicture("post.png", SIDE, 2 * SIDE, post(RED))))
                .isEqualTo(RED);
        assertThatThrownBy(() -> POST.draw(9, 9))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("post.png");
    }

    @Test
    void boundsInfoAndSvgSeeTheGivenPicture() {
        FractalTree tree = POST.withPicture("post.png", SIDE, 2 * SIDE, post(RED));

        // The picture's longer side is 1, and the post is half its width.
        assertThat(tree.bounds()).containsExactly(new double[] {-0.125, 0, 0.125, 1}, within(0.03));
        assertThat(tree.info()).contains("\"family\": \"photo\"", "\"branches\": 1,");
        assertThat(tree.svg(50, 50)).contains("data:image/png;base64,");
    }

    @Test
    void picturesAreKeptByNameAndLeaveTheOldTreeAsItWas() {
        FractalTree red = POST.withPicture("post.png", SIDE, 2 * SIDE, post(RED));
        FractalTree both = red.withPicture("other.png", SIDE, 2 * SIDE, post(BLUE));
        FractalTree replaced = red.withPicture("post.png", SIDE, 2 * SIDE, post(BLUE));

        assertThat(middleOf(both)).isEqualTo(RED);
        assertThat(middleOf(both.with("image", "other.png"))).isEqualTo(BLUE);
        assertThat(middleOf(replaced)).isEqualTo(BLUE);
        assertThat(middleOf(red)).isEqualTo(RED);
    }

    @Test
    void theCallersArrayIsCopied() {
        int[] pixels = post(RED);
        FractalTree tree = POST.withPicture("post.png", SIDE, 2 * SIDE, pixels);
        System.arraycopy(post(BLUE), 0, pixels, 0, pixels.length);

        assertThat(middleOf(tree)).isEqualTo(RED);
    }

    @Test
    void pixelsThatDoNotFillTheSizeAreRefused() {
        assertThatThrownBy(() -> POST.withPicture("post.png", 3, 3, new int[8]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("3x3");
    }

    @Test
    void aViewAndAPictureSurviveEachOther() {
        FractalTree viewFirst =
                POST.withView(-0.05, 0.45, 0.05, 0.55).withPicture("post.png", SIDE, 2 * SIDE, post(RED));
        FractalTree viewLast =
                POST.withPicture("post.png", SIDE, 2 * SIDE, post(RED)).withView(-0.05, 0.45, 0.05, 0.55);

        assertThat(viewFirst.draw(4, 4).pixels()).containsOnly(RED);
        assertThat(viewLast.draw(4, 4).pixels()).containsOnly(RED);
    }

    @Test
    void aViewSurvivesAChangedValueAndLeavesTheBoundsAlone() {
        FractalTree taller = INSIDE_TRUNK.with("e", "3");

        assertThat(taller.draw(4, 4).pixels()).containsOnly(BLACK);
        assertThat(taller.bounds()).containsExactly(new double[] {0, 0, 1, 3}, within(1e-12));
    }

    @Test
    void aPictureOfAnotherShapeShowsMoreOnBothSidesOfTheView() {
        FractalTree square = FractalTree.parse("branching?e=1&depth=0&background=none&view=0,0,1,1");
        TreePicture tall = square.draw(1, 3);

        assertThat(tall.width()).isEqualTo(1);
        assertThat(tall.height()).isEqualTo(3);
        assertThat(tall.pixels()).containsExactly(0, BLACK, 0);
        assertThat(square.draw(3, 1).pixels()).containsExactly(0, BLACK, 0);
    }

    @Test
    void aPictureThatIsDrawnCoarserSaysSo() {
        assertThat(FractalTree.parse("branching?b=1&v=2&depth=25")
                        .draw(256, 256)
                        .warnings())
                .singleElement()
                .asString()
                .contains("drawn with less detail");
    }

    @Test
    void aLimitOnGrowthReachesThePicture() {
        assertThat(FractalTree.parse("window?style=carved&area=0.0001")
                        .draw(16, 16)
                        .warnings())
                .singleElement()
                .asString()
                .contains("area bound cannot go below");
    }

    @Test
    void theTextSpellsOutEveryValue() {
        FractalTree tree = FractalTree.parse("vee?angle=90");

        assertThat(tree.text()).startsWith("vee?angle=90&ratio=0.5&").contains("&background=white");
        assertThat(tree).hasToString(tree.text());
    }

    private static int middleOf(FractalTree tree) {
        return tree.draw(21, 21).pixels()[10 * 21 + 10];
    }

    /** An upright bar over the middle half of a transparent picture. */
    private static int[] post(int colour) {
        int[] pixels = new int[2 * SIDE * SIDE];
        for (int row = 0; row < 2 * SIDE; row++) {
            Arrays.fill(pixels, row * SIDE + SIDE / 4, row * SIDE + 3 * SIDE / 4, colour);
        }
        return pixels;
    }
}
