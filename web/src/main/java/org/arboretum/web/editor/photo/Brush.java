package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Ramp;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.jspecify.annotations.Nullable;

/** Erases and restores parts of the cut-out, by pointer or by keys. */
final class Brush {
    private final Easel easel;
    private final Tag surface;
    private double size = 36;
    private final List<Dab> stroke = new ArrayList<>();
    private @Nullable Bitmap wet;
    private boolean restores;

    /** Where the brush is, in shares of the sheet. */
    private double x = 0.5;

    private double y = 0.5;

    Brush(Easel easel, Tag options) {
        this.easel = easel;
        surface = easel.sheet().child("div brush").with("tabindex", "0").with("role", "application");
        surface.label(PhotoEditorMessages.brushLabel());
        Dial.Listener resized = (value, last) -> {
            size = value;
            showRing();
        };
        new Dial(options, PhotoEditorMessages.brushSize(), 4, 160, Message::number, resized).show(size);
        Drag.on(surface, surface, (phase, across, down) -> {
            paintTo(across / surface.getClientWidth(), down / surface.getClientHeight());
            if (phase == Drag.Phase.END) {
                lift();
            }
        });
        surface.on("pointermove", event -> {
            if (wet == null) {
                moveTo(event.xIn(surface) / surface.getClientWidth(), event.yIn(surface) / surface.getClientHeight());
            }
        });
        surface.on("keydown", this::key).on("blur", event -> lift()).on("keyup", event -> {
            if (!event.isShiftKey()) {
                lift();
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
            double toX = Ramp.share(x + step * event.arrowAcross() / surface.getClientWidth());
            double toY = Ramp.share(y + step * event.arrowDown() / surface.getClientHeight());
            if (space || event.isShiftKey()) {
                paintTo(x, y);
                paintTo(toX, toY);
            }
            moveTo(toX, toY);
        }
    }

    private void paintTo(double toX, double toY) {
        Retouch retouch = easel.retouch();
        Crop crop = retouch.crop();
        if (wet == null) {
            wet = Darkroom.copy(easel.cutOut());
            moveTo(toX, toY);
        }
        double radius = Math.max(2, size / 2 * crop.width() / surface.getClientWidth());
        double length = Math.abs(toX - x) * crop.width() + Math.abs(toY - y) * crop.height();
        int steps = 1 + (int) (4 * length / radius);
        for (int step = 1; step <= steps; step++) {
            Dab dab = new Dab(
                    crop.left() + (x + (toX - x) * step / steps) * crop.width(),
                    crop.top() + (y + (toY - y) * step / steps) * crop.height(),
                    radius,
                    restores);
            dab.paint(wet, retouch.photo(), crop);
            stroke.add(dab);
        }
        int first = Math.max(0, (int) (Math.min(y, toY) * crop.height() - radius - 1));
        int end = Math.min(crop.height(), (int) (Math.max(y, toY) * crop.height() + radius + 2));
        if (first < end) {
            Canvases.paintRows(easel.canvas(), wet, first, end);
        }
        moveTo(toX, toY);
    }

    private void lift() {
        if (wet != null) {
            wet = null;
            easel.commit(easel.retouch().with(stroke));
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
