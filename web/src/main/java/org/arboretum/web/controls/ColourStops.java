package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.arboretum.colour.Colours;
import org.arboretum.message.ControlsMessages;
import org.arboretum.param.PaletteKind;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;

/** One's own colours from trunk to tips: the browser's picker for each, and buttons for one colour fewer or more. */
final class ColourStops {
    private final Tag tag = Tag.of("div stops").with("role", "group").label(ControlsMessages.paletteOwn());
    private final List<Tag> pickers = new ArrayList<>();
    private final Tag fewer = Icon.button(Icon.MINUS, ControlsMessages.paletteFewer(), this::remove);
    private final Tag more = Icon.button(Icon.PLUS, ControlsMessages.paletteMore(), this::insert);
    private final BiConsumer<String, Boolean> apply;
    private List<String> colours = List.of();

    /** {@code apply} takes a palette's value, and whether the gesture is over. */
    ColourStops(BiConsumer<String, Boolean> apply) {
        this.apply = apply;
        Tag wells = tag.child("div wells");
        for (int i = 0; i < PaletteKind.MOST_COLOURS; i++) {
            int stop = i;
            pickers.add(wells.child("input")
                    .with("type", "color")
                    .on("input", event -> pick(stop, false))
                    .on("change", event -> pick(stop, true)));
        }
        wells.child("p")
                .with("aria-hidden", "true")
                .add(Tag.of("span").text(ControlsMessages.paletteTrunk()))
                .add(Tag.of("span").text(ControlsMessages.paletteTips()));
        tag.add(fewer).add(more);
    }

    Tag tag() {
        return tag;
    }

    void show(String value) {
        colours = Words.split(value, '-');
        int count = colours.size();
        for (int stop = 0; stop < pickers.size(); stop++) {
            Tag picker = pickers.get(stop).visible(stop < count);
            if (stop < count) {
                picker.named(ControlsMessages.paletteStop(stop + 1, count)).setValue("#" + colours.get(stop));
            }
        }
        fewer.available(count > PaletteKind.FEWEST_COLOURS);
        more.available(count < PaletteKind.MOST_COLOURS);
    }

    private void pick(int stop, boolean last) {
        List<String> changed = new ArrayList<>(colours);
        changed.set(stop, pickers.get(stop).getValue().substring(1));
        set(changed, last);
    }

    /** The trunk and the tips keep their colours, so both buttons work on the colour before the tips. */
    private void insert() {
        int tips = colours.size() - 1;
        List<String> changed = new ArrayList<>(colours);
        changed.add(
                tips,
                Colours.hex(Colours.mix(Colours.ofHex(colours.get(tips - 1)), Colours.ofHex(colours.get(tips)), 0.5)));
        set(changed, true);
    }

    private void remove() {
        List<String> changed = new ArrayList<>(colours);
        changed.remove(colours.size() - 2);
        set(changed, true);
    }

    private void set(List<String> changed, boolean last) {
        if (changed.size() >= PaletteKind.FEWEST_COLOURS && changed.size() <= PaletteKind.MOST_COLOURS) {
            String value = String.join("-", changed);
            // A second press may come before the tree has been drawn.
            show(value);
            apply.accept(value, last);
        }
    }
}
