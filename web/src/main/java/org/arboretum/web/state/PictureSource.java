package org.arboretum.web.state;

import java.util.function.Consumer;
import org.arboretum.web.service.SharedPicture;

/** Gives one picture, now or later. */
@FunctionalInterface
public interface PictureSource {
    /** Calls exactly one of the two. */
    void fetch(Consumer<SharedPicture> loaded, Runnable failed);
}
