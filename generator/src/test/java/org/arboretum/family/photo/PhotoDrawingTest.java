package org.arboretum.family.photo;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Language;
import org.arboretum.raster.Scene;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoDrawingTest {
    private static final String JOINTS = "0.275,0.275,0.66,-45/0.675,0.1975,0.66,30,m";
    private static final String FORK = "image=fork.png&base=0.5,0.9,0&joints=" + JOINTS;
    private static final Assets ASSETS =
            TestPictures.holding(TestPictures.paint(TestPictures.SIDE, graphics -> graphics.fill(TestPictures.fork())));

    /** Every branch, one by one, as the model is defined. */
    private static void gather(Path2D all, AffineTransform place, int depth, int generations, int seed) {
        Path2D block = new Path2D.Double(TestPictures.fork(), place);
        all.append(block, false);
        List<Joint> joints = Joint.parseAll(JOINTS);
        for (int i = 0; i < joints.size() && depth + 1 < generations; i++) {
            Joint joint = joints.get(i);
            boolean mirrored = joint.mirrored()
                    != (seed > 0 && PathHash.heads(PathHash.child(PathHash.child(PathHash.root(seed), depth), i)));
            AffineTransform copy = new AffineTransform(place);
            copy.translate(400 * joint.x(), 400 * joint.y());
            copy.rotate(Math.toRadians(joint.angle()));
            copy.scale(mirrored ? -joint.scale() : joint.scale(), joint.scale());
            copy.translate(-200, -360);
            gather(all, copy, depth + 1, generations, seed);
        }
    }

    private static Path2D plainTree(int generations, int seed) {
        Path2D all = new Path2D.Double();
        gather(all, new AffineTransform(1 / 400.0, 0, 0, -1 / 400.0, -0.5, 0.9), 0, generations, seed);
        return all;
    }

    private static Model grow(String values) {
        return TestPictures.tree(values).grow(ASSETS);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "9, 0", "9, 4", "9, 5"})
    void aTreeIsItsBranchesDrawnOneByOne(int generations, int seed) {
        Model model = grow(FORK + "&generations=" + generations + (seed > 0 ? "&mirror=random&seed=" + seed : ""));
        Viewport viewport = Viewport.showing(model.view(), 600, 600);
        Path2D plain = plainTree(generations, seed);
        Bitmap truth = TestPictures.paint(600, graphics -> {
            graphics.scale(viewport.scale(), -viewport.scale());
            graphics.translate(-viewport.left(), -viewport.top());
            graphics.fill(plain);
        });
        Bitmap drawn = TestPictures.draw(model, model.view(), 600);
        assertThat(ink(drawn)).isCloseTo(ink(truth), withinPercentage(3));
        assertThat(TestPictures.mismatch(drawn, truth)).isLessThan(0.2);
        Box bounds = model.bounds();
        assertThat(new double[] {bounds.x0(), bounds.y0(), bounds.x1(), bounds.y1()})
                .containsExactly(
                        new double[] {
                            plain.getBounds2D().getMinX(),
                            plain.getBounds2D().getMinY(),
                            plain.getBounds2D().getMaxX(),
                            plain.getBounds2D().getMaxY()
                        },
                        within(0.01 * bounds.longerSide()));
    }

    @Test
    void aBillionfoldZoomIsAsSharpAsNone() {
        // The upright half-size copy at height 0.5 makes the tree the same at every halving around (0, 1).
        Model model =
                grow("image=fork.png&base=0.5,0.9,0&joints=0.5,0.4,0.5,0/0.275,0.275,0.4,-45/0.675,0.1975,0.4,30");
        double near = Math.pow(2, -6);
        double far = Math.pow(2, -30);
        Bitmap shallow = TestPictures.draw(model, new Box(-near, 1 - near, near, 1 + near), 256);
        Bitmap deep = TestPictures.draw(model, new Box(-far, 1 - far, far, 1 + far), 256);
        assertThat(Arrays.stream(deep.pixels())
                        .filter(colour -> colour >>> 24 == 255)
                        .count())
                .isGreaterThan(300);
        assertThat(TestPictures.mismatch(deep, shallow)).isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.8, 0.95})
    void aSeamHasNoGapAndNoStepInWidthOrColour(double scale) {
        Bitmap stick = TestPictures.paint(TestPictures.SIDE, graphics -> {
            graphics.setPaint(new GradientPaint(0, 360, Color.BLACK, 0, 40, Color.WHITE));
            graphics.fill(TestPictures.stick(200, 360, 200, 40, 24));
        });
        Model model = TestPictures.tree("image=s&generations=2&base=0.5,0.9,0&joints=0.5,0.1," + scale + ",0")
                .grow(TestPictures.holding(stick));
        Bitmap seam = TestPictures.draw(model, new Box(-0.25, 0.55, 0.25, 1.05), 200);
        for (int row = 1; row < 200; row++) {
            assertThat(Colours.alpha(seam.at(100, row))).as("row " + row).isGreaterThan(250);
            assertThat(Colours.red(seam.at(100, row))).isCloseTo(Colours.red(seam.at(100, row - 1)), within(25));
            assertThat(width(seam, row)).isCloseTo(width(seam, row - 1), within(1.0));
        }
    }

    private static double width(Bitmap picture, int row) {
        return IntStream.range(0, picture.width())
                        .map(column -> picture.at(column, row) >>> 24)
                        .sum()
                / 255.0;
    }

    @Test
    void theTintReachesTheTipsAndSparesTheTrunk() {
        Model model = grow(FORK + "&tint=00ff00&tinting=1&generations=9");
        Bitmap picture = TestPictures.draw(model, model.view(), 400);
        int[] seen = Arrays.stream(picture.pixels())
                .filter(colour -> colour >>> 24 > 30)
                .toArray();
        assertThat(Colours.red(seen[0])).isLessThan(20);
        assertThat(Colours.green(seen[0])).isGreaterThan(160);
        assertThat(TestPictures.draw(model, new Box(-0.01, 0.1, 0.01, 0.12), 1).at(0, 0))
                .isEqualTo(TestPictures.WOOD.getRGB());
    }

    @Test
    void leavesStandOnTheLastJointsAtTheirSize() {
        Bitmap leaf = TestPictures.paint(100, graphics -> {
            graphics.setColor(Color.GREEN);
            graphics.fillRect(45, 10, 10, 80);
        });
        Model model = TestPictures.tree(FORK + "&generations=2&leaf=leaf.png&leafsize=0.5")
                .grow(new Assets() {
                    @Override
                    public Bitmap picture(String name) {
                        return name.equals("leaf.png") ? leaf : ASSETS.picture(name);
                    }
                });
        Bitmap picture = TestPictures.draw(model, model.view(), 500);
        double green = Arrays.stream(picture.pixels())
                        .filter(colour -> Colours.green(colour) > 150)
                        .map(colour -> colour >>> 24)
                        .sum()
                / 255.0;
        // The block is 285 of 400 high, and a leaf is an eighth as wide as it is long.
        double length = 0.5 * 0.66 * 0.66 * 285 / 400 * 500 / model.view().longerSide();
        assertThat(green).isCloseTo(4 * length * length / 8, withinPercentage(10));
    }

    @Test
    void aPictureDoesNotDependOnWhatWasDrawnBefore() {
        Model used = grow("image=cholla");
        Box view = used.view();
        for (int side : new int[] {40, 700, 90}) {
            TestPictures.draw(used, side == 90 ? new Box(0, 0.5, 1e-4, 0.5001) : view, side);
        }
        assertThat(TestPictures.draw(used, view, 300).pixels())
                .isEqualTo(TestPictures.draw(grow("image=cholla"), view, 300).pixels());
    }

    @Test
    void anSvgFileDoesNotGrowWithTheBranches() {
        List<Integer> uses = new ArrayList<>();
        for (int generations : new int[] {15, 100}) {
            Tree tree = TestPictures.tree(FORK + "&generations=" + generations);
            String svg = new SvgDrawing(Scene.of(tree, tree.grow(ASSETS), null, 400, 400))
                    .finish()
                    .text("Fork", Language.ENGLISH);
            assertThat(svg).contains("data:image/png;base64,").hasSizeLessThan(300_000);
            uses.add(svg.split("<use ", -1).length);
        }
        assertThat(uses.get(1)).isEqualTo(uses.get(0)).isBetween(10, 1000);
    }

    @Test
    void theDensestTreeIsDrawnSolidWithinItsBudget() {
        StringBuilder joints = new StringBuilder();
        for (int i = 0; i < Joint.MOST; i++) {
            joints.append("0.")
                    .append(20 + 5 * i)
                    .append(",0.3,0.95,")
                    .append(25 * i - 140)
                    .append('/');
        }
        Model model = grow("image=fork.png&generations=120&joints=" + joints);
        assertThat(Colours.alpha(TestPictures.draw(model, model.view(), 200).at(100, 100)))
                .isEqualTo(255);
    }

    @ParameterizedTest
    @CsvSource({"oak, 3", "aspen, 6", "cholla, 2", "twigs, 3", "poinciana, 4"})
    void aPaintedBlockNeedsNoFileAndHasWoodUnderItsBaseAndJoints(String name, int joints) {
        Tree tree = TestPictures.tree("image=" + name);
        Bitmap block = PhotoFamily.picture(tree, Assets.NONE);
        JointLayout proposal = PhotoFamily.jointLayout(tree, Assets.NONE);
        assertThat(block.at((int) (1024 * proposal.base().x()), (int)
                                (1024 * proposal.base().y()))
                        >>> 24)
                .isEqualTo(255);
        assertThat(proposal.joints())
                .hasSize(joints)
                .allMatch(joint -> block.at((int) (1024 * joint.x()), (int) (1024 * joint.y())) >>> 24 == 255);
        for (int at = 0; at < 1024; at++) {
            assertThat(block.at(at, 0) | block.at(at, 1023) | block.at(0, at) | block.at(1023, at))
                    .as("nothing is cut off")
                    .isZero();
        }
    }
}
