package org.arboretum.family.plant.artwork;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;

/** The values that decide how a plant's nodes are laid out and painted. */
public final class ArtworkParameters {
    // The forms do not hold their own names, or every start would shape every leaf just to read a link.
    public static final List<String> LEAF_NAMES =
            List.of("none", "oval", "willow", "heart", "oak", "maple", "ginkgo", "rose", "fern", "weeping", "tendril");
    public static final List<String> FLOWER_NAMES =
            List.of("none", "disc", "blossom", "daisy", "poppy", "rose", "star", "bell", "berry");

    public static final Parameter ANGLE = Parameter.shape(
            "angle",
            PlantMessages.angleLabel(),
            PlantMessages.angleHelp(),
            Range.degrees(0, 180).slider(0, 90),
            "42");
    public static final Parameter JITTER = Parameter.detail(
            "jitter", PlantMessages.jitterLabel(), PlantMessages.jitterHelp(), Range.degrees(0, 45), "10");
    public static final Parameter CURVE = Parameter.detail(
            "curve", PlantMessages.curveLabel(), PlantMessages.curveHelp(), Range.degrees(0, 90), "22");
    public static final Parameter DROOP =
            Parameter.detail("droop", PlantMessages.droopLabel(), PlantMessages.droopHelp(), Range.of(-1, 1), "-0.15");
    public static final Parameter SHRINK = Parameter.detail(
            "shrink", PlantMessages.shrinkLabel(), PlantMessages.shrinkHelp(), Range.of(0.4, 1), "0.88");
    public static final Parameter THICKNESS = Parameter.detail(
            "thickness",
            PlantMessages.thicknessLabel(),
            PlantMessages.thicknessHelp(),
            Range.of(0.01, 0.8).logarithmicSlider(0.01, 0.8),
            "0.085");
    public static final Parameter FLOWER = Parameter.style(
            "flower",
            PlantMessages.flowerLabel(),
            PlantMessages.flowerHelp(),
            Choice.of(PlantMessages::flowerOption, FLOWER_NAMES),
            "blossom");
    public static final Parameter FLOWER_SIZE =
            size("flowersize", PlantMessages.flowersizeLabel(), PlantMessages.flowersizeHelp(), "0.3");
    public static final Parameter LEAF = Parameter.style(
            "leaf",
            PlantMessages.leafLabel(),
            PlantMessages.leafHelp(),
            Choice.of(PlantMessages::leafOption, LEAF_NAMES),
            "oval");
    public static final Parameter LEAF_SIZE =
            size("leafsize", PlantMessages.leafsizeLabel(), PlantMessages.leafsizeHelp(), "0.85");
    public static final Parameter LEAVES = Parameter.style(
            "leaves", PlantMessages.leavesLabel(), PlantMessages.leavesHelp(), Range.wholeNumbers(0, 6), "1");
    public static final Parameter STEMS = Parameter.style(
            "stems",
            PlantMessages.stemsLabel(),
            PlantMessages.stemsHelp(),
            Choice.of(PlantMessages::stemsOption, "plain", "drift", "random"),
            "plain");
    public static final Parameter PETALS =
            colour("petals", PlantMessages.petalsLabel(), PlantMessages.petalsHelp(), "f29db0");
    public static final Parameter FOLIAGE =
            colour("foliage", PlantMessages.foliageLabel(), PlantMessages.foliageHelp(), "6f9a5c");
    public static final Parameter BARK = colour("bark", PlantMessages.barkLabel(), PlantMessages.barkHelp(), "8a6a45");
    public static final Parameter GROUND =
            Parameter.style("ground", PlantMessages.groundLabel(), PlantMessages.groundHelp(), Choice.SWITCH, "on");

    private ArtworkParameters() {}

    private static Parameter size(String name, Message label, Message help, String defaultValue) {
        return Parameter.style(name, label, help, Range.of(0.02, 2), defaultValue);
    }

    private static Parameter colour(String name, Message label, Message help, String defaultValue) {
        return Parameter.style(name, label, help, new ColourKind(), defaultValue);
    }
}
