package org.arboretum.site.scores;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The scores files of one site. A file that many galleries name is read once, and all must fit in memory together. */
public final class ScoreFiles {
    /** About what a row's tree and its places in the lists take, besides its text. */
    private static final int BYTES_PER_ROW = 1_000;

    /** A row that names no family takes the gallery's tree, so that tree is part of what was read. */
    private record Reading(String file, @Nullable Tree shared) {}

    /** Each table's rows with their ranks, by the values that decide a tree's shape. */
    final IdentityHashMap<ScoreTable, Map<List<String>, List<RankedScore>>> standings = new IdentityHashMap<>();

    private final Map<Reading, @Nullable ScoreTable> tables = new HashMap<>();
    private long bytesLeft;

    public ScoreFiles() {
        this(Runtime.getRuntime().maxMemory() / 3);
    }

    ScoreFiles(long mostBytes) {
        bytesLeft = mostBytes;
    }

    /** The table, or null once its mistakes have been reported. */
    @Nullable
    ScoreTable table(String file, Origin named, UnaryOperator<String> texts, @Nullable Tree shared, Problems problems) {
        Reading reading = new Reading(file, shared);
        if (!tables.containsKey(reading)) {
            String text = problems.attempt(named, () -> {
                if (bytesLeft < 0) {
                    throw new BadInputException("The site's scores files are too large together for Java's memory."
                            + " You can use fewer rows. " + Failures.howToGetMoreMemory());
                }
                return texts.apply(file);
            });
            if (text == null) {
                return null;
            }
            ScoreTable table = ScoresFile.read(file, text, shared, problems);
            bytesLeft -= table == null
                    ? 0
                    : 2L * text.length() + (long) BYTES_PER_ROW * table.rows().size();
            tables.put(reading, table);
        }
        return tables.get(reading);
    }
}
