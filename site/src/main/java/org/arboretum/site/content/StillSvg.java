package org.arboretum.site.content;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arboretum.text.Words;

/** Tells an SVG file that is only a drawing from one that could run a script or load something when it is opened. */
final class StillSvg {
    private static final int MOST_BYTES = 5_000_000;
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final Set<String> DRAWING = Set.copyOf(Words.split(
            "svg g defs symbol use switch title desc metadata style path rect circle ellipse line polyline polygon text"
                    + " tspan textPath image marker pattern clipPath mask linearGradient radialGradient stop filter",
            ' '));

    /** Drawing programs' notes, to which browsers give no meaning. */
    private static final Pattern NOTES = Pattern.compile("http://(sodipodi\\.sourceforge\\.net|www\\.inkscape\\.org"
            + "|purl\\.org|creativecommons\\.org|www\\.w3\\.org/1999/02/22-rdf-syntax-ns#).*");

    private static final Pattern OTHER_ENCODING =
            Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*.(?!utf-8|iso-8859-1|us-ascii)\\w");
    private static final Pattern OWN_ADDRESS = Pattern.compile("#|data:image/(png|jpeg|gif|webp);");
    private static final Pattern LOADING_STYLE = Pattern.compile("(?i)url\\((?!['\"]?#)|@import|image-set|\\\\");

    private StillSvg() {}

    /** False too for a file that cannot be read as XML, or is too large to look through. */
    static boolean is(Path file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            if (Files.size(file) > MOST_BYTES) {
                return false;
            }
            // Given bytes that are not UTF-8, the parser would print a complaint of its own.
            String text = Files.readString(file).replaceFirst("^\\uFEFF", "");
            if (text.contains("<!ENTITY")
                    || text.contains("<!ATTLIST")
                    || OTHER_ENCODING.matcher(text).lookingAt()) {
                return false;
            }
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            boolean still = true;
            while (still && xml.hasNext()) {
                still = switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> isStill(xml);
                    case XMLStreamConstants.PROCESSING_INSTRUCTION -> false;
                    default -> true;
                };
            }
            return still;
        } catch (IOException | XMLStreamException e) {
            return false;
        }
    }

    private static boolean isStill(XMLStreamReader element) throws XMLStreamException {
        String space = String.valueOf(element.getNamespaceURI());
        String name = element.getLocalName();
        if (!space.equals(SVG)) {
            return NOTES.matcher(space).matches();
        }
        for (int i = 0; i < element.getAttributeCount(); i++) {
            String attribute = Words.lower(element.getAttributeLocalName(i));
            String value = element.getAttributeValue(i);
            boolean note = NOTES.matcher(String.valueOf(element.getAttributeNamespace(i)))
                    .matches();
            boolean loads = attribute.equals("href")
                    ? !OWN_ADDRESS.matcher(value).lookingAt()
                    : LOADING_STYLE.matcher(value).find();
            if (!note && (loads || attribute.startsWith("on"))) {
                return false;
            }
        }
        return name.equals("style")
                ? !LOADING_STYLE.matcher(element.getElementText()).find()
                : DRAWING.contains(name) || name.matches("fe[A-Z]\\w+");
    }
}
