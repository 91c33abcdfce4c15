package org.arboretum.web.share;

import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.param.ColourKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;

/** A picture written out for the command line and for a gallery's YAML. */
public final class TreeNotation {
    private TreeNotation() {}

    /** Double quotes mean the same to every common shell, and the text form has nothing special inside them. */
    static String command(Link still, String flags, String ending) {
        return "arboretum render \"" + still.text() + "\" " + flags + " -o tree." + ending;
    }

    /** An entry for a section's list of trees. */
    public static String yaml(Link still) {
        Tree tree = still.tree();
        StringBuilder entry =
                new StringBuilder("- {family: ").append(tree.family().name());
        for (Parameter parameter : tree.family().parameters()) {
            String value = tree.value(parameter);
            // YAML would take a colour such as 001e10 for a number.
            boolean plain = parameter.kind() instanceof Range
                    || parameter.kind().menu().options().contains(value)
                    || ColourKind.NAMES.contains(value);
            entry.append(", " + parameter.name() + ": " + (plain ? value : Words.json(value)));
        }
        if (still.has(LinkOption.PLAY)) {
            entry.append(", play: " + Words.json(still.playback().text()));
        }
        Box view = still.view();
        return entry + (view == null ? "}" : ", view: " + Words.json(view.text()) + "}");
    }
}
