package org.arboretum.site.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.fit.Plots;
import org.arboretum.message.Message;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.text.Words;
import org.arboretum.tree.Figure;
import org.jspecify.annotations.Nullable;

/** What {@code fit} has to say: figures as JSON, notes on its input, warnings on its result, and a plot. */
final class FitReport {
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private Supplier<String> chart = () -> "";

    void number(String key, double value) {
        figures.add(Figure.number(key, Message.EMPTY, value));
    }

    void numbers(String key, double... values) {
        figures.add(Figure.numbers(key, Message.EMPTY, values));
    }

    void text(String key, String value) {
        figures.add(Figure.text(key, Message.EMPTY, Message.verbatim(value)));
    }

    void note(String note) {
        if (!note.isEmpty()) {
            // Notes quote users' files, whose text must not steer the terminal.
            notes.add(note.replaceAll("\\p{Cc}", " "));
        }
    }

    void note(Message note) {
        note(note.english());
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    void chart(Supplier<String> drawing) {
        chart = drawing;
    }

    /** Runs a step that may find too little to fit. Its refusal then also says what was left out. */
    <T> T explained(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException tooLittle) {
            String doubts = Message.sentences(warnings).english();
            throw new BadInputException(String.join(" ", tooLittle.getMessage(), String.join(" ", notes), doubts)
                    .strip());
        }
    }

    void write(PrintWriter out, PrintWriter err, @Nullable Path plot) throws IOException {
        if (plot != null) {
            AtomicFile.write(plot, Plots.asFile(chart.get()).getBytes(StandardCharsets.UTF_8));
        }
        notes.forEach(note -> err.println("note: " + note));
        warnings.forEach(new Warnings(err)::warn);
        String warned = warnings.stream()
                .map(warning -> Words.json(warning.english()))
                .collect(Collectors.joining(", ", "  \"warnings\": [", "]"));
        out.println(figures.stream()
                .map(figure -> "  " + Words.json(figure.key()) + ": " + figure.json() + ",\n")
                .collect(Collectors.joining("", "{\n", warned + "\n}")));
    }
}
