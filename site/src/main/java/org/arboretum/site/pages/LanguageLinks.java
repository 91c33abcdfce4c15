package org.arboretum.site.pages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a visitor in a gallery's language where its links lead to the playground, which speaks the site's. */
final class LanguageLinks {
    private static final Pattern LINK = Pattern.compile("( href=\"(?:\\.\\./)*+(?:play|embed)\\.html)#?+([^\"]*+)\"");
    private static final Pattern HAS_LANGUAGE = Pattern.compile("(^|[?;&])lang=");

    private LanguageLinks() {}

    static String addTo(String html, String tag) {
        return LINK.matcher(html).replaceAll(link -> {
            String text = link.group(2);
            if (text.startsWith("?") || HAS_LANGUAGE.matcher(text).find()) {
                return Matcher.quoteReplacement(link.group());
            }
            String joint = text.isEmpty() ? "" : text.contains("?") ? "&amp;" : "?";
            return Matcher.quoteReplacement(link.group(1) + "#" + text + joint + "lang=" + tag + "\"");
        });
    }
}
