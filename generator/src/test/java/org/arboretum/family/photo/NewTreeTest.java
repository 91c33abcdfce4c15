package org.arboretum.family.photo;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.stream.IntStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.DrawnSubjects.Kind;
import org.arboretum.family.photo.DrawnSubjects.Subject;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.InfoJson;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights of the search for a foot were fitted on seeds below 1000. */
class NewTreeTest {
    private static final Tree FULL = TestPictures.tree("image=a.png&joints=full");
    private static final Bitmap FORK = TestPictures.paint(400, graphics -> graphics.fill(TestPictures.fork()));

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theFootOfMostSubjectsIsFound(Kind kind) {
        long found = IntStream.range(1000, 1006)
                .mapToObj(seed -> DrawnSubjects.of(kind, seed))
                .filter(subject -> {
                    Base base = PhotoFamily.jointLayout(FULL, TestPictures.holding(subject.picture()))
                            .base();
                    return Math.hypot(base.x() - subject.x(), base.y() - subject.y()) < 0.2 * subject.size();
                })
                .count();

        assertThat(found)
                .isGreaterThanOrEqualTo(
                        kind.name().contains("TWIG") || kind.name().contains("STICK") ? 6 : 4);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theCrownStandsOverTheFootAndAddsNothingBelowIt(Kind kind) {
        Subject subject = DrawnSubjects.of(kind, 2001);
        Assets assets = TestPictures.holding(subject.picture());
        Box tree = FULL.grow(assets).bounds();
        Box block = FULL.with("generations", "1").grow(assets).bounds();

        assertThat(tree.y0()).isCloseTo(block.y0(), within(1e-9));
        assertThat(tree.height()).isGreaterThan(1.2 * block.height());
        assertThat(Math.abs(tree.x0() + tree.x1()) / 2).isLessThan(0.15 * tree.width());
    }

    @Test
    void aThinTwigGetsFarMoreCrownThanTheFirstReleaseGaveIt() {
        Assets twig = TestPictures.holding(TestPictures.paint(400, graphics -> {
            graphics.fill(TestPictures.stick(120, 380, 260, 30, 5));
            graphics.fill(TestPictures.stick(170, 255, 360, 190, 3));
        }));
        Model released = TestPictures.tree("image=a.png").grow(twig);
        Model full = FULL.grow(twig);

        assertThat(ink(TestPictures.draw(full, full.view(), 100)))
                .isGreaterThan(2 * ink(TestPictures.draw(released, released.view(), 100)));
        assertThat(full.findings()).containsEntry("lean", "0");
        assertThat(released.suggestions()).isNotEmpty();
        assertThat(full.suggestions()).isEmpty();
    }

    @Test
    void aThumbGetsAJoint() {
        Assets hand = TestPictures.holding(TestPictures.paint(400, graphics -> {
            graphics.fill(TestPictures.stick(180, 400, 180, 170, 110));
            for (int finger = 0; finger < 4; finger++) {
                graphics.fill(TestPictures.stick(137 + 29 * finger, 180, 100 + 53 * finger, 40, 22));
            }
            graphics.fill(TestPictures.stick(200, 320, 370, 300, 28));
        }));

        assertThat(PhotoFamily.jointLayout(FULL, hand).joints()).hasSize(5).anyMatch(joint -> joint.x() > 0.8);
    }

    /** The strokes start on the foot, short of it, beside it, and on the end of an arm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .5,.89,.5,.5,.66,.23          | 200 | 360 | 0
            .51,.8,.48,.7,.52,.6,.5,.5    | 200 | 360 | 0
            .54,.92,.5,.8,.53,.6          | 200 | 360 | 0
            .5,.87                        | 200 | 360 | 0
            .29,.29,.5,.5,.5,.85          | 110 | 110 | 145
            """)
    void aStrokeGivesTheFootAndItsDirection(String stroke, int column, int row, double angle) {
        Tree tree = TestPictures.tree("image=a.png&keep=" + stroke);
        Assets assets = TestPictures.holding(FORK);
        Base base = PhotoFamily.jointLayout(tree, assets).base();

        assertThat(Math.hypot(400 * base.x() - column, 400 * base.y() - row)).isLessThan(12);
        assertThat(base.angle()).isCloseTo(angle, within(12.0));
        assertThat(tree.grow(assets).findings()).containsEntry("lean", "0");
    }

    @Test
    void aLoosePieceDoesNotDrawTheFootAwayFromTheStroke() {
        Assets assets = TestPictures.holding(TestPictures.paint(400, graphics -> {
            graphics.fill(TestPictures.fork());
            graphics.fillOval(10, 340, 50, 50);
        }));
        Base base = PhotoFamily.jointLayout(TestPictures.tree("image=a.png&keep=.5,.88,.5,.5/.08,.9"), assets)
                .base();

        assertThat(Math.hypot(400 * base.x() - 200, 400 * base.y() - 360)).isLessThan(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "full"})
    void aSubjectThatIsFaintAllOverStillGrows(String joints) {
        Assets faint = TestPictures.holding(TestPictures.paint(400, graphics -> {
            graphics.setColor(new Color(90, 60, 30, 40));
            graphics.fill(TestPictures.fork());
        }));

        assertThat(FULL.with("joints", joints).grow(faint).bounds().height())
                .isFinite()
                .isPositive();
    }

    @Test
    void aBaseHalfwayUpGetsNoJointOnTheStemBelowIt() {
        Tree tree = FULL.with("base", "0.5,0.52,0");

        assertThat(PhotoFamily.jointLayout(tree, TestPictures.holding(FORK)).joints())
                .hasSizeGreaterThan(1)
                .allMatch(joint -> joint.y() < 0.52);
    }

    @Test
    void aSeamNeverErasesTheBodyOfAStoutSubject() {
        Assets stump = TestPictures.holding(TestPictures.paint(400, graphics -> graphics.fillRect(100, 200, 200, 160)));
        Model model = TestPictures.tree("image=a.png&base=.5,.9,0&joints=.5,.55,.6,0&generations=2")
                .grow(stump);

        // The stump is half a unit wide and 0.4 high.
        Bitmap body = TestPictures.draw(model, new Box(-0.24, 0.01, 0.24, 0.33), 50);
        assertThat(IntStream.of(body.at(2, 25), body.at(47, 25)).map(colour -> colour >>> 24))
                .containsOnly(255);
    }

    @Test
    void aMovedBaseFindsTheJointsAgain() {
        Assets assets = TestPictures.holding(FORK);
        Tree spelled = FULL.family().portable(FULL, assets);
        JointLayout moved = PhotoFamily.jointLayout(PhotoFamily.withBase(spelled, new Base(0.29, 0.29, 135)), assets);

        assertThat(moved.joints()).anyMatch(joint -> joint.y() > 0.8).noneMatch(joint -> joint.x() < 0.35);
    }

    @ParameterizedTest
    @ValueSource(strings = {"joints=auto", "joints=full", "keep=.6,.88,.5,.5", "leaf=a.png&leafsize=1"})
    void whatWasFoundIsSpelledOutAndGivesTheSamePicture(String values) {
        AffineTransform turn = AffineTransform.getRotateInstance(Math.toRadians(-15), 200, 200);
        Assets assets = TestPictures.holding(
                TestPictures.paint(400, graphics -> graphics.fill(turn.createTransformedShape(TestPictures.fork()))));
        Tree tree = TestPictures.tree("image=a.png&generations=3&" + values);
        Tree written = Link.parse(tree.family().portable(tree, assets).text()).tree();
        Model model = tree.grow(assets);

        assertThat(written.text()).doesNotContain("base=auto", "joints=auto", "joints=full", "lean=auto");
        assertThat(written.isAuto(PhotoFamily.STALK)).isEqualTo(!values.contains("leaf"));
        assertThat(TestPictures.mismatch(
                        TestPictures.draw(written.grow(assets), model.view(), 100),
                        TestPictures.draw(model, model.view(), 100)))
                .isLessThan(1e-4);
        assertThat(InfoJson.json(tree, model))
                .contains("\"base\": \"" + written.value("base"), "\"joints\": \"" + written.value("joints"));
    }
}
