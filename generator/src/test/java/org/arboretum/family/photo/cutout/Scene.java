package org.arboretum.family.photo.cutout;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/** A made-up photograph of a twig, with uneven light, noise and JPEG's losses, whose true cut-out is known. */
final class Scene {
    static final int WIDTH = 520;
    static final int HEIGHT = 390;

    enum Setting {
        WALL,
        SHEET,
        LINED_SHEET,
        DESK,
        GRASS,
        CLOUDS,
        HARD_SHADOW,
        GROUND
    }

    final Bitmap photo;
    final Bitmap twig;

    /** The column and row of each knot, from the foot to the tip of the leading shoot. */
    private final List<double[]> stem = new ArrayList<>();

    private final Random random;

    Scene(Setting setting, int seed) {
        this(setting, seed, false);
    }

    /** @param grey whether the bark has the hue of a shadow on paper, or is brown */
    Scene(Setting setting, int seed, boolean grey) {
        random = new Random(seed * 7919L + setting.ordinal());
        BufferedImage wood = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
        limb(graphics(wood), WIDTH * between(0.45, 0.55), HEIGHT * 0.87, between(-0.2, 0.2), 3, true);
        twig = bitmap(wood);
        Color bark = grey ? new Color(116, 114, 110) : new Color(70 + random.nextInt(25), 52 + random.nextInt(12), 42);
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int colour = Colours.mix(0, bark.getRGB(), between(0.7, 1.3));
            twig.pixels()[at] = twig.pixels()[at] & Colours.OPAQUE | colour & 0xffffff;
        }
        photo = photographed(bitmap(backdrop(setting)), setting == Setting.HARD_SHADOW ? 0.45 : 0);
    }

    /** A stroke up the stem, which swings so many pixels to either side of it. */
    CutoutHints stroke(double wobble) {
        double[] places = new double[2 * stem.size()];
        for (int i = 0; i < stem.size(); i++) {
            places[2 * i] = (stem.get(i)[0] + wobble * Math.sin(1.3 * i + 1)) / WIDTH;
            places[2 * i + 1] = stem.get(i)[1] / HEIGHT;
        }
        return new CutoutHints(List.of(new Stroke(places)), List.of(), CropBox.WHOLE, Double.NaN);
    }

    /** The intersection over the union of a cut-out of any size and the true one. */
    double overlap(Bitmap cut) {
        int both = 0;
        int either = 0;
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int found = cut.at(at % WIDTH * cut.width() / WIDTH, at / WIDTH * cut.height() / HEIGHT) >>> 31;
            both += found & twig.pixels()[at] >>> 31;
            either += found | twig.pixels()[at] >>> 31;
        }
        return (double) both / either;
    }

    static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    static Bitmap bitmap(BufferedImage image) {
        int width = image.getWidth();
        return new Bitmap(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private void limb(Graphics2D graphics, double fromX, double fromY, double heading, int forks, boolean leads) {
        double x = fromX;
        double y = fromY;
        double angle = heading;
        graphics.setStroke(new BasicStroke(3 + 4 * forks, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int knot = 0; knot < 4; knot++) {
            if (leads) {
                stem.add(new double[] {x, y});
            }
            angle += between(-0.15, 0.15);
            double length = 13 + 3 * forks;
            Line2D line = new Line2D.Double(x, y, x + length * Math.sin(angle), y - length * Math.cos(angle));
            graphics.draw(line);
            x = line.getX2();
            y = line.getY2();
        }
        if (forks > 0) {
            int side = forks % 2 * 2 - 1;
            limb(graphics, x, y, angle + side * between(0.1, 0.3), forks - 1, leads);
            limb(graphics, x, y, angle - side * between(0.6, 0.9), forks - 1, false);
        }
    }

    private BufferedImage backdrop(Setting setting) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = graphics(image);
        switch (setting) {
            case WALL, HARD_SHADOW -> fill(graphics, 0xe4e0d8, 0);
            case DESK -> desk(graphics);
            case SHEET, LINED_SHEET -> {
                desk(graphics);
                graphics.rotate(between(-0.06, 0.06), WIDTH / 2.0, HEIGHT / 2.0);
                graphics.setColor(new Color(0xeeeeea));
                graphics.fillRect(60, 25, WIDTH - 120, HEIGHT - 50);
                graphics.setColor(new Color(0xb4c4dc));
                for (int y = 45; setting == Setting.LINED_SHEET && y < HEIGHT - 30; y += 18) {
                    graphics.drawLine(60, y, WIDTH - 60, y);
                }
            }
            case GRASS -> grass(graphics, 0);
            case CLOUDS, GROUND -> {
                fill(graphics, 0x5a8cd8, 0);
                graphics.setColor(new Color(255, 255, 255, 14));
                for (int puff = 0; puff < (setting == Setting.CLOUDS ? 900 : 0); puff++) {
                    double x = puff % 9 * 0.125 + between(-0.08, 0.08);
                    double y = puff % 9 * 0.41 % 1 + between(-0.1, 0.1);
                    graphics.fillOval((int) (x * WIDTH) - 35, (int) (y * HEIGHT) - 20, 70, 40);
                }
                grass(graphics, setting == Setting.GROUND ? (int) (HEIGHT * between(0.74, 0.84)) : 2 * HEIGHT);
            }
        }
        return image;
    }

    private static void fill(Graphics2D graphics, int colour, int top) {
        graphics.setColor(new Color(colour));
        graphics.fillRect(0, top, WIDTH, HEIGHT);
    }

    private void desk(Graphics2D graphics) {
        fill(graphics, 0xc89858, 0);
        for (int line = 0; line < 500; line++) {
            graphics.setColor(new Color(line % 2 == 0 ? 0x50905820 : 0x50e8c080, true));
            double x = between(-100, WIDTH);
            double y = between(-20, HEIGHT);
            graphics.draw(new Line2D.Double(x, y, x + 200, y + between(10, 20)));
        }
    }

    private void grass(Graphics2D graphics, int top) {
        fill(graphics, 0x407020, top);
        graphics.setStroke(new BasicStroke(2));
        for (int blade = 0; blade < 14 * (HEIGHT - top); blade++) {
            graphics.setColor(new Color(Colours.mix(0x38681c, 0x98c850, random.nextDouble())));
            double x = between(0, WIDTH);
            double y = between(top + 10, HEIGHT + 10);
            graphics.draw(new Line2D.Double(x, y, x + between(-6, 6), y - 12));
        }
    }

    private Bitmap photographed(Bitmap backdrop, double shadow) {
        int offset = 6 * WIDTH + 11;
        int[] pixels = IntStream.range(0, WIDTH * HEIGHT)
                .map(at -> {
                    double shade = at < offset ? 0 : shadow * Colours.alpha(twig.pixels()[at - offset]) / 255;
                    int behind = Colours.mix(backdrop.pixels()[at], 0, shade);
                    int colour = Colours.mix(behind, twig.pixels()[at], Colours.alpha(twig.pixels()[at]) / 255.0);
                    double fromMiddle =
                            Math.hypot(at % WIDTH - WIDTH / 2.0, (double) at / WIDTH - HEIGHT / 2.0) / WIDTH;
                    return Colours.mix(0, colour, between(0.985, 1.015) - 0.35 * fromMiddle * fromMiddle);
                })
                .toArray();
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ImageIO.write(image, "jpg", file);
            return bitmap(ImageIO.read(new ByteArrayInputStream(file.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
