package org.arboretum.family.photo;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.family.photo.painted.PaintedBlocks;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Choice;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** The trees of Robert Fathauer, "Photographic Fractal Trees": a picture of a branch, set on its own ends again and again. */
public final class PhotoFamily implements Family {
    /** Hosts reduce a picture to this many pixels on its longer side as they read it. */
    public static final int LONGEST_SIDE = 2048;

    /** The value of {@link #JOINTS} that finds a full, upright crown on any picture. */
    static final String FULL = "full";

    public static final Parameter IMAGE = Parameter.shape(
            "image",
            PhotoMessages.imageLabel(),
            PhotoMessages.imageHelp(),
            picture(PhotoMessages::imageAllowed, Choice.of(PhotoMessages::imageOption, PaintedBlocks.BRANCHES)),
            "oak");
    public static final Parameter BASE = Parameter.detail(
            "base", PhotoMessages.baseLabel(), PhotoMessages.baseHelp(), text(PhotoMessages.baseAllowed()), Range.AUTO);
    public static final Parameter JOINTS = Parameter.detail(
            "joints",
            PhotoMessages.jointsLabel(),
            PhotoMessages.jointsHelp(),
            text(PhotoMessages.jointsAllowed()),
            Range.AUTO);
    public static final Parameter TOLERANCE = Parameter.detail(
            "tolerance",
            PhotoMessages.toleranceLabel(),
            PhotoMessages.toleranceHelp(),
            Range.of(0, 100).orAuto(),
            Range.AUTO);
    public static final Parameter KEEP = Parameter.detail(
                    "keep",
                    PhotoMessages.keepLabel(),
                    PhotoMessages.keepHelp(),
                    strokes(PhotoMessages.strokesAllowed()),
                    "")
            .addedLater();
    public static final Parameter DROP = Parameter.detail(
                    "drop",
                    PhotoMessages.dropLabel(),
                    PhotoMessages.dropHelp(),
                    strokes(PhotoMessages.strokesAllowed()),
                    "")
            .addedLater();
    public static final Parameter CROP = Parameter.detail(
                    "crop", PhotoMessages.cropLabel(), PhotoMessages.cropHelp(), text(PhotoMessages.cropAllowed()), "")
            .addedLater();
    static final Parameter LEAF = Parameter.style(
            "leaf",
            PhotoMessages.leafLabel(),
            PhotoMessages.leafHelp(),
            picture(PhotoMessages::leafAllowed, Choice.of(PhotoMessages::leafOption, PaintedBlocks.LEAVES)),
            "");

    static final Parameter GENERATIONS = Parameter.shape(
            "generations",
            PhotoMessages.generationsLabel(),
            PhotoMessages.generationsHelp(),
            Range.wholeNumbers(1, Rule.MOST_GENERATIONS).slider(1, 24).orAuto(),
            Range.AUTO);
    static final Parameter SCALE = Parameter.shape(
            "scale",
            PhotoMessages.scaleLabel(),
            PhotoMessages.scaleHelp(),
            Range.of(0.25, 2).slider(0.6, 1.25),
            "1");
    static final Parameter CURL = Parameter.shape(
            "curl",
            PhotoMessages.curlLabel(),
            PhotoMessages.curlHelp(),
            Range.degrees(-180, 180).slider(-45, 45),
            "0");
    static final Parameter MIRROR = Parameter.shape(
            "mirror",
            PhotoMessages.mirrorLabel(),
            PhotoMessages.mirrorHelp(),
            Choice.of(PhotoMessages::mirrorOption, "fixed", "random"),
            "fixed");
    public static final Parameter LEAN = Parameter.detail(
            "lean",
            PhotoMessages.leanLabel(),
            PhotoMessages.leanHelp(),
            Range.degrees(-180, 180).orAuto(),
            Range.AUTO);
    static final Parameter CHILDREN = Parameter.detail(
                    "children",
                    PhotoMessages.childrenLabel(),
                    PhotoMessages.childrenHelp(),
                    new TextKind(
                            PhotoMessages.childrenAllowed(),
                            2 * Rule.MOST_GENERATIONS,
                            Choice.of(PhotoMessages::childrenOption, Children.ALL, Children.RANDOM),
                            TextKind.FileUse.NONE),
                    Children.ALL)
            .addedLater();
    static final Parameter STALK = Parameter.detail(
                    "stalk",
                    PhotoMessages.stalkLabel(),
                    PhotoMessages.stalkHelp(),
                    text(PhotoMessages.baseAllowed()),
                    Range.AUTO)
            .addedLater();
    static final Parameter TINT =
            Parameter.style("tint", PhotoMessages.tintLabel(), PhotoMessages.tintHelp(), new ColourKind(), "none");
    static final Parameter TINTING = Parameter.style(
            "tinting", PhotoMessages.tintingLabel(), PhotoMessages.tintingHelp(), Range.of(0, 1), "0.85");
    static final Parameter LEAF_SIZE = Parameter.style(
            "leafsize",
            PhotoMessages.leafsizeLabel(),
            PhotoMessages.leafsizeHelp(),
            Range.of(0.1, 20).logarithmicSlider(0.5, 8),
            "3");

    private static final List<Parameter> PARAMETERS = List.of(
            IMAGE,
            GENERATIONS,
            SCALE,
            CURL,
            MIRROR,
            CHILDREN,
            Parameter.SEED,
            BASE,
            JOINTS,
            KEEP,
            DROP,
            CROP,
            TOLERANCE,
            LEAN,
            TINT,
            TINTING,
            LEAF,
            LEAF_SIZE,
            STALK,
            Parameter.background("paper"));

    /** The tree's picture as it is before it is cut out. A painted block is painted, on a transparent ground. */
    public static Bitmap picture(Tree tree, Assets assets) {
        return isPainted(tree)
                ? BlockLoader.image(tree, assets).block().texture.bitmap(1)
                : assets.picture(tree.value(IMAGE));
    }

    /** The base and joints that a tree grows by: those it gives, and found ones where it says auto. */
    public static JointLayout jointLayout(Tree tree, Assets assets) {
        return new Findings(tree, assets).layout;
    }

    /** The cut-out of the file that the tree's image names. It refuses nothing, but says what it doubts. */
    public static Cutout cutout(Tree tree, Assets assets) {
        return BlockLoader.cutoutToPin(tree, assets);
    }

    /** The tree with its base, joints and lean to be found afresh, as they are for a new picture. */
    public static Tree newTree(Tree tree) {
        String joints = isPainted(tree) ? Range.AUTO : FULL;
        return tree.with(Map.of(BASE.name(), Range.AUTO, JOINTS.name(), joints, LEAN.name(), Range.AUTO));
    }

    /** The tree on another base, from which its joints are found again. */
    public static Tree withBase(Tree tree, Base base) {
        return tree.with(Map.of(BASE.name(), base.text(), JOINTS.name(), isPainted(tree) ? tree.value(JOINTS) : FULL));
    }

    /** Whether the tree leaves its joints to be found. */
    public static boolean findsJoints(Tree tree) {
        return tree.isAuto(JOINTS) || tree.is(JOINTS, FULL);
    }

    /** The strokes, crop and tolerance that a tree gives. */
    public static CutoutHints cutoutHints(Tree tree) {
        return CutoutHints.parse(tree.value(KEEP), tree.value(DROP), tree.value(CROP), tree.value(TOLERANCE));
    }

    @Override
    public String name() {
        return "photo";
    }

    @Override
    public Message title() {
        return PhotoMessages.title();
    }

    @Override
    public Message summary() {
        return PhotoMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(PhotoMessages.presetPaintedOak(), "tint=55832f"),
                new Preset(PhotoMessages.presetPaintedAspen(), "image=aspen&background=black"),
                new Preset(PhotoMessages.presetPaintedSpiral(), "image=cholla&tint=ffd27a&background=night"),
                new Preset(
                        PhotoMessages.presetPaintedFlameTree(),
                        "image=poinciana&mirror=random&seed=2&scale=1.06&tint=d93a16"),
                new Preset(
                        PhotoMessages.presetPaintedCherry(),
                        "leaf=blossom&generations=9&mirror=random&seed=3&background=night"),
                new Preset(PhotoMessages.presetPaintedTwigs(), "image=twigs&generations=16&background=black"));
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new PhotoModel(tree, assets);
    }

    @Override
    public void check(Tree tree) {
        if (tree.value(IMAGE).isEmpty()) {
            throw new ValidationException(PhotoMessages.noImage(String.join(", ", PaintedBlocks.BRANCHES)));
        }
        cutoutHints(tree);
        if (!tree.isAuto(BASE)) {
            Base.parse(tree.value(BASE));
        }
        if (!tree.isAuto(STALK)) {
            Base.parse(STALK.name(), tree.value(STALK));
        }
        Children.counts(tree.value(CHILDREN));
        if (!findsJoints(tree)) {
            Joint.parseAll(tree.value(JOINTS));
        }
    }

    /** What was given for one picture means nothing on another. */
    @Override
    public Tree adjust(Tree tree, Parameter parameter, String value) {
        Tree changed = tree.with(parameter.name(), value);
        if (!changed.is(LEAF, tree.value(LEAF))) {
            return changed.with(STALK.name(), Range.AUTO);
        }
        return changed.is(IMAGE, tree.value(IMAGE)) ? changed : newTree(changed.with(CutoutHints.NONE.values()));
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return switch (parameter.name()) {
            case "seed" -> tree.is(MIRROR, "random") || tree.is(CHILDREN, Children.RANDOM);
            case "keep", "drop", "crop" -> !isPainted(tree);
            case "tolerance" -> !isPainted(tree) && tree.is(KEEP, "") && tree.is(DROP, "");
            case "tinting" -> !tree.is(TINT, "none");
            case "stalk" -> BlockLoader.namesFile(LEAF, tree);
            case "leafsize" -> !tree.is(LEAF, "");
            default -> true;
        };
    }

    @Override
    public Tree withFindings(Tree tree, Assets assets) {
        // A painted block's base and joints are part of its design.
        boolean found = !isPainted(tree) || BlockLoader.namesFile(LEAF, tree);
        return found ? tree.with(new Findings(tree, assets).values()) : tree;
    }

    @Override
    public Message caption(Tree tree) {
        String image = tree.value(IMAGE);
        return isPainted(tree)
                ? PhotoMessages.captionPainted(image)
                : PhotoMessages.captionFile(image.substring(image.lastIndexOf('/') + 1));
    }

    static boolean isPainted(Tree tree) {
        return PaintedBlocks.BRANCHES.contains(tree.value(IMAGE));
    }

    private static TextKind picture(Function<String, Message> allowed, Choice painted) {
        return new TextKind(
                allowed.apply(String.join(", ", painted.options())), 1000, painted, TextKind.FileUse.PICTURE);
    }

    private static TextKind strokes(Message allowed) {
        return new TextKind(allowed, Stroke.LONGEST_TEXT, Choice.NONE, TextKind.FileUse.NONE);
    }

    private static TextKind text(Message allowed) {
        return new TextKind(allowed, 2000, Choice.NONE, TextKind.FileUse.NONE);
    }
}
