package org.arboretum.fit.table;

import java.util.List;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** Reads cells as numbers. One with two readings, such as "1,250", follows the decimal mark that the others show. */
final class NumberReader {
    private final DecimalMark mark;
    private final TableAdvice advice;
    private final char delimiter;
    private boolean points;
    private boolean commas;

    /** Learns the mark from these columns, or from the others if they show none. */
    NumberReader(DecimalMark mark, TableAdvice advice, char delimiter, List<Row> rows, List<Integer> columns) {
        this.mark = mark;
        this.advice = advice;
        this.delimiter = delimiter;
        for (Row row : rows) {
            for (int column : columns) {
                learnFrom(row.cell(column));
            }
        }
        for (int i = 0; i < rows.size() && !points && !commas; i++) {
            rows.get(i).cells().forEach(this::learnFrom);
        }
    }

    boolean sawDecimalCommas() {
        return commas;
    }

    /** @throws org.arboretum.BadInputException naming the line, if the cell is not one number of a usable size */
    double read(int line, Cell cell) {
        double value = usesComma(line, cell) ? cell.withComma : cell.withPoint;
        if (Double.isNaN(value)) {
            throw cell.isNumber()
                    ? new ValidationException(FitMessages.lineWrongMark(line, Words.quote(cell.text)))
                    : notNumber(line, cell);
        }
        if (value > PowerLawFit.MINIMA.max() || (value > 0 && value < PowerLawFit.MINIMA.min())) {
            throw new ValidationException(
                    FitMessages.lineOutOfRange(line, PowerLawFit.MINIMA.min(), PowerLawFit.MINIMA.max()));
        }
        return value;
    }

    static ValidationException notNumber(int line, Cell cell) {
        return new ValidationException(FitMessages.lineNotNumber(line, Words.quote(cell.text)));
    }

    private void learnFrom(Cell cell) {
        points |= cell.isNumber() && Double.isNaN(cell.withComma);
        commas |= cell.isNumber() && Double.isNaN(cell.withPoint);
    }

    private boolean usesComma(int line, Cell cell) {
        if (mark != DecimalMark.AUTO) {
            return mark == DecimalMark.COMMA;
        }
        if (Double.isNaN(cell.withPoint) || Double.isNaN(cell.withComma) || cell.withPoint == cell.withComma) {
            return Double.isNaN(cell.withPoint);
        }
        // With no sign either way, a point is a decimal point unless semicolons or the page hint at a comma's locale.
        boolean commaLocale = delimiter == ';' || advice.expectsDecimalCommas();
        if (points != commas || (!commas && cell.text.contains(".") && !commaLocale)) {
            return commas;
        }
        throw new ValidationException(FitMessages.lineAmbiguous(line, Words.quote(cell.text)), advice.setDecimalMark());
    }
}
