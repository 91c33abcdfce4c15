package org.arboretum.web.service;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;

/**
 * What is said about a tree. It can take longer than a draft, so a drag asks for it only now and then.
 *
 * @param drawn the name of the diagram that was asked for
 * @param svg that diagram, or nothing if the tree has none of that name
 * @param milliseconds how long the report took to make
 */
public record Report(
        List<Figure> figures,
        Message description,
        Message warnings,
        List<DiagramEntry> diagrams,
        String drawn,
        String svg,
        double milliseconds) {
    /** A diagram without its drawing. */
    public record DiagramEntry(String name, Message title, Message description) {}

    public List<String> diagramNames() {
        List<String> names = new ArrayList<>();
        for (DiagramEntry diagram : diagrams) {
            names.add(diagram.name);
        }
        return names;
    }

    static void write(Packet answer, Model model, String drawn, Language language) {
        double start = Clock.milliseconds();
        List<Figure> figures = model.figures();
        answer.put(figures.size());
        for (Figure figure : figures) {
            answer.put(figure.key()).put(figure.label()).put(figure.display()).put(figure.json());
        }
        List<Diagram> diagrams = model.diagrams();
        answer.put(model.description()).put(Message.sentences(model.warnings())).put(diagrams.size());
        String svg = "";
        for (Diagram diagram : diagrams) {
            answer.put(diagram.name()).put(diagram.title()).put(diagram.description());
            svg = diagram.name().equals(drawn) ? diagram.svg(language) : svg;
        }
        answer.put(drawn).put(svg).put(Clock.milliseconds() - start);
    }

    static Report read(Packet answer) {
        return new Report(
                answer.list(() -> new Figure(answer.text(), answer.message(), answer.message(), answer.text())),
                answer.message(),
                answer.message(),
                answer.list(() -> new DiagramEntry(answer.text(), answer.message(), answer.message())),
                answer.text(),
                answer.text(),
                answer.number());
    }
}
