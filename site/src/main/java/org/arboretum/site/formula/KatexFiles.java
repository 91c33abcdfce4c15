package org.arboretum.site.formula;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;

/** KaTeX's files, which Maven unpacks into the jar, and ours that go with them. Reading them starts no engine. */
public final class KatexFiles {
    /** Where a site publishes the style sheets and their {@link #companions}. */
    public static final String SITE_FOLDER = "assets/formulas/";

    /** The name under which a site publishes the licences. */
    public static final String LICENCES = "LICENCES.txt";

    static final Pattern FONT = Pattern.compile("url\\(fonts/([\\w-]+\\.woff2)\\)");
    private static final String FOLDER = "org/arboretum/site/formula/";

    /** It holds KaTeX's version number. */
    static final String STYLES = text("katex/katex.min.css");

    /** Changes with any of these files. */
    public static final String VERSION = Digest.of(List.of(STYLES, text("typeset.js"), text("formulas.css")));

    private KatexFiles() {}

    /** The fonts and their licences, by the names under which they must lie beside a {@link FormulaStyleSheet}. */
    public static SortedMap<String, byte[]> companions() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        FONT.matcher(STYLES)
                .results()
                .map(font -> font.group(1))
                .forEach(name -> files.put(name, Installation.requiredResource(FOLDER + "katex/fonts/" + name)));
        files.put(LICENCES, Installation.requiredResource(FOLDER + LICENCES));
        return files;
    }

    static String text(String name) {
        return new String(Installation.requiredResource(FOLDER + name), StandardCharsets.UTF_8);
    }
}
