package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.UnknownName;
import org.arboretum.param.Parameter;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;

/** The controls that an embedded tree offers: parameters by name, and tools. */
public record Selection(List<String> names) {
    public static final String PRESETS = "presets";
    public static final String PLAY = "play";
    public static final String FIGURES = "figures";
    public static final String DIAGRAMS = "diagrams";
    public static final String ZOOM = "zoom";
    public static final String SAVE = "save";
    /** No family may give a parameter one of these names. */
    public static final List<String> TOOLS = List.of(PRESETS, PLAY, FIGURES, DIAGRAMS, ZOOM, SAVE);

    public static final Selection NONE = new Selection(List.of());

    /** Reads names with commas between them, or "all" or "none". */
    public static Selection parse(String text, Family family) {
        List<String> known = all(family);
        for (String name : words(text)) {
            if (name.equals("all")) {
                break;
            }
            if (!known.contains(name) && !name.isEmpty() && !name.equals("none")) {
                throw UnknownName.refusal(LinkMessages.unknownControl(Words.quote(name)), name, known);
            }
        }
        return knownAmong(text, family);
    }

    /** The same, passing over the names that the family does not know. */
    static Selection knownAmong(String text, Family family) {
        List<String> known = all(family);
        List<String> names = new ArrayList<>();
        for (String name : words(text)) {
            if (name.equals("all")) {
                return new Selection(known);
            }
            if (known.contains(name) && !names.contains(name)) {
                names.add(name);
            }
        }
        return new Selection(names);
    }

    private static List<String> all(Family family) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : family.parameters()) {
            names.add(parameter.name());
        }
        names.addAll(TOOLS);
        return names;
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String word : Words.split(Words.lower(text).replace(' ', ','), ',')) {
            words.add(word.trim());
        }
        return words;
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public String text() {
        return String.join(",", names);
    }
}
