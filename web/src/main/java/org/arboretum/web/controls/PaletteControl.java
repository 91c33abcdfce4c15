package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.colour.Palette;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** The named palettes, as swatches where there is room and otherwise in a menu, and one's own colours after them. */
final class PaletteControl extends Control {
    private static final int SWATCH_STOPS = 14;
    /** Stands for one's own colours among the names. */
    private static final String OWN = "";

    private final List<String> options = new ArrayList<>();
    private final @Nullable ButtonGroup swatches;
    private final Tag holder;
    private final ColourStops stops;
    private @Nullable Tag ownSwatch;
    private String shown = "";
    /** The last own colours, which are still there after a look at a named palette. */
    private String own = "";

    PaletteControl(Parameter parameter, Session session, boolean roomy) {
        super(parameter, session);
        options.addAll(parameter.kind().menu().options());
        options.add(OWN);
        holder = roomy
                ? input("div choices")
                : input("select").on("change", event -> choose(event.getTarget().getValue()));
        swatches = roomy ? new ButtonGroup(holder) : null;
        for (String option : options) {
            Message label = option.equals(OWN)
                    ? ControlsMessages.paletteOwn()
                    : parameter.kind().display(option);
            if (swatches == null) {
                holder.option(option, label);
                continue;
            }
            Tag swatch = swatches.add(Tag.button(label, () -> choose(option)).with("class", "palette"));
            if (option.equals(OWN)) {
                ownSwatch = swatch;
            } else {
                paint(swatch, option);
            }
        }
        stops = new ColourStops(this::apply);
        row.add(stops.tag().visible(false));
    }

    @Override
    void display(String value, @Nullable Facts facts) {
        if (value.equals(shown)) {
            return;
        }
        shown = value;
        String option = options.contains(value) ? value : OWN;
        if (swatches == null) {
            holder.setValue(option);
        } else {
            swatches.press(options.indexOf(option));
        }
        stops.tag().visible(option.equals(OWN));
        if (option.equals(OWN)) {
            own = value;
            stops.show(value);
            if (ownSwatch != null) {
                paint(ownSwatch, value);
            }
        }
    }

    /** One's own colours start as three from the palette in use. */
    private void choose(String option) {
        apply(!option.equals(OWN) ? option : own.isEmpty() ? String.join("-", samples(shown, 2)) : own, true);
    }

    private static void paint(Tag swatch, String value) {
        swatch.style("--ramp", "linear-gradient(90deg,#" + String.join(",#", samples(value, SWATCH_STOPS)) + ")");
    }

    private static List<String> samples(String value, int gaps) {
        Palette palette = Palette.of(value);
        List<String> colours = new ArrayList<>();
        for (int stop = 0; stop <= gaps; stop++) {
            colours.add(Colours.hex(palette.at((double) stop / gaps)));
        }
        return colours;
    }
}
