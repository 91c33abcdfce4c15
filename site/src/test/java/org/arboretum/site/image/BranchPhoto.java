package org.arboretum.site.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;

/** Stands in for a photo: a forked branch against a graded sky, with a red tag on it that someone would erase. */
public final class BranchPhoto {
    /** Places in shares of the picture. */
    static final double TAG_X = 0.56;

    static final double TAG_Y = 0.72;

    private BranchPhoto() {}

    public static BufferedImage of(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        for (int row = 0; row < height; row++) {
            pen.setColor(new Color(0xb0 + 40 * row / height, 0xd0 + 20 * row / height, 0xf0));
            pen.fillRect(0, row, width, 1);
        }
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(width, height);
        pen.setColor(new Color(0x4a3522));
        limb(pen, 0.07f, 0.5, 0.92, 0.5, 0.55);
        limb(pen, 0.05f, 0.5, 0.55, 0.25, 0.2);
        limb(pen, 0.045f, 0.5, 0.55, 0.72, 0.15);
        pen.setColor(new Color(0xe01010));
        pen.fill(new Ellipse2D.Double(TAG_X - 0.025, TAG_Y - 0.025, 0.05, 0.05));
        pen.dispose();
        return image;
    }

    /** A square one, turned a quarter anticlockwise. */
    static BufferedImage onItsSide(int side) {
        BufferedImage upright = of(side, side);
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
