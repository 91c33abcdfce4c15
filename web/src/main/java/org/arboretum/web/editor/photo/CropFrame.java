package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Tag;

/** The frame over the whole photo that says which part to keep. Its corners resize it, and its inside moves it. */
final class CropFrame {
    private static final List<Message> CORNERS = List.of(
            PhotoEditorMessages.cropTopLeft(),
            PhotoEditorMessages.cropTopRight(),
            PhotoEditorMessages.cropBottomLeft(),
            PhotoEditorMessages.cropBottomRight());
    private static final int SHORTEST_SIDE = 32;

    private final PhotoCanvas photoCanvas;
    private final Tag frame;

    CropFrame(PhotoCanvas photoCanvas, Tag options) {
        this.photoCanvas = photoCanvas;
        frame = photoCanvas.artboard().child("div crop");
        DragHandle.on(
                frame.child("button inside").named(PhotoEditorMessages.cropMove()),
                photoCanvas.artboard(),
                () -> {},
                this::slide);
        for (int i = 0; i < CORNERS.size(); i++) {
            int right = i % 2;
            int bottom = i / 2;
            Tag corner = frame.child("button grip").named(CORNERS.get(i));
            corner.variable("x", right).variable("y", bottom);
            DragHandle.on(
                    corner,
                    photoCanvas.artboard(),
                    () -> {},
                    (across, down, last) -> resize(right, bottom, across, down, last));
        }
        options.child("div choices")
                .add(Tag.button(PhotoEditorMessages.cropWhole(), () -> change(Crop.whole(photo()), true)));
    }

    void show(Crop crop) {
        frame.variable("left", (double) crop.left() / photo().width());
        frame.variable("top", (double) crop.top() / photo().height());
        frame.variable("width", (double) crop.width() / photo().width());
        frame.variable("height", (double) crop.height() / photo().height());
    }

    private void slide(double across, double down, boolean last) {
        Crop crop = photoCanvas.edits().crop();
        int left = moved(crop.left(), across, 0, photo().width() - crop.width());
        int top = moved(crop.top(), down, 0, photo().height() - crop.height());
        change(new Crop(left, top, crop.width(), crop.height()), last);
    }

    /** {@code right} and {@code bottom} are 1 if the corner is on that side, and 0 if it is on the other. */
    private void resize(int right, int bottom, double across, double down, boolean last) {
        Crop crop = photoCanvas.edits().crop();
        int endX = crop.left() + crop.width();
        int endY = crop.top() + crop.height();
        int left = moved(crop.left(), (1 - right) * across, 0, endX - SHORTEST_SIDE);
        int top = moved(crop.top(), (1 - bottom) * down, 0, endY - SHORTEST_SIDE);
        int width = moved(endX - left, right * across, SHORTEST_SIDE, photo().width() - left);
        int height = moved(endY - top, bottom * down, SHORTEST_SIDE, photo().height() - top);
        change(new Crop(left, top, width, height), last);
    }

    /** Where the bounds cross, as in a tiny photo, the upper one holds. */
    private int moved(int pixels, double cssPixels, int least, int most) {
        double wanted =
                pixels + cssPixels * photo().width() / photoCanvas.artboard().getClientWidth();
        return Math.max(0, Math.min(most, Math.max(least, (int) Math.rint(wanted))));
    }

    private void change(Crop crop, boolean last) {
        show(crop);
        if (last) {
            photoCanvas.commit(photoCanvas.edits().with(crop));
        }
    }

    private Bitmap photo() {
        return photoCanvas.edits().photo();
    }
}
