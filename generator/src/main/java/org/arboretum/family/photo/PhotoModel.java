package org.arboretum.family.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.boxcount.SelfSimilarTips;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.family.photo.painted.ProceduralTexture;
import org.arboretum.figures.TipDimension;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoMessages;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Colouring;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tips;
import org.arboretum.tree.Tree;

/** One photographic tree. It keeps the subtrees' pictures for the last two sizes that it was drawn at. */
final class PhotoModel implements Model {
    /** The most pixels that all the subtrees' pictures of one size may hold. */
    private static final double MOST_PIXELS = 6e6;

    private final Tree tree;
    private final Rule rule;
    private final List<Message> warnings;
    private final ScaleSums series;
    private final Box bounds;
    private final double dimension;
    private volatile SubtreeTextures latest;
    private volatile SubtreeTextures earlier;

    PhotoModel(Tree tree, Assets assets) {
        this.tree = tree;
        rule = new Rule(tree, assets);
        warnings = BlockLoader.warnings(tree, assets);
        if (rule.children.capped) {
            warnings.add(PhotoMessages.childrenCapped(rule.scales.length));
        }
        series = new ScaleSums(rule.scales, rule.children);
        dimension = series.dimension();
        latest = new SubtreeTextures(rule, rule.generations, 1);
        earlier = latest;
        bounds = latest.bounds();
    }

    @Override
    public Walk walk(RenderTarget target) {
        LevelOfDetail detail = target.detail();
        int count = rule.generationsAt(detail);
        return new PhotoWalk(rule, generations(count, side(count, detail.inPixels(bounds.longerSide()))), target);
    }

    /**
     * Small pictures are quick to make, but more of them must be laid down. Where the dimension passes 2, they also
     * pile up deeper the smaller they are, so such a tree gets larger ones.
     */
    private int side(int count, double pixelsAcross) {
        double wanted = Math.min(pixelsAcross, 2048) * Scalars.clamp((dimension - 1.9) / 2, 0.1, 1.5);
        int side = 64;
        while (side < wanted && 4.0 * side * side * count <= MOST_PIXELS) {
            side *= 2;
        }
        return side;
    }

    private SubtreeTextures generations(int count, int side) {
        SubtreeTextures first = latest;
        SubtreeTextures second = earlier;
        if (first.count == count && first.side == side) {
            return first;
        }
        SubtreeTextures wanted =
                second.count == count && second.side == side ? second : new SubtreeTextures(rule, count, side);
        earlier = first;
        latest = wanted;
        return wanted;
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Map<String, String> findings() {
        return rule.findings.values();
    }

    @Override
    public List<Message> suggestions() {
        return rule.findings.hasReleasedJoints ? List.of(PhotoMessages.tipFull()) : List.of();
    }

    @Override
    public Colouring colouring() {
        return Colouring.CONTINUOUS;
    }

    @Override
    public List<Figure> figures() {
        Count newest = Count.of(1);
        Count all = Count.of(1);
        for (int depth = rule.generations - 2; depth >= 0; depth--) {
            newest = newest.timesPlus(rule.children.count(depth), 0);
            all = all.timesPlus(rule.children.count(depth), 1);
        }
        Figure limit =
                Figure.measure("areaLimit", PhotoMessages.figureAreaLimit(), series.limit(), PhotoMessages::blocks);
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.count("generations", PhotoMessages.figureGenerations(), Count.of(rule.generations)),
                Figure.count("branches", PhotoMessages.figureBranches(), all),
                Figure.count("newestBranches", PhotoMessages.figureNewestBranches(), newest),
                Figure.numbers("scales", PhotoMessages.figureScales(), rule.scales),
                Figure.number("areaRatio", PhotoMessages.figureAreaRatio(), series.areaRatio()),
                Figure.measure(
                        "area", PhotoMessages.figureArea(), series.area(rule.generations), PhotoMessages::blocks),
                Double.isNaN(series.limit())
                        ? new Figure(limit.key(), limit.label(), PhotoMessages.diverges(), limit.json())
                        : limit));
        figures.addAll(TipDimension.figures(dimension, TipDimension.Room.PLANE));
        figures.add(Figure.measure(
                "meanScaleDimension",
                PhotoMessages.figureMeanScaleDimension(),
                series.meanScaleDimension(),
                PhotoMessages::estimatedBound));
        return figures;
    }

    /** The middles of the newest blocks. */
    @Override
    public Tips tips() {
        Affine middle = Affine.scaling(rule.block.texture.width() / 2.0, rule.block.texture.height() / 2.0, 1);
        List<SelfSimilarTips.Level> levels = new ArrayList<>();
        for (int depth = 0; depth < rule.generations - 1; depth++) {
            List<Affine> children = new ArrayList<>();
            for (int joint = 0; joint < rule.scales.length; joint++) {
                if (rule.children.bears(depth, joint)) {
                    children.add(middle.inverse().after(rule.copy(depth, joint)).after(middle));
                }
            }
            levels.add(new SelfSimilarTips.Level(children));
        }
        return new SelfSimilarTips(rule.trunk.after(middle), 0, levels, dimension);
    }

    @Override
    public Message description() {
        boolean painted = rule.block.texture instanceof ProceduralTexture;
        if (rule.generations == 1) {
            return painted ? PhotoMessages.describePaintedBlock() : PhotoMessages.describePictureBlock();
        }
        return Message.sentences(
                painted
                        ? PhotoMessages.describePainted(rule.generations)
                        : PhotoMessages.describePicture(rule.generations),
                rule.children.period() == 1
                        ? PhotoMessages.describeCopies(rule.children.count(0))
                        : PhotoMessages.describeVarying(),
                tree.is(PhotoFamily.MIRROR, "random") ? PhotoMessages.describeMirrored() : Message.EMPTY,
                rule.leaf == null ? Message.EMPTY : PhotoMessages.describeLeaves());
    }

    @Override
    public double chosen(Parameter parameter) {
        return parameter.equals(PhotoFamily.GENERATIONS)
                ? rule.generations
                : parameter.equals(PhotoFamily.LEAN) ? rule.findings.ownLean : Double.NaN;
    }

    @Override
    public List<Animation> animations() {
        double seconds = Math.min(12, 0.5 * rule.generations);
        return List.of(new Animation(
                "growth", CommonMessages.growth(), PhotoFamily.GENERATIONS, 1, rule.generations, seconds, false));
    }
}
