package org.arboretum.family.photo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;

/** Draws things that a class might photograph, by chance, each with a known foot. */
public final class DrawnSubjects {
    private static final int SIDE = 320;

    public enum Kind {
        FORKED_TWIG,
        STICK_WITH_SHOOTS,
        LEAFY_SPRIG,
        FLOWER,
        BROCCOLI,
        HAND,
        STANDING_TREE
    }

    /**
     * A cut-out. Its foot and its size are in shares of the picture's side.
     *
     * @param angle the way that it grows, in degrees clockwise from up
     */
    public record Subject(Bitmap picture, double x, double y, double angle, double size) {}

    private final Random random;
    private final List<Shape> wood = new ArrayList<>();
    private final List<Shape> green = new ArrayList<>();

    private DrawnSubjects(int seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
    }

    /** Half of them stand within 30° of upright, and the rest lie any way. One in four has its stem cut by the edge. */
    public static Subject of(Kind kind, int seed) {
        DrawnSubjects drawing = new DrawnSubjects(seed);
        switch (kind) {
            case FORKED_TWIG -> drawing.fork(new Point2D.Double(), 0, 1, drawing.between(0.03, 0.16), 1 + seed % 4);
            case STICK_WITH_SHOOTS -> drawing.stick(false);
            case LEAFY_SPRIG -> drawing.stick(true);
            case FLOWER -> drawing.flower();
            case BROCCOLI -> drawing.broccoli();
            case HAND -> drawing.hand();
            case STANDING_TREE -> drawing.tree();
        }
        return drawing.photographed(kind == Kind.STANDING_TREE);
    }

    private void fork(Point2D from, double angle, double length, double width, int forks) {
        double own = length * between(0.5, 1.2);
        Point2D end = limb(from, angle, own, width, width * between(0.7, 1)).get(8);
        double side = random.nextBoolean() ? 1 : -1;
        for (int child = 0; forks > 0 && child < 2; child++) {
            double turn = child == 0 ? between(3, 28) : -between(22, 60);
            double thinner = child == 0 ? between(0.65, 0.9) : between(0.45, 0.75);
            fork(end, angle + side * turn, length * between(0.6, 1), width * thinner, forks - 1 - random.nextInt(2));
        }
    }

    private void stick(boolean leafy) {
        double width = between(0.012, leafy ? 0.03 : 0.05);
        List<Point2D> stem = limb(new Point2D.Double(), 0, 1, width, width * between(0.3, 0.75));
        double leaf = between(0.08, 0.17);
        for (int shoots = (leafy ? 3 : 1) + random.nextInt(5); shoots > 0; shoots--) {
            double angle = (shoots % 2 == 0 ? 1 : -1) * between(25, 68);
            double length = leafy ? between(0.05, 0.25) : between(0.15, 0.55);
            Point2D end = limb(stem.get(2 + random.nextInt(6)), angle, length, width * 0.6, width * 0.35)
                    .get(8);
            blade(end, angle, leafy ? leaf : width * between(0.1, 0.9), between(0.3, 0.6));
        }
        blade(stem.get(8), 0, leafy ? leaf : width * between(0.1, 1), 0.5);
    }

    private void flower() {
        double width = between(0.015, 0.07);
        List<Point2D> stem = limb(new Point2D.Double(), 0, 1, width, width * 0.85);
        double radius = between(0.07, 0.38);
        int petals = 5 + random.nextInt(16);
        for (int petal = 0; petal < petals; petal++) {
            blade(stem.get(8), 360.0 * petal / petals + between(-6, 6), radius * between(0.85, 1), 2.2 / petals + 0.1);
        }
        for (int leaves = random.nextInt(4); leaves > 0; leaves--) {
            double angle = (leaves % 2 == 0 ? 1 : -1) * between(25, 70);
            blade(stem.get(1 + random.nextInt(4)), angle, between(0.1, 0.2), between(0.15, 0.5));
        }
    }

    private void broccoli() {
        double width = between(0.06, 0.36);
        Point2D top = limb(new Point2D.Double(), 0, between(0.25, 0.7), width, width * between(0.8, 1.2))
                .get(8);
        double spread = between(35, 85);
        for (int floret = -4; floret <= 4; floret++) {
            double angle = spread * floret / 4;
            Point2D end =
                    limb(top, angle, between(0.25, 0.6), width / 2, width / 3).get(8);
            blade(end, angle, between(0.1, 0.22), between(0.9, 1.3));
        }
    }

    private void hand() {
        Point2D wrist = limb(new Point2D.Double(), 0, Math.max(0.01, between(-0.2, 0.6)), 0.3, 0.27)
                .get(8);
        green.add(new Ellipse2D.Double(wrist.getX() - 0.22, wrist.getY() - 0.52, 0.44, 0.58));
        double spread = between(7, 18);
        for (double finger = -1.5; finger < 2; finger++) {
            Point2D knuckle = new Point2D.Double(wrist.getX() + 0.1 * finger, wrist.getY() - 0.36);
            limb(knuckle, spread * finger, 0.56 - 0.07 * Math.abs(finger), 0.1, 0.08);
        }
        double side = random.nextBoolean() ? 1 : -1;
        limb(new Point2D.Double(wrist.getX(), wrist.getY() - 0.1), side * between(45, 80), 0.52, 0.16, 0.09);
    }

    /** A round or a pointed crown on a short trunk, with roots. */
    private void tree() {
        double width = between(0.03, 0.13);
        double clear = between(0.05, 0.35);
        double breadth = between(0.2, 0.5);
        boolean pointed = random.nextBoolean();
        limb(new Point2D.Double(), 0, 0.7, width, width / 2);
        double roots = width * between(0.5, 1.6);
        wood.add(new Ellipse2D.Double(-roots, -0.03, 2 * roots, 0.03));
        for (int tuft = 0; tuft < 150; tuft++) {
            double height = random.nextDouble();
            double reach = breadth * (pointed ? 1 - height : 2 * Math.sqrt(height * (1 - height)));
            double side = between(-1, 1);
            Point2D place = new Point2D.Double(side * reach, -clear - height * (1 - clear));
            blade(place, 100 * side, between(0.03, 0.07), 0.7);
        }
    }

    /** Gives nine points along it. */
    private List<Point2D> limb(Point2D from, double angle, double length, double width, double endWidth) {
        List<Point2D> points = new ArrayList<>(List.of(from));
        double bend = between(-3, 3);
        for (int piece = 0; piece < 8; piece++) {
            double heading = Math.toRadians(angle + bend * piece + between(-7, 7));
            Point2D last = points.get(piece);
            points.add(new Point2D.Double(
                    last.getX() + Math.sin(heading) * length / 8, last.getY() - Math.cos(heading) * length / 8));
            float wide = (float) (width + (endWidth - width) * piece / 7);
            boolean sawn = piece * length / 8 < width / 2 && from.distance(0, 0) == 0;
            wood.add(new BasicStroke(wide, sawn ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                    .createStrokedShape(new Line2D.Double(last, points.get(piece + 1))));
        }
        return points;
    }

    private void blade(Point2D from, double angle, double half, double breadth) {
        AffineTransform place = AffineTransform.getTranslateInstance(from.getX(), from.getY());
        place.rotate(Math.toRadians(angle));
        green.add(place.createTransformedShape(
                new Ellipse2D.Double(-half * breadth, -1.8 * half, 2 * half * breadth, 2 * half)));
    }

    private Subject photographed(boolean standing) {
        double angle = standing ? between(-6, 6) : random.nextBoolean() ? between(-30, 30) : between(-180, 180);
        AffineTransform turn = AffineTransform.getRotateInstance(Math.toRadians(angle));
        Rectangle2D box = new Rectangle2D.Double();
        for (List<Shape> shapes : List.of(wood, green)) {
            shapes.forEach(shape -> box.add(turn.createTransformedShape(shape).getBounds2D()));
        }
        double size = between(0.65, 0.95);
        double scale = size * SIDE / Math.max(box.getWidth(), box.getHeight());
        double x = SIDE / 2.0 - scale * box.getCenterX();
        double y = SIDE / 2.0 - scale * box.getCenterY();
        if (random.nextInt(4) == 0) {
            double sin = Math.sin(Math.toRadians(angle));
            double cos = Math.cos(Math.toRadians(angle));
            x = Math.abs(sin) > Math.abs(cos) ? (sin > 0 ? -4 : SIDE + 4) : x;
            y = Math.abs(sin) > Math.abs(cos) ? y : cos > 0 ? SIDE + 4 : -4;
        }
        AffineTransform place = new AffineTransform(scale, 0, 0, scale, x, y);
        place.concatenate(turn);
        Bitmap picture = TestPictures.paint(SIDE, graphics -> {
            graphics.transform(place);
            wood.forEach(graphics::fill);
            graphics.setColor(new Color(0x4f7d32));
            green.forEach(graphics::fill);
        });
        return new Subject(picture, x / SIDE, y / SIDE, angle, size);
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
