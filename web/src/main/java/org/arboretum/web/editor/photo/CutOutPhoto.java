package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.web.service.Packet;

/**
 * A photo without its background, and what seems wrong with that.
 *
 * @param untouched whether the photo came with transparency of its own, and so has no use for a tolerance
 */
record CutOutPhoto(Bitmap picture, Doubt doubt, boolean untouched) {
    /** An answer names its doubt by a place in this list. */
    static final List<Doubt> DOUBTS = List.of(Doubt.values());

    static CutOutPhoto read(Packet answer) {
        return new CutOutPhoto(answer.bitmap(), DOUBTS.get(answer.whole()), answer.flag());
    }

    boolean hasSubject() {
        return doubt != Doubt.NO_SUBJECT;
    }
}
