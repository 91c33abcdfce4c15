package org.arboretum.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.raster.Scene;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * A scene being written as an SVG file. It starts with every visible shape, and tries again with a coarser grain until
 * the file is within its limits. Like a drawing in pixels, it pauses between calls to {@link #advance}.
 */
public final class SvgDrawing {
    /** librsvg refuses files of more than 200,000 elements. */
    public static final int DEFAULT_ELEMENTS = 195_000;

    private static final int BYTES_PER_ELEMENT = 50;
    private static final int STEPS_PER_ELEMENT = 40;
    private static final double FINEST_GRAIN = 0.25;

    private final Scene scene;
    private final int mostElements;
    private final double allowance;
    private double grain = FINEST_GRAIN;
    private SvgSink sink;
    private Walk walk;
    private double stepsTaken;

    public SvgDrawing(Scene scene) {
        this(scene, DEFAULT_ELEMENTS);
    }

    /** Allows this many elements, and 50 bytes for each or else 9.75 MB, whichever is more. */
    public SvgDrawing(Scene scene, int mostElements) {
        this.scene = scene;
        this.mostElements = mostElements;
        allowance = Math.max(mostElements, DEFAULT_ELEMENTS);
        sink = new SvgSink(scene.viewport(), allowance * BYTES_PER_ELEMENT, new HashMap<>());
        walk = startWalk();
    }

    /**
     * Goes on for about this many steps, and says whether the file is ready.
     *
     * @throws BadInputException if no grain brings the file within its limits
     */
    public boolean advance(int steps) {
        boolean ended = walk.advance(steps);
        stepsTaken += steps;
        if (sink.elements() <= mostElements && !sink.overflowed() && stepsTaken <= allowance * STEPS_PER_ELEMENT) {
            return ended;
        }
        grain *= grain < 2 ? 2 : 1.4;
        if (grain > 2 * Math.max(scene.width(), scene.height())) {
            throw new ValidationException(CommonMessages.svgTooManyShapes(mostElements));
        }
        sink = sink.emptied();
        walk = startWalk();
        stepsTaken = 0;
        return false;
    }

    public SvgDrawing finish() {
        boolean finished = false;
        while (!finished) {
            finished = advance(2000);
        }
        return this;
    }

    /** A sentence on the detail that the finished file leaves out, or nothing if it has every shape. */
    public Message omission() {
        return sink.inked() ? CommonMessages.svgOmission(Decimals.roundToDigits(grain, 2)) : Message.EMPTY;
    }

    /** The finished file. Its description holds the {@link #omission}. */
    public String text(String title, Language language) {
        return String.join("", parts(title, language));
    }

    /** The same in pieces, so that a large file can be written without a second copy of it in memory. */
    public List<String> parts(String title, Language language) {
        String size = "width=\"" + scene.width() + "\" height=\"" + scene.height() + "\"";
        List<String> parts = new ArrayList<>();
        parts.add("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" " + size
                + " viewBox=\"0 0 " + scene.width() + " " + scene.height() + "\" fill-rule=\"evenodd\">\n<title>"
                + Words.escapeMarkup(title) + "</title>\n");
        if (sink.inked()) {
            parts.add("<desc>" + Words.escapeMarkup(omission().in(language)) + "</desc>\n");
        }
        if (scene.background() != Colours.NONE) {
            parts.add("<rect " + size + " fill=\"#" + Colours.hex(scene.background()) + "\"/>\n");
        }
        sink.addTo(parts);
        parts.add("</svg>\n");
        return parts;
    }

    private Walk startWalk() {
        Viewport viewport = scene.viewport();
        return scene.subject()
                .walk(new RenderTarget(
                        sink, sink, viewport.box()::meets, LevelOfDetail.withGrain(viewport.scale(), grain)));
    }
}
