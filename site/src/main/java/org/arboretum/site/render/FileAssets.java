package org.arboretum.site.render;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.outline.Outline;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.site.image.PictureCache;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.io.TextFile;
import org.arboretum.text.Words;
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

    private record SvgFile(String text) implements GrowthCache.Key<Outline> {}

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
    public Outline outline(String name) {
        String svg = TextFile.read(file(name), LONGEST_TEXT).text();
        try {
            return GROWN.get(new SvgFile(svg), svg.length(), () -> Silhouette.of(svg));
        } catch (BadInputException e) {
            throw new ValidationException(ValueMessages.inFile(Words.quote(name), ValidationException.reasonOf(e)));
        }
    }

    @Override
    public GrowthCache cache() {
        return GROWN;
    }

    private InputFile file(String name) {
        return new InputFile(locate.apply(name), name);
    }
}
