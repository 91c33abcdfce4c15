package org.arboretum.web.controls;

import org.arboretum.colour.Colours;
import org.arboretum.message.ControlsMessages;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A swatch for each named colour, and the browser's picker for any other. */
final class ColourControl extends Control {
    private final ButtonGroup swatches = new ButtonGroup(input("div swatches"));
    private final Tag picker = Tag.of("input").with("type", "color");

    ColourControl(Parameter parameter, Session session) {
        super(parameter, session);

        for (String name : ColourKind.NAMES) {
            Tag swatch =
                    Tag.button(() -> apply(name, true)).named(parameter.kind().display(name));
            swatch.style("background", Colours.css(ColourKind.colourOf(name)));
            swatches.add(swatch);
        }
        swatches.tag()
                .add(picker.named(ControlsMessages.anyColour(parameter.label()))
                        .on("input", event -> apply(picker.getValue(), false))
                        .on("change", event -> apply(picker.getValue(), true)));
    }

    @Override
    void display(String value, @Nullable Facts facts) {
        swatches.press(ColourKind.NAMES.indexOf(value));
        picker.setValue("#" + Colours.hex(ColourKind.colourOf(value)));
    }
}
