package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.jspecify.annotations.Nullable;

/** Erases and restores parts of the cut-out, by pointer or by keys. */
final class Brush {
    private final PhotoCanvas photoCanvas;
    private final Tag surface;
    private double size = 36;
    private final List<BrushDab> stroke = new ArrayList<>();
    private @Nullable Bitmap strokeBuffer;
    private boolean restores;

    /** Where the brush is, in shares of the artboard. */
    private double x = 0.5;

    private double y = 0.5;

    Brush(PhotoCanvas photoCanvas, Tag options) {
        this.photoCanvas = photoCanvas;
        surface =
                photoCanvas.artboard().child("div brush").with("tabindex", "0").with("role", "application");
        surface.label(PhotoEditorMessages.brushLabel());
        LabelledSlider.Listener resized = (value, last) -> {
            size = value;
            showRing();
        };
        new LabelledSlider(options, PhotoEditorMessages.brushSize(), 4, 160, Message::number, resized).show(size);
        Drag.on(surface, surface, (phase, across, down) -> {
            paintTo(across / surface.getClientWidth(), down / surface.getClientHeight());
            if (phase == Drag.Phase.END) {
                endStroke();
            }
        });
        surface.on("pointermove", event -> {
            if (stroke.isEmpty()) {
                moveTo(event.xIn(surface) / surface.getClientWidth(), event.yIn(surface) / surface.getClientHeight());
            }
        });
        surface.on("keydown", this::key).on("blur", event -> endStroke()).on("keyup", event -> {
            if (!event.isShiftKey()) {
                endStroke();
            }
        });
        showRing();
    }

    void restoring(boolean restoring) {
        restores = restoring;
    }

    private void key(UiEvent event) {
        boolean space = event.getKey().equals(" ");
        if (space || event.isArrow()) {
            event.preventDefault();
            double step = size / 3;
            double toX = Scalars.saturate(x + step * event.arrowAcross() / surface.getClientWidth());
            double toY = Scalars.saturate(y + step * event.arrowDown() / surface.getClientHeight());
            if (space || event.isShiftKey()) {
                paintTo(x, y);
                paintTo(toX, toY);
            }
            moveTo(toX, toY);
        }
    }

    private void paintTo(double toX, double toY) {
        PhotoEdits edits = photoCanvas.edits();
        Crop crop = edits.crop();
        if (stroke.isEmpty()) {
            strokeBuffer = photoCanvas.view().copyForStroke(crop);
            moveTo(toX, toY);
        }
        double radius = Math.max(2, size / 2 * crop.width() / surface.getClientWidth());
        double length = Math.abs(toX - x) * crop.width() + Math.abs(toY - y) * crop.height();
        int steps = 1 + (int) (4 * length / radius);
        for (int step = 1; step <= steps; step++) {
            BrushDab dab = new BrushDab(
                    crop.left() + (x + (toX - x) * step / steps) * crop.width(),
                    crop.top() + (y + (toY - y) * step / steps) * crop.height(),
                    radius,
                    restores);
            if (strokeBuffer != null) {
                dab.paint(strokeBuffer, edits.photo(), crop);
            }
            stroke.add(dab);
        }
        int first = Math.max(0, (int) (Math.min(y, toY) * crop.height() - radius - 1));
        int end = Math.min(crop.height(), (int) (Math.max(y, toY) * crop.height() + radius + 2));
        if (strokeBuffer != null && first < end) {
            photoCanvas.view().showRows(strokeBuffer, first, end);
        }
        moveTo(toX, toY);
    }

    private void endStroke() {
        if (!stroke.isEmpty()) {
            strokeBuffer = null;
            photoCanvas.commit(photoCanvas.edits().with(stroke));
            stroke.clear();
        }
    }

    private void moveTo(double toX, double toY) {
        x = toX;
        y = toY;
        showRing();
    }

    private void showRing() {
        surface.variable("x", x);
        surface.variable("y", y);
        surface.variable("size", size);
    }
}
