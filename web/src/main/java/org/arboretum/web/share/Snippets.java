package org.arboretum.web.share;

import org.arboretum.link.Selection;
import org.arboretum.text.Words;

/**
 * The HTML that puts a tree into another page.
 *
 * @param base the site's address, ending in a slash
 * @param text the tree's text form, with its options but without controls
 */
record Snippets(String base, String text, Selection selection, String title, String description) {
    /** Only attributes and style properties that Canvas and Moodle let through. */
    static String frame(String address, String title, int height) {
        return "<iframe" + attribute("src", address) + attribute("title", title) + " width=\"100%\" height=\"" + height
                + "\" style=\"border: 0;\" allowfullscreen></iframe>";
    }

    String frame(int height) {
        String controls = selection.names().isEmpty() ? "" : "&controls=" + selection.text();
        return frame(base + "embed.html#" + text + controls, title, height);
    }

    String script(String inside) {
        return "<script defer" + attribute("src", base + "arboretum.js") + "></script>\n" + element("", inside);
    }

    String linkedPicture(String address) {
        return "<a" + attribute("href", base + "play.html#" + text) + "><img" + attribute("src", address)
                + attribute("alt", description) + " width=\"480\"></a>";
    }

    /** A whole page that needs nothing else. The still picture shows until the script runs, or if it never does. */
    String page(String stillUrl, String carried, String source, String languageTag) {
        String still = "<img" + attribute("src", stillUrl) + attribute("alt", description) + " width=\"480\">";
        // Neither may appear in a script that is written into a page; in a string, the backslash changes nothing.
        String script = source.replace("</", "<\\/").replace("<!-", "<\\!-");
        return "<!DOCTYPE html>\n<html" + attribute("lang", languageTag) + ">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Words.escapeMarkup(title) + "</title>\n<body style=\"margin: 0\">\n<main>"
                + element(" page=\"embed\"", still + carried) + "</main>\n<script"
                + attribute("data-site", base.startsWith("http") ? base : "") + ">" + script + "</script>\n";
    }

    String element(String more, String inside) {
        String controls = selection.names().isEmpty() ? "" : attribute("controls", selection.text());
        return "<fractal-tree" + attribute("tree", text) + controls + more + ">" + inside + "</fractal-tree>";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Words.escapeMarkup(value) + "\"";
    }
}
