package org.arboretum.family.window;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.WindowMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** Trees that fill an outline, after Gao, "Generating a Fractal Tree". */
public final class WindowFamily implements Family {
    static final TextKind OUTLINES = new TextKind(
            WindowMessages.outlineAllowed(),
            50_000,
            Choice.of(WindowMessages::outlineOption, Window.SHAPES),
            TextKind.FileUse.SVG);

    public static final Parameter OUTLINE = Parameter.shape(
            "outline", WindowMessages.outlineLabel(), WindowMessages.outlineHelp(), OUTLINES, "pointed-arch");
    public static final Parameter STEM = Parameter.shape(
            "stem",
            WindowMessages.stemLabel(),
            WindowMessages.stemHelp(),
            new TextKind(
                    WindowMessages.stemAllowed(),
                    60,
                    Choice.of(WindowMessages::stemOption, Window.SIDES),
                    TextKind.FileUse.NONE),
            "bottom");
    static final Parameter AREA = Parameter.shape(
            "area",
            WindowMessages.areaLabel(),
            WindowMessages.areaHelp(),
            Range.of(0.0001, 1).logarithmicSlider(0.0005, 0.5).orAuto(),
            Range.AUTO);
    static final Parameter EXPONENT = Parameter.shape(
            "exponent",
            WindowMessages.exponentLabel(),
            WindowMessages.exponentHelp(),
            Range.of(0.5, 6).slider(1, 4),
            "2");
    static final Parameter THICKNESS = Parameter.detail(
            "thickness",
            WindowMessages.thicknessLabel(),
            WindowMessages.thicknessHelp(),
            Range.of(0.001, 0.3).slider(0.01, 0.15),
            "0.06");
    static final Parameter DEPTH = Parameter.detail(
            "depth",
            WindowMessages.depthLabel(),
            WindowMessages.depthHelp(),
            Range.wholeNumbers(0, Skeleton.DEEPEST).slider(0, 14).orAuto(),
            Range.AUTO);
    static final Parameter STYLE = Parameter.shape(
            "style",
            WindowMessages.styleLabel(),
            WindowMessages.styleHelp(),
            Choice.of(WindowMessages::styleOption, "plain", "leafy", "pieces", "carved", "backlit"),
            "plain");
    static final Parameter LEAF = Parameter.style(
            "leaf",
            WindowMessages.leafLabel(),
            WindowMessages.leafHelp(),
            Range.of(0.025, 0.15).logarithmicSlider(0.035, 0.12),
            "0.055");
    static final Parameter PALETTE = Parameter.palette("autumn");

    private static final List<Parameter> PARAMETERS = List.of(
            OUTLINE, STEM, STYLE, AREA, EXPONENT, THICKNESS, DEPTH, LEAF, PALETTE, Parameter.background("white"));

    @Override
    public String name() {
        return "window";
    }

    @Override
    public Message title() {
        return WindowMessages.title();
    }

    @Override
    public Message summary() {
        return WindowMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        String paper = "&background=paper&palette=";
        String night = "&background=night&palette=";
        return List.of(
                new Preset(
                        WindowMessages.presetStoneScreen(),
                        "outline=lunette&style=carved&thickness=0.075" + night + "gold"),
                new Preset(WindowMessages.presetEveningLight(), "outline=ogee-arch&style=backlit" + night + "autumn"),
                new Preset(
                        WindowMessages.presetMarbleRose(),
                        "outline=circle&style=carved&thickness=0.075" + night + "frost"),
                new Preset(WindowMessages.presetPointedArch(), "outline=pointed-arch" + paper + "summer"),
                new Preset(WindowMessages.presetHeart(), "outline=heart&style=leafy" + paper + "blossom"),
                new Preset(WindowMessages.presetStar(), "outline=star&style=leafy&thickness=0.05" + paper + "autumn"),
                new Preset(
                        WindowMessages.presetStepByStep(), "outline=round-arch&style=pieces&depth=3" + paper + "ocean"),
                new Preset(WindowMessages.presetThePapersRectangle(), "outline=rectangle&area=0.004"));
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new WindowModel(tree, Window.of(tree, assets), assets.cache());
    }

    @Override
    public void check(Tree tree) {
        if (namesFile(tree)) {
            Window.checkStem(tree.value(STEM));
        } else {
            Window.of(tree, Assets.NONE);
        }
    }

    @Override
    public Tree portable(Tree tree, Assets assets) {
        return namesFile(tree)
                ? tree.with(OUTLINE.name(), Window.of(tree, assets).outline().text())
                : tree;
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return !parameter.equals(LEAF) || isScreen(tree);
    }

    @Override
    public Message caption(Tree tree) {
        return isScreen(tree)
                ? WindowMessages.captionScreen(shapeName(tree))
                : WindowMessages.captionTree(shapeName(tree));
    }

    static boolean isScreen(Tree tree) {
        return tree.is(STYLE, "carved") || tree.is(STYLE, "backlit");
    }

    /** The name of a built-in outline, or else "drawn". */
    static String shapeName(Tree tree) {
        String shape = Words.lower(tree.value(OUTLINE));
        return Window.SHAPES.contains(shape) ? shape : "drawn";
    }

    private static boolean namesFile(Tree tree) {
        return OUTLINES.namesFile(tree.value(OUTLINE));
    }
}
