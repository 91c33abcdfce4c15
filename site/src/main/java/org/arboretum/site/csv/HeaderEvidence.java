package org.arboretum.site.csv;

import java.util.List;
import java.util.function.Predicate;
import org.arboretum.csv.DelimitedRow;
import org.arboretum.csv.Delimiter;
import org.jspecify.annotations.Nullable;

/** A table with a known column has the delimiter that gives it the widest header. */
record HeaderEvidence(Predicate<String> isKnownName) implements Delimiter.Evidence {
    @Override
    public int score(char delimiter, List<DelimitedRow> rows) {
        // Names may hold spaces.
        DelimitedRow header = delimiter == ' ' ? null : header(rows);
        return header == null ? 0 : header.cells().size();
    }

    @Override
    public boolean commaWinsTie(char rival, List<DelimitedRow> rows) {
        return true;
    }

    @Nullable
    DelimitedRow header(List<DelimitedRow> rows) {
        return rows.stream()
                .filter(row -> row.cells().size() > 1 && row.cells().stream().anyMatch(isKnownName))
                .findFirst()
                .orElse(null);
    }
}
