package org.arboretum.site.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.raster.Scene;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.PortableNames;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.WarningCounts;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.png.Png;
import org.arboretum.site.png.WarningChunk;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.tree.Model;

/** Fills a folder with a dataset's pictures. Several shards may do so at once, and a run takes up where one ended. */
public final class DatasetFolder {
    private static final byte[] PNG_END = {'I', 'E', 'N', 'D', (byte) 0xae, 0x42, 0x60, (byte) 0x82};

    /** No running shard takes this long between opening a file and moving it in. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    private record FinishedPicture(String file, boolean drawnNow, List<String> warnings) {}

    private final Path folder;
    private final Dataset dataset;
    private final FileAssets assets;
    private int drawn;

    public DatasetFolder(Path folder, Dataset dataset, FileAssets assets) {
        this.folder = folder;
        this.dataset = dataset;
        this.assets = assets;
    }

    /** Draws the shard's missing pictures, and says in a line what was done. */
    public String fill(Shard shard, int threads, PrintWriter err) throws IOException {
        // A file that the trees name may be missing, which should show before the folder is claimed.
        dataset.sweeps().forEach(sweep -> sweep.tree(0).grow(assets));
        checkClasses(err);
        writeOrCheckManifest();
        removeUnfinished(shard);
        int count = shard.shareOf(dataset.size());
        WarningCounts counts = new WarningCounts();
        try (Progress progress = new Progress("Drawing", count, err)) {
            Workers.inOrder(count, threads, nth -> draw(dataset.example(shard.index(nth))), picture -> {
                drawn += picture.drawnNow ? 1 : 0;
                picture.warnings.forEach(warning -> counts.add(picture.file, warning));
                progress.step();
            });
        }
        counts.reportTo(new Warnings(err));
        return "Drew " + drawn + " of the " + dataset.size() + " pictures in " + folder
                + (drawn < count ? "; " + (count - drawn) + " were there already." : ".");
    }

    /** A dataset that has been begun with such classes may be finished. */
    private void checkClasses(PrintWriter err) {
        String trouble = dataset.classTrouble();
        if (trouble != null && !Files.exists(folder.resolve(DatasetManifest.FILE))) {
            throw new BadInputException(trouble + " Choose another name.");
        }
        if (trouble != null) {
            new Warnings(err).warn(trouble);
        }
    }

    /** Writes the manifest into an empty folder, or checks that the one there is this dataset's. */
    private void writeOrCheckManifest() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Name a folder for the dataset.");
        }
        // Asked before the manifest is looked for, since another shard writes that before anything else.
        boolean empty = isEmpty();
        Path manifest = folder.resolve(DatasetManifest.FILE);
        if (Files.exists(manifest)) {
            if (!DatasetManifest.describes(manifest, dataset, assets)) {
                throw new BadInputException(folder + " holds another dataset: its " + DatasetManifest.FILE
                        + " differs. Resume it with the options that began it, or name a new folder.");
            }
        } else if (empty) {
            // A dry run, so that an impossible tree is refused before any folder is made.
            DatasetManifest.write(dataset, assets, OutputStream.nullOutputStream());
            AtomicFile.write(manifest, out -> DatasetManifest.write(dataset, assets, out));
        } else {
            throw new BadInputException(folder + " holds other files. Name a new or an empty folder.");
        }
    }

    private boolean isEmpty() throws IOException {
        if (!Files.exists(folder)) {
            return true;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.allMatch(
                    file -> PortableNames.isSystemFile(file.getFileName().toString()));
        }
    }

    /** Removes what killed runs left half written. A shard spares what another may be writing now. */
    private void removeUnfinished(Shard shard) throws IOException {
        Instant before = shard.count() == 1 ? Instant.MAX : Instant.now().minus(ABANDONED);
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (file.getFileName().toString().startsWith(AtomicFile.UNFINISHED_PREFIX)
                        && attributes.lastModifiedTime().toInstant().isBefore(before)) {
                    Files.deleteIfExists(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** Another shard has just moved the file. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** A picture's file keeps its warnings, so that a resumed run repeats them without drawing it again. */
    private FinishedPicture draw(Dataset.Example example) throws IOException {
        Path file = folder.resolve(example.file());
        if (isWhole(file)) {
            return new FinishedPicture(example.file(), false, WarningChunk.read(file));
        }
        Set<String> warnings = new LinkedHashSet<>();
        Model model = assets.grow(example.tree(), warnings::add);
        Scene scene = Scene.of(example.tree(), model, null, dataset.side(), dataset.side());
        byte[] png = Png.exact(Pictures.draw(scene, warnings::add));
        AtomicFile.write(file, out -> WarningChunk.write(png, warnings, out));
        return new FinishedPicture(example.file(), true, List.copyOf(warnings));
    }

    /** A power cut or a broken copy can leave a short file under the right name. */
    private static boolean isWhole(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) < PNG_END.length) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - PNG_END.length);
            return Arrays.equals(in.readAllBytes(), PNG_END);
        }
    }
}
