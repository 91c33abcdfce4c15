package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;
import org.arboretum.web.service.SharedPicture;
import org.jspecify.annotations.Nullable;

/** A picture that is fetched once, however many ask for it. */
final class FetchedPicture implements PictureSource {
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable SharedPicture picture;
    private boolean settled;

    @Override
    public void fetch(Consumer<SharedPicture> loaded, Consumer<Message> failed) {
        if (!settled) {
            waiting.add(() -> fetch(loaded, failed));
        } else if (picture == null) {
            failed.accept(Message.EMPTY);
        } else {
            loaded.accept(picture);
        }
    }

    void arrive(Bitmap bitmap) {
        picture = SharedPicture.of(bitmap);
        settle();
    }

    /** With no picture, it is missing. */
    void settle() {
        settled = true;
        while (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }
}
