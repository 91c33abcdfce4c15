package org.arboretum.web.measure;

import java.util.function.DoubleSupplier;
import org.arboretum.message.Message;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Tag;

/** A number that follows a suggestion until the user sets it, by a logarithmic slider or by typing. */
final class FitSetting {
    /** The slider's maximum in the page. */
    private static final int POSITIONS = 200;

    private final String name;
    private final Range range;
    private final Tag slider;
    private final Tag field;
    private final Tag auto;
    private boolean suggested = true;
    private boolean sliding;
    private double from = 1;
    private double to = 2;

    FitSetting(PageElements elements, String name, Range range, Runnable changed) {
        this.name = name;
        this.range = range;
        slider = elements.get(name + "-slider");
        field = elements.get(name).on("change", event -> {
            suggested = event.getTarget().getValue().trim().isEmpty();
            changed.run();
        });
        auto = elements.onClick(name + "-auto", () -> {
            suggested = !suggested;
            changed.run();
        });
        slider.on("input", event -> {
            double share = Decimals.parse(slider.getValue()) / POSITIONS;
            field.displayValue(Message.numeral(Decimals.significant(from * Math.pow(to / from, share), 3)));
            suggested = false;
            sliding = true;
            changed.run();
            sliding = false;
        });
    }

    void forget() {
        suggested = true;
    }

    /**
     * The value, which is also shown on a slider with these ends.
     *
     * @throws org.arboretum.BadInputException if what was typed is not allowed
     */
    double value(DoubleSupplier suggestion, double least, double most) {
        from = least;
        to = most;
        auto.pressed(suggested);
        if (suggested) {
            field.displayValue(Message.number(suggestion.getAsDouble()));
        }
        double value = Decimals.parse(field.checkedValue(name, range));
        slider.valueText(Message.number(value));
        // Rounding would pull the thumb back from a step too small to change three digits.
        if (!sliding) {
            slider.setValue(Decimals.fixed(POSITIONS * Math.log(value / from) / Math.log(to / from), 0));
        }
        return value;
    }
}
