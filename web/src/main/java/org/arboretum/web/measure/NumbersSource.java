package org.arboretum.web.measure;

import java.util.List;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.table.Column;
import org.arboretum.fit.table.Table;
import org.arboretum.message.MeasureMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.file.Blob;

/** Diameters that are typed, pasted from a spreadsheet, or opened as a file. */
final class NumbersSource implements DiameterSource {
    private final FitResults results;
    private final Tag text;
    private final Tag column;
    private final Tag weights;
    private final MarkMenu mark;
    private final Tag notes;
    private final Tag problem;
    private final String example;
    private List<String> offered = List.of();

    NumbersSource(PageElements elements, FitResults results) {
        this.results = results;
        text = elements.get("numbers").on("input", event -> results.changed());
        column = elements.get("column").on("change", event -> results.startOn(this));
        weights = elements.optional("weights", "select").on("change", event -> results.startOn(this));
        mark = new MarkMenu(elements.get("mark").on("change", event -> results.startOn(this)));
        notes = elements.get("notes");
        problem = elements.get("numbers-problem");
        example = elements.get("example-numbers").getTextContent();
        elements.onClick("example", () -> fill(example));
    }

    void open(Blob file) {
        TextFiles.read(file, this::fill, () -> problem.visible(true));
    }

    @Override
    public Diameters read() {
        notes.text(Message.EMPTY);
        problem.visible(false);
        if (text.getValue().trim().isEmpty()) {
            offer(List.of(), "");
            return new Diameters();
        }
        Table table = new Table(text.getValue(), mark.chosen(), mark.advice());
        // The example's headings are in the page's language, which the reader of tables may not know.
        List<String> columns = table.columns();
        offer(columns, text.getValue().equals(example) ? columns.get(columns.size() - 1) : table.likelyColumn());
        Column read = table.column(column.getValue(), weights.getValue());
        String unused = weights.getValue().isEmpty() ? table.likelyWeights() : "";
        notes.text(Message.sentences(
                Message.sentences(read.notes()),
                unused.isEmpty() || unused.equals(read.name())
                        ? Message.EMPTY
                        : MeasureMessages.unusedWeights(unused)));
        return read.diameters();
    }

    private void fill(String table) {
        text.setValue(table);
        results.startOn(this);
    }

    private void offer(List<String> columns, String likely) {
        if (!columns.equals(offered)) {
            offered = columns;
            column.clear();
            weights.clear();
            weights.option("", MeasureMessages.noWeights());
            for (String name : columns) {
                column.option(name, Message.verbatim(name));
                weights.option(name, Message.verbatim(name));
            }
            column.setValue(likely);
        }
    }
}
