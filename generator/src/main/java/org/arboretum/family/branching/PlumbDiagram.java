package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.family.branching.MassSearch.Centre;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.tree.PathHash;

/** The thickest branches, and a plumb line from the centre of mass, seen from the side that shows the whole lean. */
final class PlumbDiagram {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 440;
    private static final int ROOM = 36;
    private static final int MOST_BRANCHES = 500;

    /** Branches are drawn with widths that are powers of this. */
    private static final double WIDTH_STEP = 1.2;

    private final Rule rule;
    private final double twist;
    private final Centre centre;
    /** The level direction that runs to the right on the page. */
    private final Vector3 across;
    /** For each branch: the x and y of its base and of its tip, and its width. */
    private final List<double[]> branches = new ArrayList<>();

    PlumbDiagram(Rule rule, double twist, Centre centre) {
        this.rule = rule;
        this.twist = twist;
        this.centre = centre;
        Vector3 lean = new Vector3(centre.point().x(), 0, centre.point().z());
        across = lean.length() < 0.01 ? new Vector3(1, 0, 0) : lean.unit().times(lean.x() < 0 ? -1 : 1);
        double thinnest = 0.02;
        int levels = rule.depth;
        while (!collect(Similarity3.IDENTITY, rule.rootHash, levels, thinnest)) {
            branches.clear();
            if (1.2 * thinnest < 1) {
                thinnest *= 1.2;
            } else {
                // Too many branches are as thick as the trunk for width to choose among them.
                levels--;
            }
        }
    }

    String draw(Message description, Message verdict, Language language) {
        double lean = centre.point().dot(across);
        double height = centre.point().y();
        Box box = new Box(Math.min(-1, lean), 0, Math.max(1, lean), Math.max(0, height));
        for (double[] branch : branches) {
            box = box.union(new Box(branch[2], branch[3], branch[2], branch[3]).grownBy(branch[4] / 2));
        }
        Viewport view = Viewport.showing(box, WIDTH, HEIGHT - 3 * ROOM);
        SvgBuilder markup = new SvgBuilder(WIDTH, HEIGHT, description, language);
        markup.tag("g").with("transform", "translate(0 " + ROOM + ")").open();
        drawBranches(markup, view);
        double x = view.column(lean);
        double y = view.row(height);
        double ground = view.row(0);
        double footLeft = view.column(-Statics.RADIUS);
        double footRight = view.column(Statics.RADIUS);
        markup.line(SvgBuilder.INK, 1, 0, ground, WIDTH, ground).end();
        markup.line(SvgBuilder.BLUE, 6, footLeft, ground + 3, footRight, ground + 3)
                .end();
        markup.label(BranchingMessages.plumbFoot(), view.column(0), ground + 20, "middle", SvgBuilder.BLUE);
        // The halo holds every place where the centre may be.
        markup.circle(SvgBuilder.ORANGE, x, y, centre.error() * view.scale())
                .with("opacity", 0.25)
                .end();
        markup.line(SvgBuilder.ORANGE, 2, x, y, x, ground - 9).end();
        markup.polygon(SvgBuilder.ORANGE, x, ground, x - 6, ground - 13, x, ground - 18, x + 6, ground - 13)
                .end();
        markup.circle(SvgBuilder.ORANGE, x, y, 6).end();
        markup.close("g");
        markup.circle(SvgBuilder.ORANGE, 12, 16, 6).end();
        markup.label(BranchingMessages.figureCentreOfMass(), 26, 16, "start", SvgBuilder.INK);
        markup.label(verdict, 6, HEIGHT - 20, "start", SvgBuilder.INK);
        return markup.svg();
    }

    /** Every tree's page holds this drawing, so it is kept short: one path for each width, in whole units. */
    private void drawBranches(SvgBuilder markup, Viewport view) {
        Map<Integer, StringBuilder> paths = new LinkedHashMap<>();
        for (double[] branch : branches) {
            int x = rounded(view.column(branch[0]));
            int y = rounded(view.row(branch[1]));
            int right = rounded(view.column(branch[2])) - x;
            int down = rounded(view.row(branch[3])) - y;
            if (right != 0 || down != 0) {
                paths.computeIfAbsent(rounded(Math.log(branch[4]) / Math.log(WIDTH_STEP)), power -> new StringBuilder())
                        .append("M" + x + " " + y + "l" + right + (down < 0 ? "" : " ") + down);
            }
        }
        markup.tag("g")
                .with("opacity", 0.3)
                .with("fill", "none")
                .with("stroke", SvgBuilder.INK)
                .open();
        for (Map.Entry<Integer, StringBuilder> path : paths.entrySet()) {
            markup.tag("path")
                    .with("stroke-width", Math.pow(WIDTH_STEP, path.getKey()) * view.scale())
                    .with("d", path.getValue().toString())
                    .end();
        }
        markup.close("g");
    }

    private static int rounded(double value) {
        return (int) Math.floor(value + 0.5);
    }

    /** Gives false as soon as there are too many branches to draw. */
    private boolean collect(Similarity3 frame, int hash, int remaining, double thinnest) {
        Vector3 base = frame.origin();
        Vector3 tip = frame.point(new Vector3(0, rule.elongation, 0));
        branches.add(new double[] {base.dot(across), base.y(), tip.dot(across), tip.y(), frame.scale()});
        boolean fits = branches.size() <= MOST_BRANCHES;
        for (int index = 0; index < 2 && fits && remaining > 0; index++) {
            Similarity3 child = frame.after(rule.childFrame(rule.flipsAt(hash), index, twist));
            fits = child.scale() < thinnest || collect(child, PathHash.child(hash, index), remaining - 1, thinnest);
        }
        return fits;
    }
}
