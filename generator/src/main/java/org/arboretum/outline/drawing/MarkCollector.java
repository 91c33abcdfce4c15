package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.BasicShapes;
import org.arboretum.outline.Loop;
import org.arboretum.outline.PathData;
import org.arboretum.text.Words;

/** Walks a document as a viewer does, and lists what it would paint. */
final class MarkCollector {
    private static final int MOST_CURVES = 300_000;
    /** Paint with less opacity cannot be seen. */
    private static final double FAINTEST = 0.02;

    private static final List<String> SHAPES = Words.split("path polyline line polygon rect circle ellipse", ' ');
    private static final List<String> OTHER_GRAPHICS =
            Words.split("g a switch svg use text flowRoot foreignObject image", ' ');
    private static final List<String> MARKERS = Words.split("marker marker-start marker-mid marker-end", ' ');

    private final Document document;
    private final Notes notes;
    private final Budget elements =
            new Budget(Document.MOST_ELEMENTS, SvgFileMessages.tooManyElements(Document.MOST_ELEMENTS));
    private final Budget curves = new Budget(MOST_CURVES, SvgFileMessages.tooManySegments(MOST_CURVES));
    /** In a clip path, only the bare shapes count. */
    private boolean clipping;

    MarkCollector(Document document) {
        this.document = document;
        notes = document.notes;
    }

    List<Mark> marksOf(Context context) {
        Element element = context.element;
        elements.spend(1);
        for (String value : element.attributes.values()) {
            document.work.spend(1 + value.length());
        }
        if (context.keyword("display").equals("none") || (context.opacity < FAINTEST && !clipping)) {
            return List.of();
        }
        context.applyTransform();
        List<Mark> marks = switch (element.name) {
            case "g", "a", "switch" -> children(context);
            case "svg", "symbol" -> context.outer == null ? children(context) : nested(context, context.outer);
            case "use" -> cloned(context);
            default -> SHAPES.contains(element.name) ? shape(context) : leftOut(context);
        };
        if (!marks.isEmpty()) {
            clip(marks, context, "clip-path");
            if (!clipping) {
                clip(marks, context, "mask");
                noteIfUsed(context, "filter", "filter");
                if (!List.of("", "normal").contains(context.keyword("mix-blend-mode"))) {
                    notes.add("blend", element);
                }
            } else if (element.name.equals("g")) {
                // Inkscape lets a group clip, and browsers do not.
                notes.add("viewers", element);
            }
        }
        return marks;
    }

    private List<Mark> children(Context context) {
        List<Mark> marks = new ArrayList<>();
        for (Element child : context.element.children) {
            document.work.spend(4);
            if (isGraphic(child) && applies(child)) {
                marks.addAll(marksOf(context.inner(child)));
                if (context.element.name.equals("switch")) {
                    break;
                }
            }
        }
        return marks;
    }

    private static boolean isGraphic(Element element) {
        return SHAPES.contains(element.name) || OTHER_GRAPHICS.contains(element.name);
    }

    /** Whether an English viewer with no extensions would draw it. */
    private static boolean applies(Element element) {
        String languages = element.attributes.getOrDefault("systemLanguage", "en");
        return element.attribute("requiredExtensions").isEmpty() && ("," + languages.replace(" ", "")).contains(",en");
    }

    private List<Mark> cloned(Context use) {
        Element original = document.find(use.attribute("href"));
        if (original == null || use.isWithin(original)) {
            notes.add("reference", use.element);
            return List.of();
        }
        use.map(Affine.scaling(use.length("x"), use.length("y"), 1));
        return isGraphic(original) || original.name.equals("symbol") ? marksOf(use.inner(original)) : List.of();
    }

    /** An inner {@code svg} or a {@code symbol} has a viewport of its own, which a clone may resize. */
    private List<Mark> nested(Context context, Context outer) {
        double x = context.length("x");
        double y = context.length("y");
        Box port = new Box(x, y, x + side(context, outer, "width"), y + side(context, outer, "height"));
        Box view = context.viewBox();
        Affine outside = context.transform;
        boolean sized = port.width() > 0 && port.height() > 0;
        if (!sized && context.viewport.width() > 0) {
            return List.of();
        }
        context.map(view != null && sized ? context.fitting(view, port) : Affine.scaling(x, y, 1));
        context.viewport = view != null ? view : port;
        List<Mark> marks = children(context);
        if (sized && !List.of("visible", "auto").contains(context.keyword("overflow"))) {
            confine(marks, context, port, outside);
        }
        // Its own clip and mask stand outside it, though not in every viewer.
        if (context.uses("clip-path") || context.uses("mask")) {
            notes.add("viewers", context.element);
        }
        context.transform = outside;
        context.viewport = outer.viewport;
        return marks;
    }

    private static double side(Context context, Context outer, String name) {
        boolean resized =
                outer.element.name.equals("use") && !outer.attribute(name).isEmpty();
        String given = (resized ? outer : context).attribute(name);
        return context.length(name, given.isEmpty() ? "100%" : given, 0);
    }

    private List<Mark> leftOut(Context context) {
        Element element = context.element;
        // Figma paints some gradients with a piece of HTML.
        boolean image = element.name.equals("image")
                || (element.name.equals("foreignObject") && !element.hasWords && !element.children.isEmpty());
        if (isVisible(context) && (image || element.hasWords)) {
            notes.add(image ? "image" : "text", element);
        }
        return List.of();
    }

    private List<Mark> shape(Context context) {
        List<Mark> marks = new ArrayList<>();
        List<Loop> loops = isVisible(context) ? loops(pathOf(context), context.transform, context.element) : List.of();
        if (loops.isEmpty()) {
            return marks;
        }
        Paint fill = clipping ? Paint.SOLID : Paint.of(context, "fill");
        if (fill.opacity() >= FAINTEST && !context.element.name.equals("line")) {
            boolean evenOdd =
                    context.keyword(clipping ? "clip-rule" : "fill-rule").equals("evenodd");
            marks.add(new Mark(context.element, loops, fill, null, evenOdd));
        }
        if (!clipping) {
            Paint stroke = Paint.of(context, "stroke");
            StrokeStyle pen = stroke.opacity() >= FAINTEST ? StrokeStyle.of(context) : null;
            if (pen != null && pen.width() > 0) {
                boolean behind = context.keyword("paint-order")
                        .replace("markers", "")
                        .trim()
                        .startsWith("stroke");
                marks.add(behind ? 0 : marks.size(), new Mark(context.element, loops, stroke, pen, false));
            }
            for (String marker : MARKERS) {
                noteIfUsed(context, marker, "marker");
            }
        }
        return marks;
    }

    private static boolean isVisible(Context context) {
        return !List.of("hidden", "collapse").contains(context.keyword("visibility"));
    }

    private static String pathOf(Context shape) {
        String name = shape.element.name;
        double least = switch (name) {
            case "rect" -> Math.min(shape.length("width"), shape.length("height"));
            case "circle" -> shape.length("r");
            case "ellipse" -> Math.min(shape.length("rx"), shape.length("ry"));
            default -> 1;
        };
        if (name.equals("line")) {
            return BasicShapes.command(
                    "M", shape.length("x1"), shape.length("y1"), shape.length("x2"), shape.length("y2"));
        }
        boolean closed = !name.equals("path") && !name.equals("polyline");
        return least > 0 ? BasicShapes.pathOf(name, shape) + (closed ? "z" : "") : "";
    }

    /** Viewers draw a path up to its first mistake. */
    private List<Loop> loops(String data, Affine transform, Element element) {
        List<Loop> loops = new ArrayList<>();
        try {
            PathData.read(data.equals("none") ? "" : data, transform, loops, curves.left());
        } catch (BadInputException e) {
            notes.add("path", ValidationException.reasonOf(e), SvgFileMessages.badPath(), element.place());
        }
        for (Loop loop : loops) {
            curves.spend(loop.curves());
        }
        // A transform that flattens the plane, or overflows, draws nothing.
        return transform.scale() > 1e-30 && transform.scale() < 1e30 ? loops : List.of();
    }

    /** Puts marks under the {@code clip-path} or the {@code mask} of an element. */
    private void clip(List<Mark> marks, Context user, String property) {
        if (!user.uses(property)) {
            return;
        }
        boolean mask = property.equals("mask");
        Element definition = document.find(user.property(property));
        if (!user.keyword(property).startsWith("url(")) {
            notes.badValue(property, user.property(property), user.element);
            return;
        }
        if (definition == null || !definition.name.equals(mask ? "mask" : "clipPath") || user.isWithin(definition)) {
            notes.add("reference", user.element);
            return;
        }
        Context context = user.using(definition);
        if (!mask) {
            clip(marks, context, property);
            context.applyTransform();
        } else {
            confineToArea(marks, user.using(definition));
        }
        if (context.attribute(mask ? "maskContentUnits" : "clipPathUnits").equals("objectBoundingBox")) {
            useBoundingBox(context, marks, user.transform);
        }
        boolean wasClipping = clipping;
        clipping = !mask;
        Clip clip = new Clip(
                children(context), mask && !context.keyword("mask-type").equals("alpha"));
        clipping = wasClipping;
        if (clip.fades()) {
            notes.add("mask", definition);
        }
        confine(marks, clip);
    }

    /** Unless a mask says otherwise, it reaches a tenth past what it is measured by. */
    private void confineToArea(List<Mark> marks, Context mask) {
        if (!mask.attribute("maskUnits").equals("userSpaceOnUse")) {
            useBoundingBox(mask, marks, mask.transform);
        }
        double x = mask.length("x", mask.attribute("x"), -0.1 * mask.viewport.width());
        double y = mask.length("y", mask.attribute("y"), -0.1 * mask.viewport.height());
        double width = mask.length("width", mask.attribute("width"), 1.2 * mask.viewport.width());
        double height = mask.length("height", mask.attribute("height"), 1.2 * mask.viewport.height());
        if (mask.viewport.width() > 0 || width * height > 0) {
            confine(marks, mask, new Box(x, y, x + width, y + height), mask.transform);
        }
    }

    /** Makes the unit square of a context the box round the marks, as their own user units see it. */
    private void useBoundingBox(Context context, List<Mark> marks, Affine userUnits) {
        Affine back = userUnits.inverse();
        Box all = null;
        for (Mark mark : marks) {
            for (Loop loop : mark.loops) {
                document.work.spend(200.0 * loop.curves());
                Box box = loop.flattened().mapped(back).box();
                all = all == null ? box : all.union(box);
            }
        }
        if (all != null) {
            context.map(new Affine(all.x0(), all.y0(), all.width(), 0, 0, all.height()));
            context.viewport = new Box(0, 0, 1, 1);
        }
    }

    /** Shows the marks only in a rectangle. */
    void confine(List<Mark> marks, Context context, Box box, Affine transform) {
        String data = BasicShapes.command(
                "M", box.x0(), box.y0(), box.x1(), box.y0(), box.x1(), box.y1(), box.x0(), box.y1());
        List<Loop> loops = loops(data, transform, context.element);
        List<Mark> opening =
                loops.isEmpty() ? List.of() : List.of(new Mark(context.element, loops, Paint.SOLID, null, false));
        confine(marks, new Clip(opening, false));
    }

    private void confine(List<Mark> marks, Clip clip) {
        document.work.spend(10.0 * marks.size());
        for (Mark mark : marks) {
            mark.clips.add(clip);
        }
    }

    private void noteIfUsed(Context context, String property, String kind) {
        if (context.uses(property)) {
            notes.add(kind, context.element);
        }
    }
}
