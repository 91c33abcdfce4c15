package org.arboretum.outline.drawing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.BasicShapes;
import org.arboretum.outline.SvgTransform;
import org.arboretum.outline.Tokens;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** An element where it is drawn, with the properties, coordinates and viewport that it has there. */
final class Context implements BasicShapes.Attributes {
    private static final double USUAL_FONT_SIZE = 12;
    private static final List<String> ACROSS = Words.split("x cx rx x1 x2 width", ' ');
    private static final List<String> DOWN = Words.split("y cy ry y1 y2 height", ' ');
    private static final List<String> STYLED_SHAPES = Words.split("rect circle ellipse", ' ');

    final Document document;
    final Element element;
    final @Nullable Context outer;
    /** Its own times that of every group round it. */
    final double opacity;

    /** From its user units to the drawing's. */
    Affine transform = Affine.IDENTITY;
    /** What percentages are shares of. It has no size in a file that gives its page none. */
    Box viewport = new Box(0, 0, 0, 0);

    private final Map<String, String> properties = new HashMap<>();
    private final double fontSize;
    private final int depth;

    /** It takes its coordinates from the outer context, and inherits its properties from {@code parent}. */
    Context(Document document, Element element, @Nullable Context outer, @Nullable Context parent) {
        this.document = document;
        this.element = element;
        this.outer = outer;
        depth = outer == null ? 0 : outer.depth + 1;
        if (depth > Document.DEEPEST) {
            throw new ValidationException(SvgFileMessages.tooDeep(Document.DEEPEST), element.place());
        }
        if (outer != null) {
            transform = outer.transform;
            viewport = outer.viewport;
        }
        if (parent != null) {
            for (String name : StyleSheet.INHERITED) {
                set(name, parent.property(name));
            }
        }
        for (Map.Entry<String, String> own : document.styles.declaredBy(element).entrySet()) {
            String name = own.getKey();
            String keyword = Words.lower(own.getValue());
            if (keyword.contains("var(") || keyword.startsWith("&")) {
                document.notes.badValue(name, own.getValue(), element);
            } else if (StyleSheet.UNFOLLOWED.contains(name)
                    && !List.of("none", "auto").contains(keyword)) {
                document.notes.badValue(name, own.getValue(), element);
            } else if (keyword.equals("inherit") || keyword.equals("unset") || keyword.isEmpty()) {
                set(name, parent == null ? "" : parent.property(name));
            } else {
                set(name, own.getValue());
            }
        }
        double inheritedSize = parent == null ? USUAL_FONT_SIZE : parent.fontSize;
        double size = Css.quantity(property("font-size"), inheritedSize, inheritedSize);
        fontSize = size >= 0 ? size : inheritedSize;
        opacity = (parent == null || outer == null ? 1 : parent.opacity) * Css.share(property("opacity"));
    }

    /** A child, or the original of a clone. */
    Context inner(Element child) {
        return new Context(document, child, this, this);
    }

    /** A clip, mask or gradient that this element uses. It inherits from where it stands in the file. */
    Context using(Element definition) {
        return new Context(document, definition, this, standing(definition.parent));
    }

    /** Whether the element is being drawn already, so that drawing it again would never end. */
    boolean isWithin(Element other) {
        return element.equals(other) || (outer != null && outer.isWithin(other));
    }

    /** Empty if nothing sets it. */
    String property(String name) {
        return properties.getOrDefault(name, "");
    }

    String keyword(String name) {
        return Words.lower(property(name));
    }

    /** Whether a property names something, as a filter or a clip does. */
    boolean uses(String name) {
        return !property(name).isEmpty() && !keyword(name).equals("none");
    }

    @Override
    public String attribute(String name) {
        boolean styled = StyleSheet.GEOMETRY.contains(name) && STYLED_SHAPES.contains(element.name);
        String value = styled ? properties.getOrDefault(name, element.attribute(name)) : element.attribute(name);
        return value.equals("auto") ? "" : value;
    }

    @Override
    public double length(String name) {
        boolean lacksRadius =
                (name.equals("rx") || name.equals("ry")) && attribute(name).isEmpty();
        String given = !lacksRadius ? name : name.equals("rx") ? "ry" : "rx";
        return length(given, attribute(given), 0);
    }

    /** The value of an attribute or property of this name, in user units. */
    double length(String name, String value, double usual) {
        double width = viewport.width();
        double height = viewport.height();
        double whole = ACROSS.contains(name)
                ? width
                : DOWN.contains(name) ? height : Math.sqrt((width * width + height * height) / 2);
        double length = Css.quantity(value, whole, fontSize);
        // Drawing programs give a backdrop 100%, which needs no page to be passed over.
        boolean shareOfNothing = whole == 0 && outer != null && value.endsWith("%") && !value.equals("100%");
        if (shareOfNothing || (Double.isNaN(length) && !value.isEmpty())) {
            document.notes.badValue(name, value, element);
        }
        return Double.isNaN(length) ? usual : length;
    }

    void map(Affine first) {
        transform = transform.after(first);
    }

    /** Follows the transform in the element's style, or else that in its attribute. */
    void applyTransform() {
        String style = keyword("transform");
        String written = style.isEmpty() ? attribute("transform") : style;
        try {
            transform = SvgTransform.inside(transform, style.isEmpty() ? written : asAttribute(style));
        } catch (BadInputException e) {
            document.notes.badValue("transform", written, element);
        }
        // Viewers disagree about its origin.
        if (!written.isEmpty() && uses("transform-origin")) {
            document.notes.badValue("transform-origin", property("transform-origin"), element);
        }
    }

    /** Null if the element has none. */
    @Nullable
    Box viewBox() {
        String written = attribute("viewBox");
        if (written.isEmpty()) {
            return null;
        }
        try {
            Tokens numbers = new Tokens(written);
            double x = numbers.number();
            double y = numbers.number();
            Box box = new Box(x, y, x + numbers.number(), y + numbers.number());
            if (box.width() > 0 && box.height() > 0) {
                return box;
            }
            document.notes.badValue("viewBox", written, element);
        } catch (BadInputException e) {
            document.notes.badValue("viewBox", written, element);
        }
        return null;
    }

    /** The map that shows a viewBox in a viewport, as {@code preserveAspectRatio} asks. */
    Affine fitting(Box view, Box port) {
        String asked = attribute("preserveAspectRatio");
        double across = port.width() / view.width();
        double down = port.height() / view.height();
        if (!asked.contains("none")) {
            across = asked.contains("slice") ? Math.max(across, down) : Math.min(across, down);
            down = across;
        }
        double left = asked.contains("xMin") ? 0 : asked.contains("xMax") ? 1 : 0.5;
        double top = asked.contains("YMin") ? 0 : asked.contains("YMax") ? 1 : 0.5;
        return new Affine(
                port.x0() + left * (port.width() - across * view.width()) - across * view.x0(),
                port.y0() + top * (port.height() - down * view.height()) - down * view.y0(),
                across,
                0,
                0,
                down);
    }

    private void set(String name, String value) {
        document.work.spend(1 + value.length());
        properties.put(name, value);
    }

    private @Nullable Context standing(@Nullable Element inFile) {
        return inFile == null ? null : new Context(document, inFile, null, standing(inFile.parent));
    }

    /** CSS gives its numbers units, and has functions for one axis. */
    private String asAttribute(String css) {
        StringBuilder steps = new StringBuilder();
        for (String step : Words.split(css, ')')) {
            if (!step.contains("(")) {
                continue;
            }
            String name = step.substring(0, step.indexOf('(')).trim();
            List<String> arguments = Css.arguments(step);
            double[] numbers = new double[arguments.size()];
            for (int i = 0; i < numbers.length; i++) {
                String axis = i > 0 || name.endsWith("y") ? "y" : "x";
                String argument = arguments.get(i);
                numbers[i] = name.startsWith("scale") && argument.endsWith("%")
                        ? length("scale", argument.replace("%", ""), 100) / 100
                        : length(axis, argument, 0);
            }
            String start = switch (name) {
                case "translatex" -> "translate(";
                case "translatey" -> "translate(0";
                case "scalex" -> "scale(";
                case "scaley" -> "scale(1";
                case "skewx" -> "skewX(";
                case "skewy" -> "skewY(";
                case "skew" -> numbers.length == 1 ? "skewX(" : "skew(";
                default -> name + "(";
            };
            steps.append(BasicShapes.command(start, numbers)).append(name.equals("scalex") ? "1)" : ")");
        }
        return steps.toString();
    }
}
