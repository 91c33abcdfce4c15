package org.arboretum.web.measure;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.fit.Fork;
import org.arboretum.fit.ForkSurvey;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.message.MeasureMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.TabStorage;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.file.Blob;

/** The text of the forks, and the ways to add to it: three fields for use at the tree, files, and an example. */
final class ForkSheet {
    private static final List<String> COLUMNS = List.of("parent", "left", "right");
    private static final String HEADER = String.join("\t", COLUMNS);
    private static final String STORAGE_KEY = "arboretum-forks";

    private final PageElements elements;
    private final Tag box;
    private final Tag status;
    private final String example;
    private final Runnable changed;

    /** What Clear took away, until Undo brings it back. */
    private String cleared = "";

    ForkSheet(PageElements elements, Runnable changed) {
        this.elements = elements;
        this.changed = changed;
        example = HEADER + "\n" + elements.get("fork-example-rows").getTextContent();
        status = elements.get("fork-added");
        box = elements.get("fork-rows").on("input", event -> edited());
        LineGutter.attach(elements.get("fork-lines"), box);
        elements.get("fork-form").on("submit", event -> {
            event.preventDefault();
            addTyped();
        });
        elements.onClick("fork-example", () -> {
            replace(example);
            elements.get("fork-clear").focus();
        });
        elements.onClick("fork-clear", () -> {
            cleared = text();
            replace("");
            elements.get("fork-undo").focus();
        });
        elements.onClick("fork-undo", () -> {
            String restored = cleared;
            cleared = "";
            replace(joined(restored, ownText()));
            elements.get("fork-clear").focus();
        });
        // A phone may drop the page while its owner is busy with a tape measure.
        box.setValue(text().isEmpty() ? TabStorage.recall(STORAGE_KEY) : text());
        showTools();
    }

    String text() {
        return box.getValue();
    }

    /** Adds the files below what is there, one after another, so that a class can pool its tables. */
    void open(List<Blob> files) {
        if (!files.isEmpty()) {
            List<Blob> rest = files.subList(1, files.size());
            TextFiles.read(
                    files.get(0),
                    table -> {
                        append(table);
                        open(rest);
                    },
                    () -> {
                        elements.get("fork-problem").visible(true);
                        open(rest);
                    });
        }
    }

    private void addTyped() {
        status.flag("data-odd", false);
        double[] widths = new double[COLUMNS.size()];
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            try {
                widths[i] = Decimals.parse(field(i).typedValue(PowerLawFit.MINIMA));
            } catch (BadInputException e) {
                status.text(ValidationException.reasonOf(e));
                field(i).focus();
                return;
            }
            if (!(widths[i] >= PowerLawFit.MINIMA.min() && widths[i] <= PowerLawFit.MINIMA.max())) {
                // Enter after the first width means "next", and is no mistake.
                boolean onItsWay = i > 0 && field(i).getValue().isEmpty();
                status.text(onItsWay ? MeasureMessages.forkIncomplete() : MeasureMessages.forkBadWidth());
                field(i).focus();
                return;
            }
            cells.add(cellOf(widths[i]));
        }
        append((endsUnderOwnHeader() ? "" : HEADER + "\n") + String.join("\t", cells) + "\n");
        for (int i = 0; i < widths.length; i++) {
            field(i).setValue("");
        }
        Fork fork = new Fork(widths[0], widths[1], widths[2]);
        boolean odd = ForkSurvey.isDoubtful(fork);
        status.text(
                        odd
                                ? MeasureMessages.forkAddedOdd()
                                : MeasureMessages.forkAdded(Message.numeral(Decimals.padded(fork.v(), 2))))
                .flag("data-odd", odd);
        field(0).focus();
    }

    /** With a point if the rows above have one, or else the language's mark. A fourth place rules out thousands. */
    private String cellOf(double width) {
        String digits = Decimals.format(width);
        String plain = digits.indexOf('.') > 0 && digits.indexOf('.') == digits.length() - 4 && width > 1
                ? digits + "0"
                : digits;
        return ownText().contains(".") ? plain : Localiser.text(Message.numeral(plain), box);
    }

    /** Any letter below it may belong to a pasted header with another order of columns. */
    private boolean endsUnderOwnHeader() {
        String text = ownText();
        int header = text.lastIndexOf(HEADER + "\n");
        boolean plain = header >= 0;
        for (int i = header + HEADER.length(); plain && i < text.length(); i++) {
            plain = text.charAt(i) < 'A';
        }
        return plain;
    }

    private Tag field(int column) {
        return elements.get("fork-" + COLUMNS.get(column));
    }

    /** The example's made-up forks must not join a class's own. */
    private String ownText() {
        return text().equals(example) ? "" : text();
    }

    private void append(String rows) {
        replace(joined(ownText(), rows));
        box.setScrollTop(1_000_000_000);
    }

    private static String joined(String above, String below) {
        return above.isEmpty() || above.endsWith("\n") ? above + below : above + "\n" + below;
    }

    private void replace(String text) {
        box.setValue(text);
        edited();
    }

    private void edited() {
        TabStorage.remember(STORAGE_KEY, text());
        showTools();
        changed.run();
    }

    private void showTools() {
        status.text(text().equals(example) ? MeasureMessages.forkExample() : Message.EMPTY)
                .flag("data-odd", false);
        boolean empty = text().trim().isEmpty();
        elements.get("fork-example").visible(empty);
        elements.get("fork-clear").visible(!empty);
        elements.get("fork-undo").visible(!cleared.isEmpty());
    }
}
