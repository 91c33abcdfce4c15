package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.family.photo.cutout.CropBox;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.Easel;

/** The frame over the whole photo that says which part to keep. Its corners resize it, and its inside moves it. */
final class CropFrame {
    private static final List<Message> CORNERS = List.of(
            PhotoEditorMessages.cropTopLeft(),
            PhotoEditorMessages.cropTopRight(),
            PhotoEditorMessages.cropBottomLeft(),
            PhotoEditorMessages.cropBottomRight());
    private static final double SHORTEST_SIDE = 0.03;

    private final PhotoSession session;
    private final Easel easel;
    private final Tag frame;
    private boolean moving;

    CropFrame(PhotoSession session, Easel easel, Tag options) {
        this.session = session;
        this.easel = easel;
        frame = easel.sheet().child("div crop");
        DragHandle.on(
                frame.child("button inside").named(PhotoEditorMessages.cropMove()),
                easel.sheet(),
                () -> {},
                this::slide);
        for (int i = 0; i < CORNERS.size(); i++) {
            int right = i % 2;
            int bottom = i / 2;
            Tag corner = frame.child("button grip").named(CORNERS.get(i));
            corner.variable("x", right).variable("y", bottom).on("focus", event -> {
                if (corner.matches(":focus-visible")) {
                    easel.fit();
                }
            });
            DragHandle.on(
                    corner, easel.sheet(), () -> {}, (across, down, last) -> resize(right, bottom, across, down, last));
        }
        options.child("div choices")
                .add(Tag.button(PhotoEditorMessages.cropWhole(), () -> change(CropBox.WHOLE, true)));
    }

    /** Follows the tree. */
    void show() {
        if (!moving) {
            draw(session.given().crop());
        }
    }

    private void slide(double across, double down, boolean last) {
        CropBox crop = session.given().crop();
        double x = Scalars.clamp(across / easel.width(), -crop.left(), 1 - crop.right());
        double y = Scalars.clamp(down / easel.height(), -crop.top(), 1 - crop.bottom());
        change(new CropBox(crop.left() + x, crop.top() + y, crop.right() + x, crop.bottom() + y), last);
    }

    /** {@code right} and {@code bottom} are 1 if the corner is on that side, and 0 if it is on the other. */
    private void resize(int right, int bottom, double across, double down, boolean last) {
        CropBox crop = session.given().crop();
        double x = across / easel.width();
        double y = down / easel.height();
        change(
                new CropBox(
                        right == 1
                                ? crop.left()
                                : Scalars.saturate(Math.min(crop.left() + x, crop.right() - SHORTEST_SIDE)),
                        bottom == 1
                                ? crop.top()
                                : Scalars.saturate(Math.min(crop.top() + y, crop.bottom() - SHORTEST_SIDE)),
                        right == 0
                                ? crop.right()
                                : Scalars.saturate(Math.max(crop.right() + x, crop.left() + SHORTEST_SIDE)),
                        bottom == 0
                                ? crop.bottom()
                                : Scalars.saturate(Math.max(crop.bottom() + y, crop.top() + SHORTEST_SIDE))),
                last);
    }

    private void change(CropBox crop, boolean last) {
        moving = !last;
        draw(crop);
        CutoutHints given = session.given();
        if (last && !crop.text().equals(given.crop().text())) {
            session.recut(new CutoutHints(given.keep(), given.drop(), crop, given.tolerance()));
        }
    }

    private void draw(CropBox crop) {
        frame.variable("left", crop.left()).variable("top", crop.top());
        frame.variable("width", crop.right() - crop.left()).variable("height", crop.bottom() - crop.top());
    }
}
