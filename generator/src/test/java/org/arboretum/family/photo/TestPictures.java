package org.arboretum.family.photo;

import static org.arboretum.testing.Pixels.ink;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** Makes pictures with Java2D, and grows trees from them. */
final class TestPictures {
    static final int SIDE = 400;
    static final Color WOOD = new Color(0x503018);

    private TestPictures() {}

    static Bitmap paint(int side, Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(WOOD);
        painter.accept(graphics);
        return new Bitmap(side, side, image.getRGB(0, 0, side, side, null, 0, side));
    }

    static Shape stick(double x0, double y0, double x1, double y1, float width) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                .createStrokedShape(new Line2D.Double(x0, y0, x1, y1));
    }

    /** A stem 24 wide from (200, 360) up to a fork, with arms 16 wide that end at (110, 110) and (270, 79). */
    static Shape fork() {
        Path2D fork = new Path2D.Double(stick(200, 360, 200, 195, 24));
        fork.append(stick(200, 200, 110, 110, 16), false);
        fork.append(stick(200, 200, 270, 79, 16), false);
        return fork;
    }

    static Assets holding(Bitmap picture) {
        GrowthCache cache = new GrowthCache();
        return new Assets() {
            @Override
            public GrowthCache cache() {
                return cache;
            }

            @Override
            public Bitmap picture(String name) {
                return picture;
            }
        };
    }

    static Tree tree(String values) {
        return Link.parse("photo?background=none&" + values).tree();
    }

    static Bitmap draw(Model model, Box view, int side) {
        return Drawing.of(new Scene(model, Viewport.showing(view, side, side), 0));
    }

    /** The opacity on which two pictures disagree, as a share of the second one's. */
    static double mismatch(Bitmap picture, Bitmap truth) {
        return IntStream.range(0, truth.pixels().length)
                        .map(at -> Math.abs((picture.pixels()[at] >>> 24) - (truth.pixels()[at] >>> 24)))
                        .sum()
                / 255.0
                / ink(truth);
    }
}
