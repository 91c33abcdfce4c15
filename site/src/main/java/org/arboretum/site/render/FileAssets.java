package org.arboretum.site.render;

import java.nio.file.Path;
import java.util.function.Function;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.image.PictureCache;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.io.TextFile;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;

/**
 * Gives trees the files that they name.
 *
 * @param locate finds the file of a name, and refuses one that may not be read
 */
public record FileAssets(Function<String, Path> locate) implements Assets {
    /** For a command line, whose user may name any file. */
    public static final FileAssets ANYWHERE = new FileAssets(name -> Path.of(name));

    private static final int LONGEST_TEXT = 2_000_000;
    private static final PictureCache PICTURES = new PictureCache();
    private static final GrowthCache GROWN = new GrowthCache();

    @Override
    public Bitmap picture(String name) {
        return PICTURES.read(file(name));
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
