package org.arboretum.web.dom;

import org.arboretum.text.Decimals;

/** The look of a range input that CSS cannot work out alone. */
public final class SliderTrack {
    private SliderTrack() {}

    /** Colours the track up to the thumb. */
    public static void fill(Tag slider, double first, double last) {
        double share = last > first ? (Decimals.parse(slider.getValue()) - first) / (last - first) : 0;
        slider.style("--share", Decimals.fixed(share, 3));
    }
}
