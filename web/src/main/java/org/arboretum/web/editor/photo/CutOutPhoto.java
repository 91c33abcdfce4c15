package org.arboretum.web.editor.photo;

import org.arboretum.web.service.Packet;
import org.arboretum.web.service.SharedPicture;

/**
 * A photo without its background, and what was learnt of that background.
 *
 * @param plain whether the background is calm enough to be removed unaided
 * @param transparent whether the photo came with transparency of its own, and so has no use for a tolerance
 */
record CutOutPhoto(SharedPicture picture, boolean plain, double automaticTolerance, boolean transparent) {
    static CutOutPhoto read(Packet answer) {
        return new CutOutPhoto(SharedPicture.of(answer.bitmap()), answer.flag(), answer.number(), answer.flag());
    }
}
