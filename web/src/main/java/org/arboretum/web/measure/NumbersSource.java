package org.arboretum.web.measure;

import java.util.List;
import org.arboretum.fit.Column;
import org.arboretum.fit.DecimalMark;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.Table;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.Blob;

/** Diameters that are typed, pasted from a spreadsheet, or opened as a file. */
final class NumbersSource implements DiameterSource {
    private final FitResults results;
    private final Tag text;
    private final Tag column;
    private final Tag mark;
    private final Tag notes;
    private final Tag problem;
    private List<String> offered = List.of();

    NumbersSource(PageElements elements, FitResults results) {
        this.results = results;
        text = elements.get("numbers").on("input", event -> results.changed());
        column = elements.get("column").on("change", event -> results.startOn(this));
        mark = elements.get("mark").on("change", event -> results.startOn(this));
        notes = elements.get("notes");
        problem = elements.get("numbers-problem");
        elements.onClick("example", () -> fill(elements.get("example-numbers").getTextContent()));
    }

    void open(Blob file) {
        readText(file, Table.LONGEST, this::fill, () -> problem.visible(true));
    }

    @Override
    public Diameters read() {
        notes.text(Message.EMPTY);
        problem.visible(false);
        if (text.getValue().trim().isEmpty()) {
            offer(List.of(), "");
            return new Diameters();
        }
        Table table = new Table(text.getValue(), chosenMark());
        offer(table.columns(), table.likelyColumn());
        Column read = table.column(column.getValue());
        notes.text(Message.sentences(read.notes()));
        return read.diameters();
    }

    private DecimalMark chosenMark() {
        String name = mark.getValue();
        return name.equals("point") ? DecimalMark.POINT : name.equals("comma") ? DecimalMark.COMMA : DecimalMark.AUTO;
    }

    private void fill(String table) {
        text.setValue(table);
        results.startOn(this);
    }

    private void offer(List<String> columns, String likely) {
        if (!columns.equals(offered)) {
            offered = columns;
            column.clear();
            for (String name : columns) {
                column.option(name, Message.verbatim(name));
            }
            column.setValue(likely);
        }
    }

    /** Decodes as the command line does: UTF-16 where the first bytes show it, else UTF-8, else Windows-1252. */
    @JSBody(
            params = {"file", "longest", "receiver", "failed"},
            script = "if (file.size > longest) return failed();"
                    + "file.arrayBuffer().then(function(buffer) {"
                    + "var b = new Uint8Array(buffer), text;"
                    + "var code = b[0] === 254 || b[0] === 0 ? 'utf-16be' : b[0] === 255 || b[1] === 0 ? 'utf-16le' : 'utf-8';"
                    + "try { text = new TextDecoder(code, {fatal: true}).decode(b); }"
                    + "catch (e) { text = new TextDecoder('windows-1252').decode(b); }"
                    + "if (text.includes(String.fromCharCode(0))) failed(); else receiver(text); }, failed);")
    private static native void readText(Blob file, int longest, Blobs.TextReceiver receiver, Callback failed);
}
