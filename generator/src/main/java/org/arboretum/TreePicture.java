package org.arboretum;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;

/** A drawn tree. */
public final class TreePicture {
    private final Bitmap bitmap;
    private final List<String> warnings;

    TreePicture(Bitmap bitmap, List<Message> warnings) {
        this.bitmap = bitmap;
        List<String> sentences = new ArrayList<>();
        for (Message warning : warnings) {
            sentences.add(warning.english());
        }
        this.warnings = List.copyOf(sentences);
    }

    public int width() {
        return bitmap.width();
    }

    public int height() {
        return bitmap.height();
    }

    /** Rows from the top, each pixel 0xAARRGGBB and not premultiplied. The array is the picture's own, not a copy. */
    public int[] pixels() {
        return bitmap.pixels();
    }

    /** Sentences on any ignored option of the link, and any limit that cut the tree's growth or detail short. */
    public List<String> warnings() {
        return warnings;
    }
}
