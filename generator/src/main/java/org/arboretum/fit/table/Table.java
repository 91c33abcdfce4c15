package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/**
 * CSV, TSV or a plain list of numbers, as spreadsheets save them and people paste them. It is read here, and not with
 * the site's other tables, because the Measure page needs it too.
 */
public final class Table {
    /** In characters. */
    public static final int LONGEST = 10_000_000;

    private static final int MOST_LISTED = 24;
    private static final List<String> USUAL_NAMES = Words.split("diameter diameters diam d dbh width rad radius", ' ');
    private static final List<String> USUAL_WEIGHTS = Words.split("weight weights count counts frequency freq", ' ');

    private final DecimalMark mark;
    private final TableAdvice advice;
    private final TableStructure structure;

    /**
     * Finds the delimiter, the header and the columns of numbers.
     *
     * @throws BadInputException if the text is too long or has no such column
     */
    public Table(String text, DecimalMark mark, TableAdvice advice) {
        this.mark = mark;
        this.advice = advice;
        structure = new TableStructure(lines(text), mark);
    }

    /** The text with plain line feeds, if it is within the limit. */
    static String lines(String text) {
        if (text.length() > LONGEST) {
            throw new ValidationException(FitMessages.tableTooLong(LONGEST / 1e6));
        }
        return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The columns of numbers: each one's name, or its number from 1 where no name is its own. */
    public List<String> columns() {
        List<String> names = new ArrayList<>();
        for (int column : structure.numeric) {
            names.add(nameOf(column));
        }
        return names;
    }

    /** The only column of numbers, or the only one with a name such as "diameter"; otherwise nothing. */
    public String likelyColumn() {
        return likelyColumnBeside(Column.UNWEIGHTED);
    }

    /** A column whose name says that it may hold weights, or nothing. A weight may be a mass, so it is only offered. */
    public String likelyWeights() {
        for (int column : structure.numeric) {
            if (USUAL_WEIGHTS.contains(Words.lower(structure.header.cell(column).text))) {
                return nameOf(column);
            }
        }
        return "";
    }

    private String likelyColumnBeside(int weights) {
        List<Integer> candidates = new ArrayList<>(structure.numeric);
        candidates.removeIf(column -> column == weights);
        List<String> likely = new ArrayList<>();
        for (int column : candidates) {
            String words = Words.lower(structure.header.cell(column).text)
                    .replace('_', ' ')
                    .replace('(', ' ')
                    .replace('.', ' ');
            boolean usual = candidates.size() == 1;
            for (String word : Words.split(words, ' ')) {
                usual |= USUAL_NAMES.contains(word);
            }
            if (usual) {
                likely.add(nameOf(column));
            }
        }
        return likely.size() == 1 ? likely.get(0) : "";
    }

    /**
     * Reads the column with this name in any letter case, or this number from 1. No name means the likely column.
     *
     * @param weightsName a second column that says how many branches each row stands for. No name means one each.
     * @throws BadInputException for an unknown column, or naming the line of a cell that cannot be read
     */
    public Column column(String name, String weightsName) {
        int weights = weightsName.trim().isEmpty() ? Column.UNWEIGHTED : indexOf(weightsName.trim());
        int column = indexOf(name.trim().isEmpty() ? likelyColumnBeside(weights) : name.trim());
        if (column == weights) {
            throw new ValidationException(FitMessages.tableOwnWeights());
        }
        return new Column(structure, mark, advice, column, nameOf(column), weights);
    }

    private int indexOf(String wanted) {
        List<String> listed = columns().subList(0, Math.min(MOST_LISTED, structure.numeric.size()));
        if (wanted.isEmpty()) {
            throw new ValidationException(
                    FitMessages.tableSeveralColumns(), advice.chooseColumn(Message.anyName(listed)));
        }
        List<Integer> named = columnsNamed(new Cell(wanted).text);
        if (named.size() > 1) {
            throw new ValidationException(
                    FitMessages.tableSameName(Words.quote(wanted)), advice.chooseColumnByNumber(named.get(0) + 1));
        }
        int column = named.isEmpty() ? columnNumbered(wanted) : named.get(0);
        if (column < 0) {
            throw UnknownName.refusal(FitMessages.tableUnknownColumn(Words.quote(wanted)), wanted, listed);
        }
        return column;
    }

    private String nameOf(int column) {
        Cell cell = structure.header.cell(column);
        return cell.isBlank() || columnsNamed(cell.text).size() > 1 ? Integer.toString(column + 1) : cell.text;
    }

    private List<Integer> columnsNamed(String name) {
        List<Integer> named = new ArrayList<>();
        for (int column = 0; column < structure.header.cells().size(); column++) {
            if (Words.lower(structure.header.cell(column).text).equals(Words.lower(name))) {
                named.add(column);
            }
        }
        return named;
    }

    private int columnNumbered(String number) {
        int width = Math.max(structure.header.cells().size(), structure.numeric.get(structure.numeric.size() - 1) + 1);
        int column = width - 1;
        while (column >= 0 && !number.equals(Integer.toString(column + 1))) {
            column--;
        }
        return column;
    }
}
