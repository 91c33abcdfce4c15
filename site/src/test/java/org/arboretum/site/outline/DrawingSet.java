package org.arboretum.site.outline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Loop;
import org.arboretum.outline.PathData;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a published set of drawings as the texts of SVG files, by name. */
final class DrawingSet {
    private static final String FILE = "<svg xmlns='http://www.w3.org/2000/svg'"
            + " xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='%s %s %s %s'>%s</svg>";

    private DrawingSet() {}

    /** The source is a folder of files, Iconify's icons.json, or a map with a path for each region. */
    static SortedMap<String, String> read(Path source) throws IOException {
        SortedMap<String, String> drawings = new TreeMap<>();
        if (Files.isDirectory(source)) {
            try (Stream<Path> files = Files.list(source)) {
                for (Path file :
                        files.filter(file -> file.toString().endsWith(".svg")).toList()) {
                    drawings.put(file.getFileName().toString(), Files.readString(file));
                }
            }
        } else if (source.toString().endsWith(".json")) {
            JsonNode set = JsonMapper.shared().readTree(Files.readString(source));
            set.get("icons").properties().forEach(icon -> drawings.put(icon.getKey(), icon(icon.getValue(), set)));
        } else {
            for (Element path :
                    Jsoup.parse(Files.readString(source), Parser.xmlParser()).select("path")) {
                drawings.put(path.id(), region(path.attr("d")));
            }
        }
        return drawings;
    }

    private static String icon(JsonNode icon, JsonNode set) {
        return String.format(
                Locale.ROOT,
                FILE,
                icon.path("left").asDouble(set.path("left").asDouble(0)),
                icon.path("top").asDouble(set.path("top").asDouble(0)),
                icon.path("width").asDouble(set.path("width").asDouble(16)),
                icon.path("height").asDouble(set.path("height").asDouble(16)),
                icon.get("body").asString());
    }

    private static String region(String data) {
        List<Loop> loops = new ArrayList<>();
        PathData.read(data, Affine.IDENTITY, loops, Integer.MAX_VALUE);
        Box drawn = loops.stream().map(Loop::looseBox).reduce(Box::union).orElseThrow();
        Box page = drawn.grownBy(0.03 * drawn.longerSide());
        return String.format(
                Locale.ROOT, FILE, page.x0(), page.y0(), page.width(), page.height(), "<path d='" + data + "'/>");
    }
}
