package org.arboretum.web.state;

import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.web.service.SharedPicture;

/** Gives one picture, now or later. */
@FunctionalInterface
public interface PictureSource {
    /** Calls exactly one of the two. The reason is empty if there is simply no such picture. */
    void fetch(Consumer<SharedPicture> loaded, Consumer<Message> failed);
}
