package org.arboretum.site.outline;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;

/** The largest shape in rsvg-convert's picture of a file, with its holes filled. It shares no code with the reader. */
final class SeenShape {
    private static final int SIDE = 600;

    final BufferedImage picture;

    private final int width;
    private final int height;
    /** For each pixel, with a margin of one: 1 for the ground, and higher numbers for the shapes. */
    private final int[] labels;

    private final int[] queue;
    private int largest = -1;
    private int largestArea;
    private int allArea;

    SeenShape(BufferedImage picture) {
        this.picture = picture;
        width = picture.getWidth() + 2;
        height = picture.getHeight() + 2;
        labels = new int[width * height];
        queue = new int[labels.length];
        boolean[] clear = new boolean[labels.length];
        for (int i = 0; i < clear.length; i++) {
            int x = i % width - 1;
            int y = i / width - 1;
            clear[i] = x < 0 || y < 0 || x >= width - 2 || y >= height - 2 || picture.getRGB(x, y) >>> 24 < 100;
        }
        flood(0, 1, clear);
        boolean[] anywhere = new boolean[labels.length];
        Arrays.fill(anywhere, true);
        for (int i = 0, label = 2; i < labels.length; i++) {
            if (labels[i] == 0) {
                int area = flood(i, label, anywhere);
                allArea += area;
                largest = area > largestArea ? label : largest;
                largestArea = Math.max(area, largestArea);
                label++;
            }
        }
    }

    /** rsvg-convert's PNG of an SVG text; empty if it refuses the text. */
    static byte[] drawnByRsvg(String svg) throws IOException {
        Process rsvg = new ProcessBuilder("rsvg-convert", "-a", "-w", "" + SIDE, "-h", "" + SIDE)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream in = rsvg.getOutputStream()) {
            in.write(svg.getBytes(StandardCharsets.UTF_8));
        }
        return rsvg.getInputStream().readAllBytes();
    }

    static SeenShape in(byte[] png) throws IOException {
        return new SeenShape(ImageIO.read(new ByteArrayInputStream(png)));
    }

    /** Whether all else in the picture comes to under 2% of it. */
    boolean isSingle() {
        return largestArea > 0.98 * allArea;
    }

    /** The share of their union that this shape and an outline both cover, when the outline is scaled to its box. */
    double overlap(Polygon outline) {
        BufferedImage filled = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = filled.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.translate(1, 1);
        graphics.fill(laidOver(outline));
        int[] covered = filled.getRaster().getPixels(0, 0, width, height, (int[]) null);
        int both = 0;
        int either = 0;
        for (int i = 0; i < labels.length; i++) {
            both += labels[i] == largest && covered[i] > 0 ? 1 : 0;
            either += labels[i] == largest || covered[i] > 0 ? 1 : 0;
        }
        return (double) both / either;
    }

    /** The outline in the picture's pixels. */
    Path2D laidOver(Polygon outline) {
        Rectangle seen = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] == largest) {
                seen.add(i % width - 1, i / width - 1);
            }
        }
        Box box = outline.box();
        double scale = (Math.max(seen.width, seen.height) + 1) / box.longerSide();
        Path2D path = new Path2D.Double();
        for (int i = 0; i < outline.size(); i++) {
            Point corner = outline.corner(i);
            double x = seen.getCenterX() + 0.5 + scale * (corner.x() - (box.x0() + box.x1()) / 2);
            double y = seen.getCenterY() + 0.5 - scale * (corner.y() - (box.y0() + box.y1()) / 2);
            if (i == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        path.closePath();
        return path;
    }

    private int flood(int start, int label, boolean[] open) {
        int count = 0;
        queue[count++] = start;
        labels[start] = label;
        int[] steps = {1, -1, width, -width};
        for (int done = 0; done < count; done++) {
            for (int step : steps) {
                int next = queue[done] + step;
                if (next >= 0 && next < labels.length && labels[next] == 0 && open[next]) {
                    labels[next] = label;
                    queue[count++] = next;
                }
            }
        }
        return count;
    }
}
