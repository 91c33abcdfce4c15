package org.arboretum.web.share;

import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;

/** A picture's width and height, with buttons for the common sizes. */
final class SizeFields {
    /** Browsers refuse much larger canvases, or run out of memory on them. */
    private static final Range SIDES = Range.wholeNumbers(1, 8192);

    private final Tag common = Tag.of("div choices").with("role", "group").label(ShareMessages.saveSizes());
    private final Tag line = Tag.of("div line");
    private final Tag width = field(line, ShareMessages.saveWidth(), "numeric");
    private final Tag height = field(line, ShareMessages.saveHeight(), "numeric");

    record Size(int width, int height) {}

    /** Starts at the second of the sizes. */
    SizeFields(Size... sizes) {
        for (Size size : sizes) {
            common.add(Tag.button(ShareMessages.saveSize(size.width, size.height), () -> resize(size)));
        }
        resize(sizes[1]);
    }

    /** Appends a labelled field for a number. */
    static Tag field(Tag line, Message label, String keypad) {
        Tag field = Fields.number().with("inputmode", keypad);
        line.child("label").text(label).add(field);
        return field;
    }

    /** A side's length in pixels. One that is not allowed is refused as bad input. */
    static int side(String name, String text) {
        return (int) Decimals.parse(SIDES.canonical(name, text));
    }

    Tag common() {
        return common;
    }

    /** The line of the two fields, which has room for more. */
    Tag line() {
        return line;
    }

    String width() {
        return width.typedValue(SIDES);
    }

    String height() {
        return height.typedValue(SIDES);
    }

    private void resize(Size size) {
        width.setValue(Integer.toString(size.width));
        height.setValue(Integer.toString(size.height));
    }
}
