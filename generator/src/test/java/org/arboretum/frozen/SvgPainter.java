package org.arboretum.frozen;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Paints the few SVG elements that the library writes with the JDK's own rasteriser, and refuses any other. */
final class SvgPainter {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d*\\.\\d+|\\d+)(e-?\\d+)?");

    private SvgPainter() {}

    static BufferedImage paint(String text) throws IOException, SAXException, ParserConfigurationException {
        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement();
        BufferedImage image =
                new BufferedImage((int) number(svg, "width"), (int) number(svg, "height"), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        double[] viewBox = numbers(svg.getAttribute("viewBox"));
        pen.scale(image.getWidth() / viewBox[2], image.getHeight() / viewBox[3]);
        pen.translate(-viewBox[0], -viewBox[1]);
        int winding = svg.getAttribute("fill-rule").equals("evenodd") ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO;
        Map<String, Element> pictures = new HashMap<>();
        NodeList defined = svg.getElementsByTagName("image");
        for (int i = 0; i < defined.getLength(); i++) {
            Element picture = (Element) defined.item(i);
            pictures.put("#" + picture.getAttribute("id"), picture);
        }
        for (int i = 0; i < svg.getChildNodes().getLength(); i++) {
            if (svg.getChildNodes().item(i) instanceof Element element) {
                switch (element.getTagName()) {
                    case "title", "desc", "defs" -> {}
                    case "rect" -> fill(pen, element, rectangle(element));
                    case "circle" -> fill(pen, element, circle(element));
                    case "path" -> fill(pen, element, polygon(element.getAttribute("d"), winding));
                    case "use" -> place(pen, element, pictures.get(element.getAttribute("xlink:href")));
                    default -> throw new IllegalArgumentException("Cannot paint " + element.getTagName());
                }
            }
        }
        return image;
    }

    private static void fill(Graphics2D pen, Element element, Shape shape) {
        double opacity = element.hasAttribute("fill-opacity") ? number(element, "fill-opacity") : 1;
        pen.setColor(
                new Color(Integer.decode(element.getAttribute("fill")) | (int) Math.round(255 * opacity) << 24, true));
        pen.fill(shape);
    }

    private static void place(Graphics2D pen, Element use, Element picture) throws IOException {
        String address = picture.getAttribute("xlink:href");
        byte[] bytes = Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
        BufferedImage pixels = ImageIO.read(new ByteArrayInputStream(bytes));
        AffineTransform placement = new AffineTransform(numbers(use.getAttribute("transform")));
        placement.scale(number(picture, "width") / pixels.getWidth(), number(picture, "height") / pixels.getHeight());
        pen.drawImage(pixels, placement, null);
    }

    private static Shape rectangle(Element rect) {
        return new Rectangle2D.Double(0, 0, number(rect, "width"), number(rect, "height"));
    }

    private static Shape circle(Element circle) {
        double radius = number(circle, "r");
        return new Ellipse2D.Double(
                number(circle, "cx") - radius, number(circle, "cy") - radius, 2 * radius, 2 * radius);
    }

    private static Shape polygon(String data, int winding) {
        if (!data.matches("m[-\\d. ]+z")) {
            throw new IllegalArgumentException("Cannot paint the path " + data);
        }
        double[] steps = numbers(data);
        Path2D polygon = new Path2D.Double(winding);
        polygon.moveTo(steps[0], steps[1]);
        for (int i = 2; i < steps.length; i += 2) {
            polygon.lineTo(
                    polygon.getCurrentPoint().getX() + steps[i],
                    polygon.getCurrentPoint().getY() + steps[i + 1]);
        }
        return polygon;
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }
}
