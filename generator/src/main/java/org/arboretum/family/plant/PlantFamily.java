package org.arboretum.family.plant;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** The plants of Anne M. Burns, "A Garden of Statistically Self-Similar Plants". */
public final class PlantFamily implements Family {
    static final Parameter ODDS = Parameter.shape(
            "odds",
            PlantMessages.oddsLabel(),
            PlantMessages.oddsHelp(),
            Choice.of(PlantMessages::oddsOption, "constant", "ageing"),
            "constant");
    static final Parameter P1 = odds("p1", PlantMessages.p1Label(), PlantMessages.p1Help());
    static final Parameter P2 = odds("p2", PlantMessages.p2Label(), PlantMessages.p2Help());
    static final Parameter P3 = odds("p3", PlantMessages.p3Label(), PlantMessages.p3Help());
    static final Parameter STEPS = Parameter.shape(
            "steps",
            PlantMessages.stepsLabel(),
            PlantMessages.stepsHelp(),
            Range.wholeNumbers(1, 100).slider(1, 24),
            "10");
    static final Parameter CHILDREN = Parameter.shape(
            "children", PlantMessages.childrenLabel(), PlantMessages.childrenHelp(), Range.wholeNumbers(2, 5), "2");
    static final Parameter ANGLE = Parameter.shape(
            "angle",
            PlantMessages.angleLabel(),
            PlantMessages.angleHelp(),
            Range.degrees(0, 180).slider(0, 90),
            "42");
    static final Parameter LEADER =
            Parameter.shape("leader", PlantMessages.leaderLabel(), PlantMessages.leaderHelp(), Choice.SWITCH, "off");
    static final Parameter JITTER = Parameter.detail(
            "jitter", PlantMessages.jitterLabel(), PlantMessages.jitterHelp(), Range.degrees(0, 45), "10");
    static final Parameter CURVE = Parameter.detail(
            "curve", PlantMessages.curveLabel(), PlantMessages.curveHelp(), Range.degrees(0, 90), "22");
    static final Parameter DROOP =
            Parameter.detail("droop", PlantMessages.droopLabel(), PlantMessages.droopHelp(), Range.of(-1, 1), "-0.15");
    static final Parameter SHRINK = Parameter.detail(
            "shrink", PlantMessages.shrinkLabel(), PlantMessages.shrinkHelp(), Range.of(0.4, 1), "0.88");
    static final Parameter THICKNESS = Parameter.detail(
            "thickness",
            PlantMessages.thicknessLabel(),
            PlantMessages.thicknessHelp(),
            Range.of(0.01, 0.8).logarithmicSlider(0.01, 0.8),
            "0.085");
    static final Parameter FLOWER = Parameter.style(
            "flower",
            PlantMessages.flowerLabel(),
            PlantMessages.flowerHelp(),
            Choice.of(PlantMessages::flowerOption, FlowerForm.NAMES),
            "blossom");
    static final Parameter FLOWER_SIZE =
            size("flowersize", PlantMessages.flowersizeLabel(), PlantMessages.flowersizeHelp(), "0.3");
    static final Parameter LEAF = Parameter.style(
            "leaf",
            PlantMessages.leafLabel(),
            PlantMessages.leafHelp(),
            Choice.of(PlantMessages::leafOption, LeafForm.NAMES),
            "oval");
    static final Parameter LEAF_SIZE =
            size("leafsize", PlantMessages.leafsizeLabel(), PlantMessages.leafsizeHelp(), "0.85");
    static final Parameter LEAVES = Parameter.style(
            "leaves", PlantMessages.leavesLabel(), PlantMessages.leavesHelp(), Range.wholeNumbers(0, 6), "1");
    static final Parameter STEMS = Parameter.style(
            "stems",
            PlantMessages.stemsLabel(),
            PlantMessages.stemsHelp(),
            Choice.of(PlantMessages::stemsOption, "plain", "drift", "random"),
            "plain");
    static final Parameter PETALS = colour("petals", PlantMessages.petalsLabel(), PlantMessages.petalsHelp(), "f29db0");
    static final Parameter FOLIAGE =
            colour("foliage", PlantMessages.foliageLabel(), PlantMessages.foliageHelp(), "6f9a5c");
    static final Parameter BARK = colour("bark", PlantMessages.barkLabel(), PlantMessages.barkHelp(), "8a6a45");
    static final Parameter GROUND =
            Parameter.style("ground", PlantMessages.groundLabel(), PlantMessages.groundHelp(), Choice.SWITCH, "on");
    static final Parameter STEP = Parameter.style(
            "step",
            PlantMessages.stepLabel(),
            PlantMessages.stepHelp(),
            Range.wholeNumbers(0, 101).slider(0, 25).orAuto(),
            Range.AUTO);

    private static final List<Parameter> PARAMETERS = List.of(
            ODDS,
            P1,
            P2,
            P3,
            STEPS,
            CHILDREN,
            ANGLE,
            LEADER,
            Parameter.SEED,
            JITTER,
            CURVE,
            DROOP,
            SHRINK,
            THICKNESS,
            FLOWER,
            FLOWER_SIZE,
            PETALS,
            LEAF,
            LEAF_SIZE,
            LEAVES,
            FOLIAGE,
            STEMS,
            BARK,
            GROUND,
            Parameter.background("paper"),
            Moment.GROWTH,
            STEP,
            Moment.SEASON,
            Moment.WIND,
            Moment.GUST);

    @Override
    public String name() {
        return "plant";
    }

    @Override
    public Message title() {
        return PlantMessages.title();
    }

    @Override
    public Message summary() {
        return PlantMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        return Herbarium.ALL;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new PlantModel(tree);
    }

    @Override
    public void check(Tree tree) {
        Odds.check(tree);
    }

    @Override
    public Tree adjust(Tree tree, Parameter parameter, String value) {
        int fate = Odds.PARAMETERS.indexOf(parameter);
        String canonical = parameter.kind().canonical(parameter.name(), value);
        if (fate >= 0 && !canonical.equals(Range.AUTO)) {
            return tree.with(new Odds(tree).moved(fate, Decimals.parse(canonical)));
        }
        Tree moved = tree.with(parameter.name(), value);
        // A marked step would hold the plant still, and the control would seem dead.
        return parameter.equals(Moment.GROWTH) || parameter.equals(STEPS) ? moved.with(STEP.name(), Range.AUTO) : moved;
    }

    @Override
    public boolean uses(Tree tree, Parameter parameter) {
        return switch (parameter.name()) {
            case "p1", "p2", "p3" -> tree.is(ODDS, "constant");
            case "flowersize", "petals" -> !tree.is(FLOWER, "none");
            case "leafsize", "leaves" -> !tree.is(LEAF, "none");
            case "bark" -> tree.is(STEMS, "plain");
            default -> true;
        };
    }

    @Override
    public Message caption(Tree tree) {
        return PlantMessages.caption(tree.value(Parameter.SEED));
    }

    private static Parameter odds(String name, Message label, Message help) {
        return Parameter.shape(name, label, help, Range.of(0, 1).orAuto(), Range.AUTO);
    }

    private static Parameter size(String name, Message label, Message help, String defaultValue) {
        return Parameter.style(name, label, help, Range.of(0.02, 2), defaultValue);
    }

    private static Parameter colour(String name, Message label, Message help, String defaultValue) {
        return Parameter.style(name, label, help, new ColourKind(), defaultValue);
    }
}
