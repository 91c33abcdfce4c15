package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.csv.Delimiter;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.table.TableNotes.Kind;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** The diameters in one column of a table, with an account of every row that gave none. */
public final class Column {
    static final int UNWEIGHTED = -1;

    private final TableStructure structure;
    private final String name;
    private final TableNotes notes = new TableNotes();
    private final Diameters diameters;
    private String unit = "";
    private int blank;
    private int missing;

    Column(TableStructure structure, DecimalMark mark, TableAdvice advice, int index, String name, int weightIndex) {
        this.structure = structure;
        this.name = name;
        List<Row> rows = measured(index);
        NumberReader numbers = new NumberReader(mark, advice, structure.delimiter, rows, List.of(index));
        double[] values = new double[rows.size()];
        double[] weights = new double[rows.size()];
        for (int i = 0; i < values.length; i++) {
            Row row = rows.get(i);
            values[i] = numbers.read(row.line(), row.cell(index));
            checkUnit(row, row.cell(index));
            weights[i] = weightIndex == UNWEIGHTED ? 1 : weight(row, row.cell(weightIndex), numbers);
        }
        diameters = weightIndex == UNWEIGHTED ? new Diameters(values) : new Diameters(values, weights);
        noteLeftOut(blank, FitMessages::noteBlank);
        noteLeftOut(missing, FitMessages::noteMissing);
        noteLeftOut(rows.size() - diameters.count(), FitMessages::noteNotPositive);
        Cell heading = structure.header.cell(index);
        // Any other heading could be a damaged first row, such as "trunk, broken".
        if (structure.header.filled() > 0 && !Heading.of(heading).namesWidth()) {
            notes.addOnce(FitMessages.noteHeader(structure.header.line()));
        }
        if (numbers.sawDecimalCommas() && structure.delimiter == Delimiter.NONE && mark == DecimalMark.AUTO) {
            notes.addOnce(Message.sentences(FitMessages.noteCommas(), advice.setPointIfCommasSeparate()));
        }
        notes.addLinesOf(structure.notes);
    }

    /** Its header, or its number from 1. */
    public String name() {
        return name;
    }

    public Diameters diameters() {
        return diameters;
    }

    public int blank() {
        return blank;
    }

    /** How many cells say NA or the like. */
    public int missing() {
        return missing;
    }

    /** Sentences on what was left out or assumed. */
    public List<Message> notes() {
        return notes.sentences();
    }

    /** The rows that should have a number in the column. The others are counted. */
    private List<Row> measured(int index) {
        List<Row> rows = new ArrayList<>();
        int width = structure.header.cells().size();
        boolean summary = false;
        for (Row row : structure.body) {
            summary = row.isSummary(summary);
            Cell cell = row.cell(index);
            if (structure.delimiter == ',' && width > 0 && !row.cell(width).isBlank()) {
                throw new ValidationException(FitMessages.lineExtraCells(row.line()));
            }
            if (cell.isBlank()) {
                // An empty line is a blank cell only where there is no other column.
                blank += row.filled() > 0 || structure.delimiter == Delimiter.NONE ? 1 : 0;
            } else if (cell.isMissing()) {
                missing++;
            } else if (summary) {
                notes.add(Kind.SUMMARY, row.line());
            } else if (!cell.isNumber() && cell.text.equals(structure.header.cell(index).text)) {
                notes.add(Kind.REPEATED_HEADER, row.line());
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    private void checkUnit(Row row, Cell cell) {
        unit = unit.isEmpty() ? cell.unit : unit;
        if (!cell.unit.isEmpty() && !cell.unit.equals(unit)) {
            throw new ValidationException(FitMessages.lineOtherUnit(row.line(), Words.quote(cell.text), unit));
        }
    }

    private static double weight(Row row, Cell cell, NumberReader numbers) {
        double weight = cell.isNumber() && cell.unit.isEmpty() ? numbers.read(row.line(), cell) : -1;
        if (weight < 0) {
            throw new ValidationException(FitMessages.lineBadWeight(row.line(), Words.quote(cell.text)));
        }
        return weight;
    }

    private void noteLeftOut(int count, IntFunction<Message> note) {
        if (count > 0) {
            notes.addOnce(note.apply(count));
        }
    }
}
