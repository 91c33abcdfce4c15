package org.arboretum.outline.drawing;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * What an SVG file paints. Its units are those of the outermost viewBox, with y down.
 * Only a host reads one, and never a family, so that arboretum.js can leave this package out.
 *
 * @param marks from back to front
 * @param visible the part that a viewer shows; null if the file gives no size
 * @param page as much of that as lies in the viewBox, which is what a backdrop covers
 */
public record Drawing(
        List<Mark> marks, @Nullable Box visible, @Nullable Box page, Notes notes) {
    /**
     * Reads the text of a file.
     *
     * @throws BadInputException if it is not SVG, or passes a limit
     */
    public static Drawing read(String text) {
        Document document = new Document(text);
        Context root = new Context(document, document.root, null, null);
        Box view = root.viewBox();
        Box port = new Box(
                0,
                0,
                root.length("width", root.attribute("width"), 0),
                root.length("height", root.attribute("height"), 0));
        boolean sized = port.width() > 0 && port.height() > 0;
        Box page = view != null ? view : sized ? port : null;
        Box visible = page;
        if (page != null) {
            root.viewport = page;
        }
        if (view != null && sized) {
            // An outline has no size of its own, so only a stretch is kept, and the file's numbers stay exact.
            Affine fitting = root.fitting(view, port);
            double stretch = fitting.vy() / fitting.ux();
            root.map(new Affine(0, 0, 1, 0, 0, Math.abs(stretch - 1) < 1e-9 ? 1 : stretch));
            visible = root.transform.after(fitting.inverse()).boundsOf(port);
            page = shared(root.transform.boundsOf(view), visible);
        }
        Affine unmoved = root.transform;
        MarkCollector collector = new MarkCollector(document);
        List<Mark> marks = collector.marksOf(root);
        if (visible == null || page == null || root.transform.equals(unmoved)) {
            return new Drawing(marks, visible, page, document.notes);
        }
        // A transform on the outermost element takes the page with it.
        Affine move = root.transform.after(unmoved.inverse());
        if (Math.abs(move.ux() * move.uy()) + Math.abs(move.vx() * move.vy()) > 1e-9) {
            collector.confine(marks, root, visible, move);
        }
        return new Drawing(marks, move.boundsOf(visible), move.boundsOf(page), document.notes);
    }

    /** The part of a box that lies in another, if there is another. Its width or height is negative if none does. */
    public static Box shared(Box box, @Nullable Box other) {
        return other == null
                ? box
                : new Box(
                        Math.max(box.x0(), other.x0()),
                        Math.max(box.y0(), other.y0()),
                        Math.min(box.x1(), other.x1()),
                        Math.min(box.y1(), other.y1()));
    }
}
