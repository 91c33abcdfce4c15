package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointLayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 20, 50, 90, 180, -120, -75})
    void aForkIsUnderstoodWhicheverWayItLies(int degrees) {
        AffineTransform turn = AffineTransform.getRotateInstance(Math.toRadians(degrees), 200, 200);
        JointLayout proposal = found(TestPictures.paint(
                TestPictures.SIDE, graphics -> graphics.fill(turn.createTransformedShape(TestPictures.fork()))));
        Base base = proposal.base();
        assertThat(distance(turn, 200, 360, base.x(), base.y())).isLessThan(16);
        assertThat(Math.IEEEremainder(base.angle() - degrees, 360)).isCloseTo(0, within(5.0));
        assertThat(proposal.joints()).hasSize(2);
        for (int[] end : new int[][] {{110, 110, -45}, {270, 79, 30}}) {
            assertThat(proposal.joints()).anySatisfy(joint -> {
                assertThat(distance(turn, end[0], end[1], joint.x(), joint.y())).isLessThan(24);
                assertThat(Math.IEEEremainder(joint.angle() - degrees - end[2], 360))
                        .isCloseTo(0, within(8.0));
                assertThat(joint.scale()).isCloseTo(16.0 / 24, within(0.08));
            });
        }
    }

    @Test
    void theBaseLiesAboveRootsAndAThickerEndGetsALargerCopy() {
        JointLayout proposal = found(TestPictures.paint(TestPictures.SIDE, graphics -> {
            graphics.fill(TestPictures.fork());
            graphics.fill(TestPictures.stick(200, 260, 340, 190, 10));
            graphics.fillPolygon(new int[] {160, 200, 240}, new int[] {368, 345, 368}, 3);
        }));
        assertThat(proposal.base().y() * TestPictures.SIDE).isBetween(335.0, 355.0);
        assertThat(proposal.joints()).hasSize(3);
        for (Joint joint : proposal.joints()) {
            assertThat(joint.scale() < 0.5).isEqualTo(joint.x() > 0.75);
        }
    }

    @Test
    void aBareStickIsGivenSideShoots() {
        assertThat(found(TestPictures.paint(
                                TestPictures.SIDE,
                                graphics -> graphics.fill(TestPictures.stick(200, 380, 200, 20, 14))))
                        .joints())
                .hasSize(3);
    }

    @Test
    void aProposalWrittenOutGivesTheSamePicture() {
        Assets assets = TestPictures.holding(
                TestPictures.paint(TestPictures.SIDE, graphics -> graphics.fill(TestPictures.fork())));
        Tree tree = TestPictures.tree("image=fork.png");
        Tree written = Link.parse(tree.family().portable(tree, assets).text()).tree();
        assertThat(written.text()).doesNotContain("base=auto", "joints=auto");
        Model model = tree.grow(assets);
        assertThat(TestPictures.draw(written.grow(assets), model.view(), 200).pixels())
                .isEqualTo(TestPictures.draw(model, model.view(), 200).pixels());
        assertThat(tree.family().adjust(written, PhotoFamily.IMAGE, "oak").text())
                .contains("base=auto", "joints=auto");
    }

    private static JointLayout found(Bitmap cutOut) {
        return PhotoFamily.jointLayout(TestPictures.tree("image=fork.png"), TestPictures.holding(cutOut));
    }

    private static double distance(AffineTransform turn, int column, int row, double x, double y) {
        return turn.transform(new Point2D.Double(column, row), null)
                .distance(x * TestPictures.SIDE, y * TestPictures.SIDE);
    }
}
