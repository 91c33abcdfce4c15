package org.arboretum.web.state;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;

/** Fetches a picture that the site has published. */
@FunctionalInterface
public interface PictureLoader {
    /**
     * Calls exactly one of {@code loaded} and {@code failed}, now or later.
     *
     * @param name the tree's value that names the picture; it comes from a link, so it may be anything
     */
    void load(Site site, String name, Consumer<Bitmap> loaded, Runnable failed);
}
