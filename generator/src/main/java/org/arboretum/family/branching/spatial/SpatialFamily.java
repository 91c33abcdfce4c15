package org.arboretum.family.branching.spatial;

import java.util.List;
import org.arboretum.family.branching.BranchingFamily;
import org.arboretum.message.Message;
import org.arboretum.message.SpatialMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.arboretum.tree.Turning;

/** The branching tree T(e, b, α, v) with a twist at every fork, which takes it into the third dimension. */
public final class SpatialFamily implements Family {
    static final Parameter TWIST = Parameter.shape(
            "twist",
            SpatialMessages.twistLabel(),
            SpatialMessages.twistHelp(),
            Range.degrees(-360, 360).slider(0, 180),
            "90");
    static final Parameter YAW = Parameter.style(
            "yaw",
            SpatialMessages.yawLabel(),
            SpatialMessages.yawHelp(),
            Range.degrees(-720, 720).slider(-180, 180),
            "0");
    static final Parameter PITCH = Parameter.style(
            "pitch", SpatialMessages.pitchLabel(), SpatialMessages.pitchHelp(), Range.degrees(-90, 90), "10");
    static final Parameter FOLIAGE = Parameter.style(
            "foliage",
            SpatialMessages.foliageLabel(),
            SpatialMessages.foliageHelp(),
            Choice.of(SpatialMessages::foliageOption, Foliage.LEAVES, Foliage.NEEDLES, Foliage.TWIGS, Foliage.BARE),
            Foliage.LEAVES);
    static final Parameter LEAF = Parameter.style(
            "leaf",
            SpatialMessages.leafLabel(),
            SpatialMessages.leafHelp(),
            Range.of(0.5, 4).logarithmicSlider(0.5, 4),
            "1");
    static final Parameter SHADOW = Parameter.style(
            "shadow",
            SpatialMessages.shadowLabel(),
            SpatialMessages.shadowHelp(),
            Choice.of(SpatialMessages::shadowOption, "on", "off"),
            "on");
    static final Parameter PALETTE = Parameter.palette("summer");

    /** The values that a {@link Crown} does not depend on. */
    static final List<String> OUTSIDE_CROWN = List.of("yaw", "pitch", "shadow", "palette", "background");

    private static final Family FLAT = new BranchingFamily();

    private static final List<Parameter> PARAMETERS = List.of(
            BranchingFamily.E,
            BranchingFamily.B,
            BranchingFamily.ANGLE,
            BranchingFamily.V,
            BranchingFamily.DEPTH,
            TWIST,
            Parameter.shape(
                    "balance",
                    BranchingFamily.BALANCE.label(),
                    BranchingFamily.BALANCE.help(),
                    BranchingFamily.BALANCE.kind(),
                    "0"),
            Parameter.SEED,
            BranchingFamily.FLIP,
            BranchingFamily.TURNS,
            YAW,
            PITCH,
            FOLIAGE,
            LEAF,
            SHADOW,
            PALETTE,
            Parameter.background("white"));

    @Override
    public String name() {
        return "spatial";
    }

    @Override
    public Message title() {
        return SpatialMessages.title();
    }

    @Override
    public Message summary() {
        return SpatialMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        String upright = "&balance=1&background=paper";
        String leader = "&twist=137.5&flip=off" + upright;
        return List.of(
                new Preset(
                        SpatialMessages.presetOak(),
                        "e=2.8&b=1.24&angle=62&v=1.12&depth=20&twist=105&seed=3" + upright),
                new Preset(
                        SpatialMessages.presetMaple(),
                        "e=3.4&b=1.4&angle=52&v=1.15&depth=22&twist=100&flip=off&yaw=40&palette=autumn" + upright),
                new Preset(
                        SpatialMessages.presetCherry(),
                        "e=3&b=1.3&angle=60&v=1.1&depth=20&twist=70&leaf=0.8&palette=3a282b-b0527a-eea0bd-ffe9f0"
                                + upright),
                new Preset(
                        SpatialMessages.presetBirch(),
                        "e=5&b=1.7&angle=42&v=1.11&depth=28&twist=137.5&seed=5&leaf=0.8&palette=d6d2c6-6b7d3a-5f8f34-c9d66b"
                                + upright),
                new Preset(
                        SpatialMessages.presetWinterAsh(),
                        "e=4.5&b=1.35&angle=48&v=1.08&depth=20&twist=100&seed=6&foliage=bare" + upright),
                new Preset(SpatialMessages.presetPoplar(), "e=3&b=2&angle=20&v=1.1&depth=36" + leader),
                new Preset(
                        SpatialMessages.presetStonePine(),
                        "e=4&b=1.15&angle=48&v=1.06&depth=17&twist=100&seed=3&foliage=needles&leaf=1.6&palette=7a4a2e-24422a-2f5c30-7fa050"
                                + upright),
                new Preset(
                        SpatialMessages.presetSpruce(),
                        "e=2&b=2.7&angle=72&v=1.07&depth=70&foliage=needles&leaf=0.85&palette=3b2a20-16382c-1f5238-5d8f55"
                                + leader));
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new SpatialModel(tree, Crown.of(tree, assets.cache()));
    }

    @Override
    public void check(Tree tree) {
        FLAT.check(tree);
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return !parameter.equals(LEAF) || Foliage.hasLeaves(tree.value(FOLIAGE));
    }

    @Override
    public boolean hasMesh() {
        return true;
    }

    @Override
    public Turning turning() {
        return new Turning(YAW, PITCH);
    }

    @Override
    public Message caption(Tree tree) {
        return SpatialMessages.caption(FLAT.caption(tree), Decimals.roundToDigits(tree.number(TWIST), 4));
    }
}
