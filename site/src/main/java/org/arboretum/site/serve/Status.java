package org.arboretum.site.serve;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.arboretum.site.io.Installation;
import org.arboretum.text.Words;

/**
 * What the last build left to tell the browser.
 *
 * @param version differs from build to build, and from one run of the server to the next
 * @param headline empty where there is nothing to report
 */
record Status(String version, String headline, List<String> problems) {
    static final String ADDRESS = "/.arboretum/version";

    private static final String OVERLAY =
            new String(Installation.requiredResource("org/arboretum/site/serve/overlay.html"), StandardCharsets.UTF_8);

    /** The page, with a script that reloads it after the next build, and with the problems if it is to show them. */
    String addTo(String page, boolean withProblems) {
        StringBuilder extra =
                new StringBuilder(OVERLAY.replace("ADDRESS", ADDRESS).replace("VERSION", version));
        if (withProblems && !headline.isEmpty()) {
            extra.append("<details open id=\"arboretum-problems\" role=\"alert\"><summary>")
                    .append(Words.escapeMarkup(headline))
                    .append("</summary>");
            problems.forEach(
                    line -> extra.append("<p>").append(Words.escapeMarkup(line)).append("</p>"));
            extra.append("</details>");
        }
        int end = page.lastIndexOf("</body>");
        return end < 0 ? page + extra : page.substring(0, end) + extra + page.substring(end);
    }
}
