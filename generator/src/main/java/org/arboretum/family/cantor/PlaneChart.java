package org.arboretum.family.cantor;

import java.util.List;
import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.family.cantor.PlaneSamples.Sample;
import org.arboretum.message.CantorMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** The plane of gradient against p, with the four sub-families as curves. Every dot links to its tree. */
final class PlaneChart {
    /** About the gradient at which the Cantor curve meets the balanced one. */
    private static final double CROSSING = 0.33;

    private static final double STEEPEST = PlaneSamples.ROWS * PlaneSamples.GRADIENT_STEP;

    private final Axis exponent =
            Axis.linear(CantorMessages.planeExponentAxis(), PlaneSamples.LEAST_P - 0.05, PlaneSamples.MOST_P + 0.05);
    private final Chart chart;
    private final SvgBuilder markup;
    private final String style;

    private PlaneChart(Tree tree, Language language) {
        Axis gradient = Axis.linear(CantorMessages.gradientLabel(), -0.04, STEEPEST + 0.04);
        chart = new Chart(exponent, gradient, CantorMessages.planeDescription(CROSSING), language);
        markup = chart.markup();
        style = PlaneSamples.styleOf(tree);
    }

    /** Rings the given tree, and hands its style on to the linked ones. */
    static Diagram of(Tree tree, Proportions ringed) {
        return new Diagram(
                "plane",
                CantorMessages.planeTitle(),
                CantorMessages.planeDescription(CROSSING),
                language -> new PlaneChart(tree, language).draw(ringed));
    }

    private String draw(Proportions ringed) {
        // The unseen stroke widens each dot's target.
        markup.tag("g")
                .with("stroke", "transparent")
                .with("stroke-width", 26)
                .with("fill-opacity", 0.35)
                .open();
        for (Sample sample : PlaneSamples.GRID) {
            dot(sample, SvgBuilder.INK);
        }
        markup.close("g");
        curve("leonardo", PlaneSamples.LEONARDO, SvgBuilder.GREEN);
        curve("thin", PlaneSamples.THIN, SvgBuilder.PLUM);
        curve("cantor", PlaneSamples.CANTOR, SvgBuilder.ORANGE);
        curve("balanced", PlaneSamples.BALANCED, SvgBuilder.BLUE);
        dot(PlaneSamples.BALANCED_CANTOR, SvgBuilder.ORANGE);
        if (ringed.p() > exponent.min() && ringed.p() < exponent.max() && ringed.gradient() <= STEEPEST) {
            markup.tag("circle")
                    .with("r", 9)
                    .with("fill", "none")
                    .with("stroke", SvgBuilder.INK)
                    .with("pointer-events", "none")
                    .with("cx", chart.x(ringed.p()))
                    .with("cy", chart.y(ringed.gradient()))
                    .end();
        }
        // An image's children are hidden from screen readers, and these are links.
        return chart.svg().replace("role=\"img\"", "role=\"group\"");
    }

    private void curve(String lock, List<Sample> samples, String colour) {
        double[] points = new double[2 * samples.size()];
        for (int i = 0; i < samples.size(); i++) {
            points[2 * i] = samples.get(i).proportions().p();
            points[2 * i + 1] = samples.get(i).proportions().gradient();
        }
        chart.curve(CantorMessages.planeCurve(lock), colour, points);
        for (Sample sample : samples) {
            dot(sample, colour);
        }
    }

    /** Only the dots on curves take keyboard focus, since a hundred more stops would trap a reader. */
    private void dot(Sample sample, String colour) {
        Proportions at = sample.proportions();
        boolean onCurve = !colour.equals(SvgBuilder.INK);
        markup.tag("a")
                .with("href", "play.html#" + sample.shape() + style)
                .with("tabindex", onCurve ? 0 : -1)
                .open();
        Message title =
                CantorMessages.planeDot(Decimals.roundToPlaces(at.p(), 2), Decimals.roundToPlaces(at.gradient(), 2));
        markup.tag("title").holding(title, "title");
        markup.circle(colour, chart.x(at.p()), chart.y(at.gradient()), onCurve ? 4.5 : 2.5);
        (onCurve ? markup.with("stroke", "transparent").with("stroke-width", 6) : markup).end();
        markup.close("a");
    }
}
