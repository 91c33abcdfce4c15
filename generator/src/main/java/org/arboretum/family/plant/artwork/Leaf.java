package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/**
 * One whole leaf, with its stalk and leaflets. They are worked out only if it shows, and only as far as they would.
 *
 * @param axis runs from its foot to its tip
 * @param facing narrows it as it turns edge-on; a negative one shows it mirrored
 */
public record Leaf(LeafForm form, Curve axis, double length, double facing, PartColours colours, int hash)
        implements Shape {
    private static final int COILS = 11;

    @Override
    public Box looseBounds() {
        double spread = form.habit() == LeafForm.Habit.TENDRIL
                ? 0.62
                : (1 - form.stalk()) * (form.pairs() > 0 ? 1 : 0.62 * form.breadth());
        return axis.looseBounds(spread * length);
    }

    @Override
    public double area(LevelOfDetail detail) {
        double blade = length * (1 - form.stalk());
        return 0.6 * (1 + 1.5 * form.pairs()) * blade * blade * form.breadth() * Math.abs(facing);
    }

    @Override
    public int colour() {
        return Colours.mix(colours.body(), colours.line(), 0.2);
    }

    @Override
    public void draw(Pen pen) {
        double stalk = form.stalk();
        double blade = length * (1 - stalk);
        double fold = 0.6 + 0.38 * PathHash.uniform(hash, 10);
        if (form.habit() == LeafForm.Habit.TENDRIL) {
            coil(pen);
        } else if (form.pairs() > 0 && pen.detail().apparentSize(blade) < 2.5) {
            new Stroke(axis.part(0.15, 1), 2 * area(LevelOfDetail.EXACT) / length, 0, colour()).draw(pen);
        } else {
            Blade.flat(form.margin(), axis.part(stalk, 1), form.breadth() * facing, fold, colours)
                    .draw(pen);
            for (int i = 0; i < 2 * form.pairs(); i++) {
                leaflet(pen, i, blade, fold);
            }
            if (pen.detail().apparentSize(length * stalk) > 2) {
                double width = (form.habit() == LeafForm.Habit.WEEPING ? 0.007 : 0.022) * length;
                new Stroke(axis.part(0, stalk), width, 0.64 * width, Colours.mix(colours.body(), colours.line(), 0.55))
                        .draw(pen);
            }
        }
    }

    /** Leaflets stand in pairs, but alternate on a weeping switch. */
    private void leaflet(Pen pen, int index, double blade, double fold) {
        double along =
                1 - (0.2 + (form.habit() == LeafForm.Habit.WEEPING ? index / 2.0 : index >> 1)) / (form.pairs() + 0.4);
        double side = index % 2 == 0 ? 1 : -1;
        double turn = side
                * ((form.habit() == LeafForm.Habit.WEEPING ? 0.3 : 0.85) + 0.3 * PathHash.uniform(hash, 30 + index));
        double size = blade * (0.85 + 0.02 * form.pairs() * Math.sin(4 * along - 0.4)) * (0.5 + 0.5 * Math.abs(facing));
        Curve rib = Pose.along(axis, form.stalk() * along).turned(turn).arc(size, -0.3 * side);
        Blade.flat(form.margin(), rib, form.breadth() * side, fold, colours).draw(pen);
    }

    private void coil(Pen pen) {
        Pose from = new Pose(axis.x0(), axis.y0(), Pose.along(axis, 0.3).heading() - 0.5 * facing);
        double piece = 0.46 * length;
        for (int i = 0; i < COILS; i++) {
            Curve arc = from.arc(piece, facing * Math.min(1.5, 0.4 + 0.35 * i));
            new Stroke(arc, 0.02 * length + 0.06 * piece, 0.02 * length + 0.048 * piece, colours.body()).draw(pen);
            from = Pose.along(arc, 1);
            piece *= 0.8;
        }
    }
}
