package org.arboretum.family.cantor;

import java.util.List;
import org.arboretum.message.CantorMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** Trees made only of forks, in which a branch's width to the power p falls as a Cantor function. They come from TGlad, "A family of fractal trees". */
public final class CantorFamily implements Family {
    static final int MOST_SPLITS = 12;

    static final Parameter C = Parameter.shape(
            "c",
            CantorMessages.cLabel(),
            CantorMessages.cHelp(),
            Range.of(0.01, Proportions.MOST_C).slider(0.05, 0.9).orAuto(),
            Range.AUTO);
    static final Parameter P = Parameter.shape(
            "p",
            CantorMessages.pLabel(),
            CantorMessages.pHelp(),
            Range.of(Proportions.LEAST_P, Proportions.MOST_P).slider(1.1, 2.5).orAuto(),
            Range.AUTO);
    static final Parameter GRADIENT = Parameter.shape(
            "gradient",
            CantorMessages.gradientLabel(),
            CantorMessages.gradientHelp(),
            Range.of(0, 2).slider(0, 1).orAuto(),
            Range.AUTO);
    static final Parameter LOCK = Parameter.shape(
            "lock",
            CantorMessages.lockLabel(),
            CantorMessages.lockHelp(),
            Choice.of(CantorMessages::lockOption, "none", "leonardo", "cantor", "thin", "balanced"),
            "none");
    static final Parameter SPLITS = Parameter.shape(
            "splits",
            CantorMessages.splitsLabel(),
            CantorMessages.splitsHelp(),
            Range.wholeNumbers(0, MOST_SPLITS),
            "7");
    static final Parameter CURLY =
            Parameter.detail("curly", CantorMessages.curlyLabel(), CantorMessages.curlyHelp(), Choice.SWITCH, "off");
    static final Parameter FORKS = Parameter.style(
            "forks",
            CantorMessages.forksLabel(),
            CantorMessages.forksHelp(),
            Choice.of(CantorMessages::forksOption, "filled", "outlined"),
            "filled");
    static final Parameter PALETTE = Parameter.palette("summer");

    private static final List<Parameter> PARAMETERS =
            List.of(C, P, GRADIENT, LOCK, SPLITS, CURLY, FORKS, PALETTE, Parameter.background("white"));

    @Override
    public String name() {
        return "cantor";
    }

    @Override
    public Message title() {
        return CantorMessages.title();
    }

    @Override
    public Message summary() {
        return CantorMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        String paper = "&background=paper&palette=";
        return List.of(
                new Preset(CantorMessages.presetLeonardo(), "c=0.6&p=2" + paper + "summer"),
                new Preset(CantorMessages.presetMeander(), "c=0.52&p=2&splits=9" + paper + "autumn"),
                new Preset(CantorMessages.presetAllTriangles(), "c=0.6&p=2&forks=outlined" + paper + "ocean"),
                new Preset(CantorMessages.presetCurly(), "c=0.56&p=2&curly=on" + paper + "blossom"),
                new Preset(CantorMessages.presetBalanced(), "lock=balanced&gradient=0.12&splits=9" + paper + "summer"),
                new Preset(CantorMessages.presetThinCantor(), "lock=thin&c=1/3&background=night&palette=frost"),
                new Preset(CantorMessages.presetNearlyBare(), "c=0.14&p=1.2&splits=9" + paper + "ink"));
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new CantorModel(tree);
    }

    @Override
    public void check(Tree tree) {
        Solver.solve(tree);
    }

    @Override
    public Tree adjust(Tree tree, Parameter parameter, String value) {
        return Constraints.adjust(tree, parameter, value);
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return Constraints.isFree(tree, parameter);
    }

    @Override
    public boolean ignores(Tree tree, Parameter parameter) {
        return Constraints.isFixed(tree, parameter);
    }

    @Override
    public Message caption(Tree tree) {
        Proportions proportions = Solver.solve(tree);
        return CantorMessages.caption(
                Decimals.roundToDigits(proportions.c(), 3), Decimals.roundToDigits(proportions.p(), 4));
    }
}
