package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.family.branching.MassSearch.Centre;
import org.arboretum.geometry.Vector3;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A tree's mass, its centre of mass, and whether that lies over the foot. It works nothing out until it is asked, and
 * shows no digit and no verdict that the search has not proved.
 */
public final class Statics {
    /** The trunk's radius, and also the x of its axis in the tree's coordinates. */
    static final double RADIUS = 0.5;

    /** Few enough forks for every frame of a drag. */
    private static final int QUICK_FORKS = 1 << 13;

    private static final int PRECISE_FORKS = 1 << 22;
    /** A search that leaves too much doubt is made again, this many times larger. */
    private static final int SECOND_TRY = 8;

    /** An error below this is lost in that of the arithmetic. */
    private static final double ROUNDING = 1e-13;

    private final Rule rule;
    private final double twist;
    private final int dimensions;

    /** Threads that race find the same centre. */
    private @Nullable Centre quick;

    private Statics(Rule rule, double twist, int dimensions) {
        this.rule = rule;
        this.twist = twist;
        this.dimensions = dimensions;
    }

    static Statics flat(Rule rule) {
        return new Statics(rule, 0, 2);
    }

    /**
     * For a tree in space, whose centre has three coordinates.
     *
     * @param twist in radians
     */
    public static Statics spatial(Rule rule, double twist) {
        return new Statics(rule, twist, 3);
    }

    /** The mass, the centre and the verdict, as quickly as a slider needs them. */
    public List<Figure> figures() {
        Centre centre = quickCentre();
        return List.of(mass(), centreFigure(centre, knownPlaces(centre)), verdict(centre));
    }

    /** The same from a longer search, with the bound on the centre's error if it has one. */
    public List<Figure> preciseFigures() {
        MassSearch search = new MassSearch(rule, twist);
        Centre centre = search.centre(PRECISE_FORKS);
        if (centre.error() > 1e-6 * rule.elongation || outcome(centre).equals("unknown")) {
            centre = search.centre(SECOND_TRY * PRECISE_FORKS);
        }
        if (centre.error() < ROUNDING) {
            return List.of(mass(), centreFigure(centre, knownPlaces(centre)), verdict(centre));
        }
        // With the error beside them, two guard digits mislead nobody, and keep rounding from adding to it.
        return List.of(
                mass(),
                centreFigure(centre, Math.max(0, knownPlaces(centre) + 2)),
                Figure.number("centreOfMassError", Message.EMPTY, roundedError(centre)),
                verdict(centre));
    }

    public Diagram plumbLine() {
        Centre centre = quickCentre();
        Message verdict = BranchingMessages.plumbVerdict(outcome(centre));
        // Only a screen reader needs the side in words. A tree in space has no left or right of its own.
        Message side = dimensions == 2 && outcome(centre).equals("falls")
                ? BranchingMessages.plumbSide(centre.point().x() < 0 ? "left" : "right")
                : Message.EMPTY;
        Message description = Message.sentences(BranchingMessages.plumbDescription(), verdict);
        return new Diagram(
                "balance",
                BranchingMessages.plumbTitle(),
                description,
                language -> new PlumbDiagram(rule, twist, centre)
                        .draw(Message.sentences(description, side), verdict, language));
    }

    private Centre quickCentre() {
        Centre centre = quick;
        if (centre == null) {
            MassSearch search = new MassSearch(rule, twist);
            centre = search.centre(QUICK_FORKS);
            if (outcome(centre).equals("unknown") && centre.error() < RADIUS) {
                centre = search.centre(SECOND_TRY * QUICK_FORKS);
            }
            quick = centre;
        }
        return centre;
    }

    private Figure mass() {
        return Figure.number("mass", BranchingMessages.figureMass(), new MassSearch(rule, twist).mass());
    }

    /** @param places how many decimal places programs get; below 0 they get null */
    private Figure centreFigure(Centre centre, int places) {
        Vector3 point = centre.point();
        double[] coordinates = {RADIUS + point.x(), point.y(), point.z()};
        List<Message> shown = new ArrayList<>();
        List<String> exact = new ArrayList<>();
        for (int i = 0; i < dimensions; i++) {
            shown.add(Message.number(
                    Decimals.roundToPlaces(coordinates[i], Math.max(0, Math.min(3, knownPlaces(centre))))));
            exact.add(Decimals.fixed(coordinates[i], places));
        }
        Message display = knownPlaces(centre) < 0
                ? BranchingMessages.centreRoughly(roundedError(centre) + 1, Message.listOf(shown))
                : BranchingMessages.centreAt(Message.listOf(shown));
        String json = places < 0 ? "null" : "[" + String.join(", ", exact) + "]";
        return new Figure("centreOfMass", BranchingMessages.figureCentreOfMass(), display, json);
    }

    private static Figure verdict(Centre centre) {
        String outcome = outcome(centre);
        String json = outcome.equals("stands") ? "true" : outcome.equals("falls") ? "false" : "null";
        return new Figure("stands", BranchingMessages.figureStands(), BranchingMessages.verdict(outcome), json);
    }

    private static String outcome(Centre centre) {
        Vector3 point = centre.point();
        double beyond = Math.sqrt(point.x() * point.x() + point.z() * point.z()) - RADIUS;
        return beyond > centre.error() ? "falls" : beyond <= -centre.error() ? "stands" : "unknown";
    }

    /** The last decimal place in which a rounded coordinate is wrong by at most one. */
    private static int knownPlaces(Centre centre) {
        return (int) Math.floor(-Math.log(2 * Math.max(centre.error(), ROUNDING)) / Math.log(10));
    }

    /** To two digits, and never below the error with the rounding of the guard digits. */
    private static double roundedError(Centre centre) {
        return Decimals.roundToDigits(1.25 * centre.error(), 2);
    }
}
