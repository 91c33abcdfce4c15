package org.arboretum.family.branching;

import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/**
 * The trees T(e, b, α, v) of Ruta, Mio and Damiani, "Leonardo vindicated: Pythagorean trees for minimal
 * reconstruction of the natural branching structures". The defaults are the paper's best tree, T(2g, g, 67°, 1).
 */
public final class BranchingFamily implements Family {
    public static final Parameter E = Parameter.shape(
            "e",
            BranchingMessages.eLabel(),
            BranchingMessages.eHelp(),
            Range.of(0.01, 100).logarithmicSlider(0.1, 20),
            "3.23606797749979");
    public static final Parameter B = Parameter.shape(
            "b",
            BranchingMessages.bLabel(),
            BranchingMessages.bHelp(),
            Range.of(1, 100).logarithmicSlider(1, 10),
            "1.61803398874989");
    public static final Parameter ANGLE = Parameter.shape(
            "angle", BranchingMessages.angleLabel(), BranchingMessages.angleHelp(), Range.degrees(0, 180), "67");
    public static final Parameter V = Parameter.shape(
            "v",
            BranchingMessages.vLabel(),
            BranchingMessages.vHelp(),
            Range.of(0.1, 2).slider(0.6, 1.3),
            "1");
    public static final Parameter DEPTH = Parameter.shape(
            "depth",
            BranchingMessages.depthLabel(),
            BranchingMessages.depthHelp(),
            Range.wholeNumbers(0, 100).slider(0, 40),
            "25");
    public static final Parameter FLIP = Parameter.detail(
            "flip",
            BranchingMessages.flipLabel(),
            BranchingMessages.flipHelp(),
            Choice.of(BranchingMessages::flipOption, "random", "off"),
            "random");
    public static final Parameter TURNS = Parameter.detail(
            "turns",
            BranchingMessages.turnsLabel(),
            BranchingMessages.turnsHelp(),
            Choice.of(BranchingMessages::turnsOption, "triangle", "golden"),
            "triangle");
    public static final Parameter BALANCE = Parameter.detail(
                    "balance", BranchingMessages.balanceLabel(), BranchingMessages.balanceHelp(), Range.of(0, 1), "0")
            .addedLater();
    static final Parameter FORKS = Parameter.style(
            "forks",
            BranchingMessages.forksLabel(),
            BranchingMessages.forksHelp(),
            Choice.of(BranchingMessages::forksOption, "open", "filled"),
            "open");
    static final Parameter PALETTE = Parameter.palette("classic");

    private static final List<Parameter> PARAMETERS = List.of(
            E, B, ANGLE, V, DEPTH, Parameter.SEED, FLIP, TURNS, BALANCE, FORKS, PALETTE, Parameter.background("white"));

    @Override
    public String name() {
        return "branching";
    }

    @Override
    public Message title() {
        return BranchingMessages.title();
    }

    @Override
    public Message summary() {
        return BranchingMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        String filled = "&forks=filled&background=paper&palette=";
        return List.of(
                new Preset(BranchingMessages.presetGoldenTree(), "seed=7" + filled + "summer"),
                new Preset(
                        BranchingMessages.presetPythagoras(),
                        "e=1&b=1&angle=90&depth=16&background=paper&palette=ocean"),
                new Preset(BranchingMessages.presetMaple(), "e=5&b=1.5&angle=90&v=1.1&depth=20" + filled + "autumn"),
                new Preset(BranchingMessages.presetAcacia(), "e=5&b=1&angle=34&v=1&depth=16" + filled + "summer"),
                new Preset(
                        BranchingMessages.presetCherry(),
                        "e=4&b=1.4&angle=72&v=1.05&depth=19&seed=3" + filled + "blossom"),
                new Preset(
                        BranchingMessages.presetWinterElm(),
                        "e=7&b=1.45&angle=50&v=0.95&depth=22&seed=5" + filled + "ink"),
                new Preset(
                        BranchingMessages.presetFernCurl(),
                        "e=1.6&b=2.6&angle=90&depth=40&flip=off&background=night&palette=gold"),
                new Preset(BranchingMessages.presetThePapersBest(), ""));
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new BranchingModel(tree);
    }

    @Override
    public void check(Tree tree) {
        double v = tree.number(V);
        int deepest = v > 1.5 ? 25 : v > 1.3 ? 50 : 100;
        if (tree.whole(DEPTH) > deepest) {
            throw new ValidationException(BranchingMessages.tooDeep(v, deepest));
        }
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return !parameter.equals(Parameter.SEED) || tree.is(FLIP, "random");
    }

    @Override
    public List<String> points() {
        return ForkConstruction.POINTS;
    }

    @Override
    public List<String> measures() {
        return ForkConstruction.MEASURES;
    }

    @Override
    public Construction construction(Tree tree) {
        return new ForkConstruction(new Rule(tree));
    }

    @Override
    public Message caption(Tree tree) {
        return BranchingMessages.caption(brief(tree, E), brief(tree, B), brief(tree, ANGLE), brief(tree, V));
    }

    private static double brief(Tree tree, Parameter parameter) {
        return Decimals.roundToDigits(tree.number(parameter), 4);
    }
}
