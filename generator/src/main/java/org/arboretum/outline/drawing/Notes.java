package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.text.Words;

/** What could not be honoured in a drawing, or had to be guessed. Each kind is told once, with its first place. */
public final class Notes {
    private final List<String> kinds = new ArrayList<>();
    private final List<Message> sentences = new ArrayList<>();

    /** The kind is a variant of the catalogue's {@code svgFile.note}. */
    public void add(String kind, Element where) {
        add(kind, SvgFileMessages.note(kind), where.place());
    }

    public void add(String kind, Message... told) {
        if (!kinds.contains(kind)) {
            kinds.add(kind);
            sentences.add(Message.sentences(told));
        }
    }

    public Message all() {
        return Message.sentences(sentences);
    }

    void badValue(String name, String value, Element where) {
        add(name, SvgFileMessages.badValue(Words.quote(value), name), where.place());
    }
}
