package org.arboretum.site.pictures;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.site.png.Png;
import org.arboretum.site.testing.Images;

/** Stands in for a student's photo: a painted oak twig on a desk of pale boards. */
final class TwigPhoto {
    /** A line up the twig from its foot, as x, y, x, y and so on, in shares of the picture. */
    static final List<Double> STROKE =
            List.of(0.475, 0.88, 0.48, 0.75, 0.48, 0.62, 0.505, 0.42, 0.525, 0.27, 0.54, 0.14);

    private static final int SIDE = 720;
    private static final int BOARD = 190;

    private TwigPhoto() {}

    static byte[] png() {
        BufferedImage desk = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Random noise = new Random(1);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                int board = y / BOARD;
                double ring = 0.35 * y + 3 * Math.sin(x / 170.0 + 2 * board) + 2 * Math.sin(y / 23.0 + x / 310.0);
                double grain = 0.45 + 0.22 * Math.sin(ring) + 0.12 * Math.sin(2.7 * ring) + 0.15 * noise.nextDouble();
                desk.setRGB(x, y, Colours.mix(0xfff6e9cb, 0xffe3c48f, y % BOARD < 2 ? 1 : grain));
            }
        }
        Bitmap twig = Specimen.draw(Link.parse("photo?image=oak&generations=1&background=none"), SIDE, SIDE - 80);
        Graphics2D pen = desk.createGraphics();
        pen.drawImage(Images.imageOf(twig), 0, 40, null);
        return Png.exact(Images.bitmapOf(desk));
    }
}
