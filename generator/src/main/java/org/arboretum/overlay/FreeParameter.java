package org.arboretum.overlay;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** A parameter that a handle may move, within the teacher's limit or else along its slider. */
public record FreeParameter(Limit limit) {
    /** How far short of a step, as a share of one, still counts as standing on it. */
    private static final double ROUNDING = 1e-6;

    /** Those of the parameters that have a control. One that the tree has past the end of its slider may stay there. */
    static List<FreeParameter> among(List<Parameter> parameters, Selection controls, Tree tree) {
        List<FreeParameter> free = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (controls.has(parameter.name()) && parameter.kind() instanceof Range all) {
                Limit limit = controls.limit(parameter.name());
                double value = tree.number(parameter);
                Limit slider =
                        new Limit(parameter, Math.min(all.sliderMin(), value), Math.max(all.sliderMax(), value), 0);
                free.add(new FreeParameter(limit != null ? limit : slider));
            }
        }
        return free;
    }

    public Parameter parameter() {
        return limit.parameter();
    }

    boolean stepped() {
        return limit.step() > 0;
    }

    /** The value this many lengths of the parameter's own slider away, or the end of its range. Steps are ignored. */
    double moved(double value, double lengths) {
        Range range = range();
        double moved = range.logarithmic()
                ? value * Math.pow(range.sliderMax() / range.sliderMin(), lengths)
                : value + (range.sliderMax() - range.sliderMin()) * lengths;
        return Scalars.clamp(moved, limit.min(), limit.last());
    }

    /** The value at this share of the way through its range. */
    double at(double share) {
        return range().logarithmic()
                ? limit.min() * Math.pow(limit.last() / limit.min(), share)
                : limit.min() + (limit.last() - limit.min()) * share;
    }

    /** The next round value above this one if the sign is 1, or below it if that is −1. */
    double next(double value, int sign) {
        double step = stepped() ? limit.step() : roundStep(value * (1 + sign * ROUNDING));
        double origin = stepped() ? limit.min() : 0;
        double steps = sign * (Math.floor(sign * (value - origin) / step + ROUNDING) + 1);
        double next = limit.nearest(Decimals.roundToDigits(origin + steps * step, 12));
        return sign * (next - value) > 0 ? next : value;
    }

    /** About a hundredth of the way along the slider, or a fiftieth of the value where that is logarithmic. */
    private double roundStep(double value) {
        Range range = range();
        double span = Math.min(range.sliderMax() - range.sliderMin(), limit.max() - limit.min());
        return range.logarithmic() ? powerOfTenIn(Math.min(value, 4 * span)) / 20 : powerOfTenIn(span / 20);
    }

    private static double powerOfTenIn(double number) {
        return Math.pow(10, Math.floor(Math.log10(number) + 1e-9));
    }

    private Range range() {
        return (Range) parameter().kind();
    }
}
