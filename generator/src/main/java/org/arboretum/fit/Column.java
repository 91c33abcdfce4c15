package org.arboretum.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.csv.Delimiter;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** The diameters in one column of a table, with an account of every cell that gave none. */
public final class Column {
    private static final List<String> SUMMARIES =
            Words.split("total,totals,grand total,subtotal,sum,mean,average,median", ',');

    private final TableStructure structure;
    private final DecimalMark mark;
    private final TableAdvice advice;
    private final String name;
    private final List<Message> notes = new ArrayList<>();
    private final Diameters diameters;
    private String unit = "";
    private boolean points;
    private boolean commas;
    private int blank;
    private int missing;

    Column(TableStructure structure, DecimalMark mark, TableAdvice advice, int index, String name) {
        this.structure = structure;
        this.mark = mark;
        this.advice = advice;
        this.name = name;
        List<Row> rows = measured(index);
        for (Row row : rows) {
            noteMarks(row.cell(index));
        }
        for (int i = 0; i < rows.size() && !points && !commas; i++) {
            rows.get(i).cells().forEach(this::noteMarks);
        }
        double[] values = new double[rows.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(rows.get(i), rows.get(i).cell(index));
        }
        diameters = new Diameters(values);
        noteLeftOut(blank, FitMessages::noteBlank);
        noteLeftOut(missing, FitMessages::noteMissing);
        noteLeftOut(rows.size() - diameters.count(), FitMessages::noteNotPositive);
        if (structure.headerHasRival
                || (structure.header.filled() == 1
                        && structure.header.cell(index).hasDigit())) {
            notes.add(FitMessages.noteHeader(structure.header.line()));
        }
        if (commas && structure.delimiter == Delimiter.NONE && mark == DecimalMark.AUTO) {
            notes.add(Message.sentences(FitMessages.noteCommas(), advice.setPointIfCommasSeparate()));
        }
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
        return List.copyOf(notes);
    }

    /** The rows that should have a number in the column. The others are counted. */
    private List<Row> measured(int index) {
        List<Row> rows = new ArrayList<>();
        int width = structure.header.cells().size();
        int end = bodyEnd();
        int summaries = 0;
        for (Row row : structure.body.subList(0, end)) {
            Cell cell = row.cell(index);
            if (structure.delimiter == ',' && width > 0 && !row.cell(width).isBlank()) {
                throw new ValidationException(FitMessages.lineExtraCells(row.line()));
            }
            if (cell.isBlank()) {
                // An empty line is a blank cell only where there is no other column.
                blank += row.filled() > 0 || structure.delimiter == Delimiter.NONE ? 1 : 0;
            } else if (cell.isMissing()) {
                missing++;
            } else if (isSummary(row)) {
                summaries++;
            } else if (cell.isNumber() || !cell.text.equals(structure.header.cell(index).text)) {
                rows.add(row);
            }
        }
        noteLeftOut(summaries, FitMessages::noteSummaries);
        return rows;
    }

    /** Leaves off trailing empty lines, and footnotes that an empty line sets below the last number. */
    private int bodyEnd() {
        int end = structure.body.size();
        for (int i = end - 1;
                i >= 0
                        && !structure.body.get(i).hasNumber()
                        && structure.body.get(i).count(Cell::isMissing) == 0;
                i--) {
            end = structure.body.get(i).filled() == 0 ? i : end;
        }
        return end;
    }

    private static boolean isSummary(Row row) {
        return row.cells().size() > 1
                && SUMMARIES.contains(Words.lower(row.cell(0).text).replace(":", ""));
    }

    private void noteMarks(Cell cell) {
        points |= cell.isNumber() && Double.isNaN(cell.withComma);
        commas |= cell.isNumber() && Double.isNaN(cell.withPoint);
    }

    private double read(Row row, Cell cell) {
        double value = usesComma(row, cell) ? cell.withComma : cell.withPoint;
        if (Double.isNaN(value)) {
            String given = Words.quote(cell.text);
            throw new ValidationException(
                    cell.isNumber()
                            ? FitMessages.lineWrongMark(row.line(), given)
                            : FitMessages.lineNotNumber(row.line(), given));
        }
        if (value > PowerLawFit.MINIMA.max() || (value > 0 && value < PowerLawFit.MINIMA.min())) {
            throw new ValidationException(
                    FitMessages.lineOutOfRange(row.line(), PowerLawFit.MINIMA.min(), PowerLawFit.MINIMA.max()));
        }
        unit = unit.isEmpty() ? cell.unit : unit;
        if (!cell.unit.isEmpty() && !cell.unit.equals(unit)) {
            throw new ValidationException(FitMessages.lineOtherUnit(row.line(), Words.quote(cell.text), unit));
        }
        return value;
    }

    private boolean usesComma(Row row, Cell cell) {
        if (mark != DecimalMark.AUTO) {
            return mark == DecimalMark.COMMA;
        }
        if (Double.isNaN(cell.withPoint) || Double.isNaN(cell.withComma) || cell.withPoint == cell.withComma) {
            return Double.isNaN(cell.withPoint);
        }
        // With no sign either way, a point is a decimal point unless semicolons hint at a comma's locale.
        if (points != commas || (!commas && cell.text.contains(".") && structure.delimiter != ';')) {
            return commas;
        }
        throw new ValidationException(
                FitMessages.lineAmbiguous(row.line(), Words.quote(cell.text)), advice.setDecimalMark());
    }

    private void noteLeftOut(int count, IntFunction<Message> note) {
        if (count > 0) {
            notes.add(note.apply(count));
        }
    }
}
