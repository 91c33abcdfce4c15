package org.arboretum.site.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.link.ParsedLink;
import org.arboretum.param.Parameter;
import org.arboretum.site.csv.CsvInput;
import org.arboretum.site.csv.CsvOutput;
import org.arboretum.site.csv.CsvTable;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.io.TextFile;
import org.arboretum.site.scores.Seeds;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** The table of a dataset's pictures. It is written before them, and tells one dataset from another. */
public final class DatasetManifest {
    /** Not metadata.csv, which would make Hugging Face's loader drop the folders' labels. */
    public static final String FILE = "manifest.csv";

    private static final int MOST_BYTES = 1_000_000_000;

    /** A picture, by its path from the dataset's folder. */
    public record Entry(String file, Tree tree) {}

    private DatasetManifest() {}

    static void write(Dataset dataset, Assets assets, OutputStream out) {
        List<String> varied = variedParameters(dataset);
        try (CsvOutput csv = new CsvOutput(out)) {
            csv.row(header(varied));
            for (int index = 0; index < dataset.size(); index++) {
                Dataset.Example example = dataset.example(index);
                List<String> row = cellsBeforeTree(dataset, example, varied);
                row.add(withFindings(example.tree(), assets).text());
                csv.row(row);
            }
        }
    }

    /** Whether a manifest lists just this dataset. Trees are compared as trees, since each release spells its own. */
    static boolean describes(Path manifest, Dataset dataset, Assets assets) throws IOException {
        List<String> varied = variedParameters(dataset);
        try (CsvInput csv = new CsvInput(Files.newInputStream(manifest))) {
            boolean same = csv.row().equals(header(varied));
            for (int index = 0; same && index < dataset.size(); index++) {
                Dataset.Example example = dataset.example(index);
                List<String> row = csv.row();
                int last = row.size() - 1;
                same = last > 0
                        && row.subList(0, last).equals(cellsBeforeTree(dataset, example, varied))
                        && spells(row.get(last), example.tree(), assets);
            }
            return same && csv.row().isEmpty();
        } catch (BadInputException damaged) {
            return false;
        }
    }

    private static boolean spells(String text, Tree tree, Assets assets) {
        if (text.equals(tree.text())) {
            return true;
        }
        Tree listed = Link.parse(text).tree();
        return listed.equals(tree) || listed.equals(withFindings(tree, assets));
    }

    private static Tree withFindings(Tree tree, Assets assets) {
        return tree.family().withFindings(tree, assets);
    }

    private static List<String> variedParameters(Dataset dataset) {
        Set<String> varied = new LinkedHashSet<>();
        dataset.sweeps().forEach(sweep -> sweep.dimensions().forEach(dimension -> varied.add(dimension.name())));
        if (dataset.sweeps().stream().anyMatch(sweep -> Seeds.vary(sweep.base()))) {
            varied.add(Parameter.SEED.name());
        }
        return List.copyOf(varied);
    }

    private static List<String> header(List<String> varied) {
        List<String> header = new ArrayList<>(List.of("file", "split", "class", "pixels"));
        header.addAll(varied);
        header.add("tree");
        return header;
    }

    private static List<String> cellsBeforeTree(Dataset dataset, Dataset.Example example, List<String> varied) {
        List<String> cells = new ArrayList<>(
                List.of(example.file(), example.split(), example.className(), String.valueOf(dataset.side())));
        varied.forEach(name -> cells.add(TreeCells.value(example.tree(), name)));
        return cells;
    }

    /** The pictures that a dataset's folder lists. */
    public static List<Entry> read(Path folder, Consumer<String> warn) {
        Path file = folder.resolve(FILE);
        String text = TextFile.textOf(file, MOST_BYTES, warn);
        try {
            CsvTable table = CsvTable.parse(text, "file"::equals);
            if (table == null || !table.header().contains("tree")) {
                throw new BadInputException("It needs the columns file and tree, as the dataset command writes them.");
            }
            return table.rows().stream()
                    .map(row -> entry(table, row, warning -> warn.accept(file + ": " + warning)))
                    .toList();
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
    }

    private static Entry entry(CsvTable table, CsvTable.Row row, Consumer<String> warn) {
        try {
            // A script on Windows may have written the table again, with its own separator.
            return new Entry(
                    table.cell(row, "file").replace('\\', '/'), ParsedLink.treeAlone(table.cell(row, "tree"), warn));
        } catch (BadInputException e) {
            throw new BadInputException("Line " + row.line() + ": " + e.getMessage());
        }
    }
}
