package org.arboretum.family.photo.painted;

import static org.arboretum.family.photo.painted.LimbPlan.NO_JOINT;
import static org.arboretum.family.photo.painted.LimbPlan.TRUNK;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.block.Polar;

/** The built-in blocks. Published links name them, so they never change. */
public final class PaintedBlocks {
    public static final List<String> BRANCHES =
            List.of("oak", "aspen", "cholla", "twigs", "poinciana", "fathauer-aspen", "fathauer-cholla");
    public static final List<String> LEAVES = List.of("green", "amber", "blossom");

    private static final double GROUND = 1016;
    private static final int BRANCH_SIDE = 384;

    /** The most that a painted block holds. */
    public static final int PIXELS = BRANCH_SIDE * BRANCH_SIDE;

    private PaintedBlocks() {}

    public static JointedBlock paint(String name) {
        return switch (name) {
            case "oak" ->
                branch(
                        new Bark(0x9c8468, 0x241a13, 0x8b8a6c, 10, 0.85, 0, 0),
                        56,
                        List.of(
                                new LimbPlan(TRUNK, 0, 2, 600, -2, 4, 6, 100, NO_JOINT),
                                new LimbPlan(0, 74, -42, 450, 22, 14, 13, 74, 61),
                                new LimbPlan(0, 96, 8, 400, -2, -16, 11, 78, -62),
                                new LimbPlan(0, 84, 56, 400, -26, -14, 11, 62, -52)));
            case "aspen" ->
                branch(
                        aspenBark(),
                        38,
                        List.of(
                                new LimbPlan(TRUNK, 0, 0, 800, 0, 3, 5, 100, -66),
                                new LimbPlan(0, 46, -54, 290, 18, 14, 6, 52, 40),
                                new LimbPlan(0, 55, 54, 290, -18, -14, 6, 50, -38),
                                new LimbPlan(0, 71, -48, 210, 14, 12, 5, 42, 30),
                                new LimbPlan(0, 80, 48, 190, -14, -12, 4, 38, -26),
                                new LimbPlan(0, 90, -42, 120, 10, 8, 2, 30, 20)));
            case "cholla" ->
                branch(
                        chollaBark(),
                        62,
                        List.of(
                                new LimbPlan(TRUNK, 0, 12, 900, -12, 26, 3, 100, 82),
                                new LimbPlan(0, 56, -36, 330, 22, -12, 3, 56, -42)));
            case "twigs" ->
                branch(
                        new Bark(0xcfdc82, 0x4a4620, 0xdcc585, 5, 0.25, 0.4, 0),
                        24,
                        List.of(
                                new LimbPlan(TRUNK, 0, 0, 930, 0, -4, 3, 100, -66),
                                new LimbPlan(0, 58, -70, 400, 6, 2, 3, 70, 60),
                                new LimbPlan(0, 70, 78, 380, -6, -2, 3, 66, 55)));
            case "poinciana" ->
                branch(
                        new Bark(0xa8937a, 0x33271f, 0x857f6c, 6, 0.35, 0.35, 0),
                        50,
                        List.of(
                                new LimbPlan(TRUNK, 0, -2, 520, 2, -6, 4, 100, NO_JOINT),
                                new LimbPlan(0, 76, -64, 480, 26, 6, 12, 70, 50),
                                new LimbPlan(0, 96, -16, 400, 4, 8, 11, 76, 50),
                                new LimbPlan(0, 84, 52, 560, -28, 8, 12, 76, 50),
                                new LimbPlan(3, 40, 16, 420, 20, 6, 9, 58, 50)));
            case "fathauer-aspen" -> fathauerAspen();
            case "fathauer-cholla" -> fathauerCholla();
            case "green" -> leaf(LeafShaders.leaf(0x16331a, 0xa9c45c));
            case "amber" -> leaf(LeafShaders.leaf(0x9c2a12, 0xf7b733));
            default -> leaf(footprint -> (x, y) -> LeafShaders.blossom(x, y, footprint));
        };
    }

    /** It has the area ratio and the dimension that the paper gives for its figure 2. */
    private static JointedBlock fathauerAspen() {
        return branch(
                aspenBark(),
                40,
                List.of(
                        new LimbPlan(TRUNK, 0, -3, 900, 3, -5, 5, 100, -68),
                        new LimbPlan(0, 56, 36, 330, -14, -10, 6, 66, 55),
                        new LimbPlan(0, 52, -52, 330, 16, 14, 6, 30, 16),
                        new LimbPlan(0, 68, -48, 250, 14, 12, 5, 26, -14),
                        new LimbPlan(0, 84, -44, 170, 12, 10, 3, 22, 12),
                        new LimbPlan(0, 42, 62, 220, -14, -14, 4, 20, -9)));
    }

    /** The same for its figure 3. */
    private static JointedBlock fathauerCholla() {
        return branch(
                chollaBark(),
                62,
                List.of(
                        new LimbPlan(TRUNK, 0, 16, 880, -16, 34, 3, 100, 70),
                        new LimbPlan(0, 52, -34, 400, 20, -4, 3, 72, 60)));
    }

    private static Bark aspenBark() {
        return new Bark(0xf6f1e4, 0x2a2622, 0xcfcdb4, 7, 0.1, 0.95, 0);
    }

    private static Bark chollaBark() {
        return new Bark(0xe6d2ab, 0x1d130c, 0xb9ab98, 5, 0.3, 0, 1);
    }

    private static JointedBlock leaf(ProceduralTexture.Shader shader) {
        return new PaintedBlock(
                new Block(new ProceduralTexture(shader, 128)), new JointLayout(new Base(0.5, 0.9, 0), List.of()));
    }

    private static JointedBlock branch(Bark bark, double radius, List<LimbPlan> plans) {
        List<Limb> limbs = new ArrayList<>();
        List<Joint> joints = new ArrayList<>();
        for (LimbPlan plan : plans) {
            double share = plan.alongPercent() / 100.0;
            Limb limb = plan.isTrunk()
                    ? new Limb(
                            plan,
                            512 - Math.sin(plan.heading() / Polar.DEGREES) * plan.length() / 2,
                            GROUND + 1.5 * radius,
                            radius)
                    : new Limb(
                            plan,
                            limbs.get(plan.parent()).xAt(share),
                            limbs.get(plan.parent()).yAt(share),
                            radius);
            limbs.add(limb);
            if (plan.hasJoint()) {
                joints.add(new Joint(
                        limb.xAt(1) / ProceduralTexture.SIDE,
                        limb.yAt(1) / ProceduralTexture.SIDE,
                        plan.endScale(),
                        limb.headingAt(1),
                        plan.scalePercent() < 0));
            }
        }
        Limb trunk = limbs.get(0);
        double foot = 0.9 * Limb.ROOTS * radius / trunk.length;
        Base base = new Base(
                trunk.xAt(foot) / ProceduralTexture.SIDE,
                trunk.yAt(foot) / ProceduralTexture.SIDE,
                trunk.headingAt(foot));
        return new PaintedBlock(
                new Block(new ProceduralTexture(new BranchShader(limbs, bark, GROUND), BRANCH_SIDE)),
                JointLayout.rounded(base, joints));
    }
}
