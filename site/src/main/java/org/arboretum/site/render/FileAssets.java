package org.arboretum.site.render;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.image.PictureCache;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.io.TextFile;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/**
 * Gives trees the files that they name.
 *
 * @param locate finds the file of a name, and refuses one that may not be read
 * @param warn hears what is wrong with a file that can be used all the same
 */
public record FileAssets(Function<String, Path> locate, Consumer<String> warn) implements Assets {
    /** For a command line, whose user may name any file. */
    public static final FileAssets ANYWHERE = new FileAssets(name -> Path.of(name));

    private static final int LONGEST_TEXT = 2_000_000;
    private static final PictureCache PICTURES = new PictureCache();
    private static final GrowthCache GROWN = new GrowthCache();

    /** For work whose files' warnings are told elsewhere, or through {@link #grow}. */
    public FileAssets(Function<String, Path> locate) {
        this(locate, warning -> {});
    }

    public FileAssets warningTo(Consumer<String> listener) {
        return new FileAssets(locate, listener);
    }

    /** Grows a tree, and passes on the warnings of its files and of its model. */
    public Model grow(Tree tree, Consumer<String> listener) {
        Model model = tree.grow(warningTo(listener));
        model.warnings().forEach(warning -> listener.accept(warning.english()));
        return model;
    }

    @Override
    public Bitmap picture(String name) {
        return PICTURES.read(file(name), warning -> warn.accept(name + ": " + warning));
    }

    @Override
    public String text(String name) {
        return TextFile.read(file(name), LONGEST_TEXT).text();
    }

    @Override
    public GrowthCache cache() {
        return GROWN;
    }

    private InputFile file(String name) {
        return new InputFile(locate.apply(name), name);
    }
}
