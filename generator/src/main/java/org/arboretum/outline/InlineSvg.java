package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Affine;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * The bare shapes of SVG markup that stands in a link itself. Published links fix what it finds, and every page that
 * embeds a tree loads it, so it knows nothing of paint, clones or clips. Files have a reader of their own, which does.
 */
final class InlineSvg implements BasicShapes.Attributes {
    /** What other elements hold, such as defs and clipPath, is not drawn where it stands. */
    private static final List<String> GROUPS = List.of("svg", "g", "a", "switch");

    private final XmlTags tags;

    final List<Loop> loops = new ArrayList<>();
    /** The area of the page, or 0 if the markup gives no viewBox. */
    double page;

    InlineSvg(String text) {
        tags = new XmlTags(text);
        List<Affine> open = new ArrayList<>();
        open.add(Affine.IDENTITY);
        int hiddenDepth = 0;
        while (tags.next()) {
            boolean closes = tags.isEndTag();
            boolean holds = !tags.isEmptyElement();
            if (closes && hiddenDepth > 0) {
                hiddenDepth--;
            } else if (closes && open.size() > 1) {
                open.remove(open.size() - 1);
            } else if (hiddenDepth > 0 || hidden()) {
                hiddenDepth += holds ? 1 : 0;
            } else if (!closes) {
                Affine transform = SvgTransform.inside(open.get(open.size() - 1), attribute("transform"));
                readShape(transform);
                if (holds && GROUPS.contains(tags.name())) {
                    open.add(transform);
                } else if (holds) {
                    hiddenDepth++;
                }
            }
        }
    }

    /** Whether the markup has nothing that would make a viewer show other shapes than those found here. */
    static boolean isBare(String text) {
        for (String sign : Words.split("<use <text <image style clip mask visib opacity Ratio stroke-w", ' ')) {
            if (text.contains(sign)) {
                return false;
            }
        }
        return text.lastIndexOf("<svg") == text.indexOf("<svg");
    }

    @Override
    public double length(String name) {
        String value = attribute(name);
        // Drawing programs give a backdrop this size, and a backdrop is no outline.
        if (value.isEmpty() || value.equals("100%")) {
            return 0;
        }
        double length = Decimals.parse(value.replace("px", ""));
        if (!(Math.abs(length) <= 1e9)) {
            throw new ValidationException(OutlineMessages.notPlainNumber(name, Words.quote(value)));
        }
        return length;
    }

    /** Some programs write the line breaks in a long attribute as character references. */
    @Override
    public String attribute(String name) {
        String value = tags.attributes().getOrDefault(name, "");
        for (String space : Words.split("&#10; &#13; &#9; &#xA; &#xD; &#xa; &#xd; &#x9;", ' ')) {
            value = value.replace(space, " ");
        }
        return value.trim();
    }

    private void readShape(Affine transform) {
        if (tags.name().equals("svg") && page == 0 && !attribute("viewBox").isEmpty()) {
            Tokens box = new Tokens(attribute("viewBox"));
            box.point();
            page = box.number() * box.number();
        }
        PathData.read(BasicShapes.pathOf(tags.name(), this), transform, loops, Integer.MAX_VALUE);
    }

    private boolean hidden() {
        return attribute("display").equals("none")
                || attribute("style").replace(" ", "").contains("display:none");
    }
}
