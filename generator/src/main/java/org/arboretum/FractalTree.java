package org.arboretum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.ParsedLink;
import org.arboretum.link.StillFrame;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.InfoJson;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/**
 * The library's way in: one tree of any family. It never changes, and any number of threads may use it. Every method
 * throws {@link BadInputException} for a name, value or size that is not allowed.
 */
public final class FractalTree {
    private final ParsedLink parsed;
    private final Map<String, Bitmap> pictures;

    /** Shared with the trees that are made from this one, and freed with the last of them. */
    private final GrowthCache cache;

    private FractalTree(ParsedLink parsed, Map<String, Bitmap> pictures, GrowthCache cache) {
        this.parsed = parsed;
        this.pictures = pictures;
        this.cache = cache;
    }

    /**
     * Reads the text form, such as {@code branching?e=5&b=1.5}, or a whole link. A link's view is used, and so is the
     * frame at which it holds an animation. Its other options are named in its {@link #warnings}.
     */
    public static FractalTree parse(String text) {
        return new FractalTree(ParsedLink.of(text).requiring(LinkOption.VIEW), Map.of(), new GrowthCache());
    }

    /** This tree with one value changed. */
    public FractalTree with(String name, String value) {
        return withLink(parsed.link().withTree(parsed.link().tree().with(name, value)));
    }

    /** This tree, drawn so that it shows this part of its own plane, in which y points up. */
    public FractalTree withView(double x0, double y0, double x1, double y1) {
        Box shown = new Box(x0, y0, x1, y1).checkedAsView(x0 + "," + y0 + "," + x1 + "," + y1);
        return withLink(parsed.link().withView(shown));
    }

    /** This tree with the picture that one of its values names: rows from the top, each pixel 0xAARRGGBB. */
    public FractalTree withPicture(String name, int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || pixels.length != (double) width * height) {
            throw new ValidationException(ValueMessages.pixelCount(pixels.length, width + "x" + height));
        }
        Map<String, Bitmap> more = new HashMap<>(pictures);
        more.put(name, new Bitmap(width, height, Arrays.copyOf(pixels, pixels.length)));
        return new FractalTree(parsed, more, cache);
    }

    /** The text form, with every value spelled out. */
    public String text() {
        return parsed.link().tree().text();
    }

    /** The tight bounds: x0, y0, x1, y1. */
    public double[] bounds() {
        Box bounds = frame().model().bounds();
        return new double[] {bounds.x0(), bounds.y0(), bounds.x1(), bounds.y1()};
    }

    /** The JSON that the {@code info} command prints. */
    public String info() {
        StillFrame frame = frame();
        return InfoJson.json(frame.tree(), frame.model());
    }

    /** Sentences on any ignored option of the link, and on any limit that cut the tree's growth short. */
    public List<String> warnings() {
        List<String> english = new ArrayList<>();
        warningsOf(frame()).forEach(warning -> english.add(warning.english()));
        return List.copyOf(english);
    }

    /** Draws the tree on the calling thread. */
    public TreePicture draw(int width, int height) {
        StillFrame frame = frame();
        Drawing drawing = new Drawing(scene(frame, width, height), Quality.FULL, new TilePainter());
        Bitmap bitmap = drawing.finish();
        List<Message> warnings = warningsOf(frame);
        if (drawing.coarsened()) {
            warnings.add(Drawing.COARSENED);
        }
        return new TreePicture(bitmap, warnings);
    }

    /** The text of an SVG file. Its {@code desc} element names any detail that was left out. */
    public String svg(int width, int height) {
        StillFrame frame = frame();
        return new SvgDrawing(scene(frame, width, height))
                .finish()
                .text(frame.tree().family().caption(frame.tree()).english(), Language.ENGLISH);
    }

    @Override
    public String toString() {
        return text();
    }

    private FractalTree withLink(Link link) {
        return new FractalTree(new ParsedLink(link, parsed.written(), parsed.invalid()), pictures, cache);
    }

    private static List<Message> warningsOf(StillFrame frame) {
        List<Message> warnings = new ArrayList<>(frame.warnings());
        warnings.addAll(frame.model().warnings());
        return warnings;
    }

    private static Scene scene(StillFrame frame, int width, int height) {
        return Scene.of(frame.tree(), frame.model(), frame.view(), width, height);
    }

    private StillFrame frame() {
        return StillFrame.of(parsed, this::grow, LinkOption.VIEW, LinkOption.PLAY);
    }

    private Model grow(Tree tree) {
        return tree.grow(new Assets() {
            @Override
            public Bitmap picture(String name) {
                Bitmap given = pictures.get(name);
                return given != null ? given : Assets.super.picture(name);
            }

            @Override
            public GrowthCache cache() {
                return cache;
            }
        });
    }
}
