package org.arboretum.site.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;

/** Stands in for a photo: a forked branch against a graded sky, with a red tag on it that someone would erase. */
public final class BranchPhoto {
    /** Places in shares of the picture. */
    static final double TAG_X = 0.56;

    static final double TAG_Y = 0.72;

    /** A stroke from the foot to the end of the left limb, as x, y, x, y and so on. */
    public static final List<Double> STROKE = List.of(0.5, 0.91, 0.505, 0.7, 0.5, 0.56, 0.38, 0.39, 0.27, 0.23);

    private BranchPhoto() {}

    public static BufferedImage of(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        for (int row = 0; row < height; row++) {
            pen.setColor(new Color(0xb0 + 40 * row / height, 0xd0 + 20 * row / height, 0xf0));
            pen.fillRect(0, row, width, 1);
        }
        return withBranch(image, pen);
    }

    /** The same branch on a cloth of many pale colours, with a camera's noise. */
    public static BufferedImage onCloth(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        int[] checks = {0xe8e0c8, 0x78a0d8, 0x88c088, 0xe0e0e8, 0xd8c060};
        Random noise = new Random(1);
        int[] row = new int[3 * width];
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < row.length; i++) {
                int check = checks[(12 * (i / 3) / width + 2 * (9 * y / height)) % checks.length];
                row[i] = ((check >> (16 - 8 * (i % 3))) & 0xff) + noise.nextInt(12);
            }
            image.getRaster().setPixels(0, y, width, 1, row);
        }
        return withBranch(image, image.createGraphics());
    }

    private static BufferedImage withBranch(BufferedImage image, Graphics2D pen) {
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(image.getWidth(), image.getHeight());
        pen.setColor(new Color(0x4a3522));
        limb(pen, 0.07f, 0.5, 0.92, 0.5, 0.55);
        limb(pen, 0.05f, 0.5, 0.55, 0.25, 0.2);
        limb(pen, 0.045f, 0.5, 0.55, 0.72, 0.15);
        pen.setColor(new Color(0xe01010));
        pen.fill(new Ellipse2D.Double(TAG_X - 0.025, TAG_Y - 0.025, 0.05, 0.05));
        pen.dispose();
        return image;
    }

    /** A square one on the cloth, turned a quarter anticlockwise. */
    static BufferedImage onItsSide(int side) {
        BufferedImage upright = onCloth(side, side);
        BufferedImage turned = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                turned.setRGB(y, side - 1 - x, upright.getRGB(x, y));
            }
        }
        return turned;
    }

    private static void limb(Graphics2D pen, float width, double x0, double y0, double x1, double y1) {
        pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(new Line2D.Double(x0, y0, x1, y1));
    }
}
