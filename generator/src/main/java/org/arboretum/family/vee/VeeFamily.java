package org.arboretum.family.vee;

import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.message.Message;
import org.arboretum.message.VeeMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** The V trees of Gao, "Generating a Fractal Tree". The default ratio and shortest length are the paper's. */
public final class VeeFamily implements Family {
    static final Parameter ANGLE =
            Parameter.shape("angle", VeeMessages.angleLabel(), VeeMessages.angleHelp(), Range.degrees(0, 180), "60");
    static final Parameter RATIO = Parameter.shape(
            "ratio",
            VeeMessages.ratioLabel(),
            VeeMessages.ratioHelp(),
            Range.of(0.1, 1).slider(0.3, 0.85),
            "0.5");
    static final Parameter EXPONENT = Parameter.shape(
            "exponent",
            VeeMessages.exponentLabel(),
            VeeMessages.exponentHelp(),
            Range.of(0.5, 6).slider(1, 4),
            "2");
    static final Parameter SHORTEST = Parameter.shape(
            "shortest",
            VeeMessages.shortestLabel(),
            VeeMessages.shortestHelp(),
            Range.of(0.00001, 1).logarithmicSlider(0.005, 0.5),
            "0.111111111111111");
    static final Parameter THICKNESS = Parameter.detail(
            "thickness",
            VeeMessages.thicknessLabel(),
            VeeMessages.thicknessHelp(),
            Range.of(0.001, 1).slider(0.01, 0.4),
            "0.1");
    static final Parameter DEPTH = Parameter.detail(
            "depth",
            VeeMessages.depthLabel(),
            VeeMessages.depthHelp(),
            Range.wholeNumbers(0, 15).slider(0, 13),
            "12");
    static final Parameter UPRIGHT =
            Parameter.detail("upright", VeeMessages.uprightLabel(), VeeMessages.uprightHelp(), Choice.SWITCH, "off");
    static final Parameter PALETTE = Parameter.palette("autumn");

    private static final List<Parameter> PARAMETERS = List.of(
            ANGLE, RATIO, EXPONENT, SHORTEST, THICKNESS, DEPTH, UPRIGHT, PALETTE, Parameter.background("white"));

    @Override
    public String name() {
        return "vee";
    }

    @Override
    public Message title() {
        return VeeMessages.title();
    }

    @Override
    public Message summary() {
        return VeeMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        String fine = "&shortest=0.005&background=paper&palette=";
        return List.of(
                new Preset(VeeMessages.presetCanopy(), "angle=46&ratio=0.75&thickness=0.16" + fine + "summer"),
                new Preset(VeeMessages.presetGolden(), "angle=120&ratio=0.618&exponent=1.6" + fine + "autumn"),
                new Preset(VeeMessages.presetHTree(), "angle=180&ratio=0.707&depth=10" + fine + "ocean"),
                new Preset(
                        VeeMessages.presetCandelabra(),
                        "upright=on&angle=80&ratio=0.55&thickness=0.06" + fine + "blossom"),
                new Preset(VeeMessages.presetThePapersV(), "upright=on"));
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new VeeModel(tree);
    }

    @Override
    public List<String> points() {
        return VeeConstruction.POINTS;
    }

    @Override
    public List<String> measures() {
        return VeeConstruction.MEASURES;
    }

    @Override
    public Construction construction(Tree tree) {
        return new VeeConstruction(tree);
    }

    @Override
    public Message caption(Tree tree) {
        return VeeMessages.caption(
                Decimals.roundToDigits(tree.number(ANGLE), 4), Decimals.roundToDigits(tree.number(RATIO), 3));
    }
}
