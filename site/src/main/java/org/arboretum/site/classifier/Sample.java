package org.arboretum.site.classifier;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.raster.Scene;
import org.arboretum.site.dataset.DatasetManifest;
import org.arboretum.site.dataset.Sweep;
import org.arboretum.site.image.PictureFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.png.WarningChunk;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.site.scores.Seeds;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * One picture to score.
 *
 * @param file its name under the source folder, or empty for a tree that is drawn when it is wanted
 * @param tree null for a picture that is not known to be one of our trees
 */
public record Sample(String file, @Nullable Tree tree, Source source) {
    /** A file keeps its own size, and a tree is drawn at the size that is asked. */
    @FunctionalInterface
    interface Source {
        Bitmap picture(int width, int height, Consumer<String> warn) throws IOException;
    }

    /** A dataset's pictures, or all the pictures under a folder that has no manifest. */
    public static List<Sample> in(Path folder, Warnings warnings) throws IOException {
        if (Files.exists(folder.resolve(DatasetManifest.FILE))) {
            return listed(folder, warnings);
        }
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            Path root = folder.toRealPath();
            return files.filter(file -> Files.isRegularFile(file)
                            && PictureFile.isPictureName(file.getFileName().toString()))
                    .map(file -> stored(
                            root.relativize(file)
                                    .toString()
                                    .replace(root.getFileSystem().getSeparator(), "/"),
                            null,
                            file))
                    .sorted(Comparator.comparing(Sample::file))
                    .toList();
        }
    }

    /** Each tree with this many seeds, counting up from its own. A tree that comes twice is taken once. */
    public static List<Sample> drawn(List<Tree> trees, int seeds, FileAssets assets) {
        Sweep.refuseBeyondLimit((double) trees.size() * seeds);
        return trees.stream()
                .flatMap(tree -> IntStream.range(0, Seeds.areIgnored(tree) ? 1 : seeds)
                        .mapToObj(step -> Seeds.later(tree, step)))
                .distinct()
                .map(tree -> new Sample(
                        "",
                        tree,
                        (width, height, warn) ->
                                Pictures.draw(Scene.of(tree, assets.grow(tree, warn), null, width, height), warn)))
                .toList();
    }

    /** What a warning calls it. */
    String name() {
        return file.isEmpty() && tree != null ? tree.family().caption(tree).english() : file;
    }

    /** What the pictures of one parameter set have in common. */
    String set() {
        return tree == null ? file : Seeds.reset(tree).text();
    }

    private static List<Sample> listed(Path folder, Warnings warnings) {
        List<DatasetManifest.Entry> entries = DatasetManifest.read(folder, warnings::warn);
        List<String> missing = entries.stream()
                .map(DatasetManifest.Entry::file)
                .filter(file -> !Files.isRegularFile(folder.resolve(file)))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(folder + " lacks " + missing.size() + " of its " + entries.size()
                    + " pictures, such as " + Words.json(missing.get(0)) + ". Run dataset again, or its other shards.");
        }
        return entries.stream()
                .map(entry -> stored(entry.file(), entry.tree(), folder.resolve(entry.file())))
                .toList();
    }

    private static Sample stored(String name, @Nullable Tree tree, Path file) {
        return new Sample(name, tree, (width, height, warn) -> {
            Bitmap picture = PictureFile.read(file, warn);
            WarningChunk.read(file).forEach(warn);
            return picture;
        });
    }
}
