package org.arboretum.site.pages;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives sections their second ids, which spell their titles. It works on the finished page, and so with any theme. */
final class HeadingIds {
    /** An element with an id, and a heading without one if nothing but other elements' starts comes before that. */
    private static final Pattern SECTION = Pattern.compile(
            "<\\w++[^<>]*? id=\"([a-z0-9-]++)\"[^<>]*+>((?:\\s*+<(?:div|header)[^<>]*+>){0,3}+\\s*+<h[1-6](?![^<>]* id=))?");

    private static final Pattern LINK = Pattern.compile("(<a [^<>]*?href=\"#)([a-z0-9-]++)\"");

    private HeadingIds() {}

    /** @param bySection each second id, under its section's own */
    static String addTo(String html, Map<String, String> bySection) {
        if (bySection.isEmpty()) {
            return html;
        }
        String named = SECTION.matcher(html).replaceAll(section -> {
            String id = bySection.get(section.group(1));
            String attribute = " id=\"" + id + "\"";
            return Matcher.quoteReplacement(
                    id == null
                            ? section.group()
                            : section.group(2) != null
                                    ? section.group() + attribute
                                    : "<span" + attribute + "></span>" + section.group());
        });
        return LINK.matcher(named)
                .replaceAll(link -> "$1" + bySection.getOrDefault(link.group(2), link.group(2)) + "\"");
    }
}
