package org.arboretum.web.dom;

import org.arboretum.message.Message;
import org.arboretum.param.Range;

/** The inputs of dialogs and panels, with their labels. */
public final class Fields {
    private Fields() {}

    public static Tag number() {
        return Tag.of("input number").with("type", "text");
    }

    /** A phone's decimal keypad has no minus sign, so a range below zero gets the whole keyboard. */
    public static Tag withKeypad(Tag field, Range range) {
        return field.with("inputmode", range.min() < 0 ? "text" : "decimal");
    }

    /** Fills a label with its words and then its field, and returns the label. */
    public static Tag fill(Tag label, Message words, Tag field) {
        return label.add(Tag.of("span").text(words)).add(field);
    }

    /** Appends a labelled box, and returns the box. */
    public static Tag checkbox(Tag parent, Message words) {
        Tag box = Tag.of("input").with("type", "checkbox");
        parent.child("label").add(box).child("span").text(words);
        return box;
    }
}
