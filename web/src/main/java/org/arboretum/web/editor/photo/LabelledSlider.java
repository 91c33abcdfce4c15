package org.arboretum.web.editor.photo;

import java.util.function.DoubleFunction;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.SliderTrack;
import org.arboretum.web.dom.Tag;

/** A slider for a whole number that is not one of the tree's parameters. */
final class LabelledSlider {
    private final Tag slider;
    private final Tag readout;
    private final int least;
    private final int most;
    private final DoubleFunction<Message> format;

    /** Told of every value during a drag, and again when the slider is let go. */
    @FunctionalInterface
    interface Listener {
        void changed(double value, boolean last);
    }

    LabelledSlider(Tag parent, Message label, int least, int most, DoubleFunction<Message> format, Listener listener) {
        this.least = least;
        this.most = most;
        this.format = format;
        Tag row = parent.child("div gauge");
        row.child("span label").text(label);
        readout = row.child("span readout");
        slider = row.child("input").with("type", "range").label(label);
        slider.with("min", least).with("max", most).on("change", event -> listener.changed(value(), true));
        slider.on("input", event -> {
            show(value());
            listener.changed(value(), false);
        });
    }

    double value() {
        return Decimals.parse(slider.getValue());
    }

    LabelledSlider show(double value) {
        slider.setValue(Decimals.fixed(value, 0));
        readout.text(format.apply(value()));
        SliderTrack.fill(slider, least, most);
        return this;
    }
}
