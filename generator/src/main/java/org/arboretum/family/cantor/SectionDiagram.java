package org.arboretum.family.cantor;

import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.CantorMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;

/** Shows the one rule: a section becomes a lower section, a fork, an offshoot and an upper section. */
final class SectionDiagram {

    /** A thinner tree is drawn this wide, so that its fork can be labelled. */
    private static final double LEAST_GRADIENT = 0.25;

    private static final double WIDTH = 520;
    private static final double HEIGHT = 380;

    private final SvgBuilder markup;
    private final double scale;
    private final double middle;

    private SectionDiagram(double scale, double middle, Language language) {
        markup = new SvgBuilder(WIDTH, HEIGHT, CantorMessages.sectionDescription(), language);
        this.scale = scale;
        this.middle = middle;
    }

    static Diagram of(Proportions proportions) {
        return new Diagram(
                "section",
                CantorMessages.sectionTitle(),
                CantorMessages.sectionDescription(),
                language -> draw(proportions, language));
    }

    private static String draw(Proportions proportions, Language language) {
        double gradient = Math.max(LEAST_GRADIENT, proportions.gradient());
        Proportions shown = Proportions.ofGradient(gradient, proportions.p());
        Piece[] pieces = new Spine(shown, Fork.along(shown, 1), 1).pieces;
        double[] lower = pieces[0].corners;
        double[] upper = pieces[1].corners;
        double tipX = pieces[0].offshootX - shown.offshootScale() * pieces[0].offshootDy;
        double tipY = pieces[0].offshootY + shown.offshootScale() * pieces[0].offshootDx;
        double left = Math.min(tipX, lower[0]);
        double right = Math.max(upper[6], lower[2]);
        double scale = Math.min((WIDTH - 180) / (right - left), (HEIGHT - 40) / Math.max(tipY, upper[7]));

        SectionDiagram diagram = new SectionDiagram(scale, (left + right) / 2, language);
        diagram.part(SvgBuilder.BLUE, lower[0], lower[1], lower[2], lower[3], lower[4], lower[5], lower[8], lower[9]);
        diagram.part(SvgBuilder.BLUE, upper[0], upper[1], upper[2], upper[3], upper[6], upper[7]);
        diagram.part(SvgBuilder.GREEN, lower[8], lower[9], lower[6], lower[7], tipX, tipY);
        diagram.part(SvgBuilder.ORANGE, lower[8], lower[9], lower[4], lower[5], lower[6], lower[7]);
        double off = 11 / scale;
        diagram.label(Message.verbatim("m"), 0, lower[5] - off, "middle");
        diagram.label(
                Message.verbatim("a"),
                pieces[0].offshootX - off * pieces[0].offshootDy,
                pieces[0].offshootY + off * pieces[0].offshootDx,
                "middle");
        diagram.label(
                Message.verbatim("u"), pieces[1].x - off * pieces[1].dy, pieces[1].y + off * pieces[1].dx, "middle");
        diagram.label(CantorMessages.sectionLowerHalf(), lower[2] + off, lower[5] / 2, "start");
        diagram.label(CantorMessages.sectionUpperHalf(), upper[6] + off, upper[7], "start");
        diagram.label(CantorMessages.sectionOffshoot(), tipX - off, tipY, "end");
        return diagram.markup.svg();
    }

    private void part(String colour, double... points) {
        for (int i = 0; i < points.length; i += 2) {
            points[i] = x(points[i]);
            points[i + 1] = y(points[i + 1]);
        }
        markup.polygon(colour, points)
                .with("fill-opacity", 0.3)
                .with("stroke", colour)
                .end();
    }

    private void label(Message text, double x, double y, String anchor) {
        markup.label(text, x(x), y(y), anchor, SvgBuilder.INK);
    }

    private double x(double x) {
        return WIDTH / 2 + (x - middle) * scale;
    }

    private double y(double y) {
        return HEIGHT - 15 - y * scale;
    }
}
