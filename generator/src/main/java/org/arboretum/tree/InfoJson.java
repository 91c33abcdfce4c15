package org.arboretum.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.text.Words;

/** All that is known of a tree, for programs. */
public final class InfoJson {
    private InfoJson() {}

    /** A JSON object with the tree's family, text form and bounds, the family's own figures, and what was found. */
    public static String json(Tree tree, Model model) {
        Box bounds = model.bounds();
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.text(
                "family", Message.EMPTY, Message.verbatim(tree.family().name())));
        figures.add(Figure.text("tree", Message.EMPTY, Message.verbatim(tree.text())));
        figures.add(Figure.numbers("bounds", Message.EMPTY, bounds.x0(), bounds.y0(), bounds.x1(), bounds.y1()));
        figures.addAll(model.preciseFigures());
        for (Map.Entry<String, String> found : model.findings().entrySet()) {
            figures.add(Figure.text(found.getKey(), Message.EMPTY, Message.verbatim(found.getValue())));
        }
        return object(figures);
    }

    /** A JSON object with a member for each figure. */
    public static String object(List<Figure> figures) {
        List<String> members = new ArrayList<>();
        for (Figure figure : figures) {
            members.add("  " + Words.json(figure.key()) + ": " + figure.json());
        }
        return "{\n" + String.join(",\n", members) + "\n}";
    }
}
