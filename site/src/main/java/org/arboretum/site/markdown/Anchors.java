package org.arboretum.site.markdown;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The ids of one page's headings. An id is its heading's words in lower case, in any script, joined by hyphens. */
public final class Anchors {
    private static final int LONGEST = 100;

    /** Apostrophes, and the dot that lowering a Turkish İ leaves behind. */
    private static final Pattern DROPPED = Pattern.compile("['’\\uFE0F]|(?<=i)\\u0307");

    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}\\p{M}_]++");

    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** @param taken the ids that the page has apart from these headings */
    public Anchors(Collection<String> taken) {
        ids.addAll(taken);
    }

    /** The id that a title has, and that a link by that title means. An id is its own; it is empty without letters. */
    public static String idOf(String title) {
        String lower = Normalizer.normalize(title, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String words = GAP.matcher(DROPPED.matcher(lower).replaceAll("")).replaceAll("-");
        String trimmed = words.startsWith("-") ? words.substring(1) : words;
        String id = trimmed.substring(
                0, trimmed.offsetByCodePoints(0, Math.min(LONGEST, trimmed.codePointCount(0, trimmed.length()))));
        return id.endsWith("-") ? id.substring(0, id.length() - 1) : id;
    }

    /** A new id for a heading. One that the page has already is followed by a number. */
    public String add(String title) {
        String wanted = idOf(title);
        String plain = wanted.isEmpty() ? "heading" : wanted;
        String id = plain;
        while (!ids.add(id)) {
            id = plain + "-" + (1 + repeats.merge(plain, 1, Integer::sum));
        }
        return id;
    }

    public boolean has(String id) {
        return ids.contains(id);
    }

    public List<String> all() {
        return List.copyOf(ids);
    }
}
