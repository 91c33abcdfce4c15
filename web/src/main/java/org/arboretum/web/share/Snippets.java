package org.arboretum.web.share;

import org.arboretum.link.Link;
import org.arboretum.link.RecoveredLink;
import org.arboretum.link.ScriptChoice;
import org.arboretum.link.Selection;
import org.arboretum.text.Words;

/**
 * The HTML that puts a tree into another page.
 *
 * @param base the site's address, ending in a slash
 * @param text the tree's text form, with its options but without controls or language
 * @param title names the frame or the page in words, for a screen reader
 */
record Snippets(
        String base, String text, Selection selection, EmbedLanguage language, String title, String description) {
    /** Only attributes and style properties that Canvas and Moodle let through. */
    static String frame(String address, String title, int height) {
        return "<iframe" + attribute("src", address) + attribute("title", title) + " width=\"100%\" height=\"" + height
                + "\" style=\"border: 0;\" allowfullscreen></iframe>";
    }

    String frame(int height) {
        return frame(frameAddress(), title, height);
    }

    /**
     * A div, since Moodle's editor deletes an element that it does not know. The sentence in it shows until the script
     * runs, and stays if it never does.
     *
     * @param linkText names a link to the same tree on the site, or is empty for a tree that no link can carry
     */
    String script(String sentence, String linkText, String carried) {
        String link = linkText.isEmpty()
                ? ""
                : " <a" + attribute("href", frameAddress()) + ">" + Words.escapeMarkup(linkText) + "</a>";
        String controls = selection.names().isEmpty() ? "" : attribute("data-controls", selection.text());
        // In the tree's text, no editor can take the language away.
        String tree = language.ofPage() ? text : text + "&lang=" + language.tag();
        return "<div class=\"fractal-tree\"" + attribute("data-tree", tree) + controls + "><p" + language.attributes()
                + ">" + Words.escapeMarkup(sentence) + link + "</p>" + carried + "</div>\n<script defer"
                + attribute("src", base + scriptName()) + "></script>";
    }

    Link link() {
        return RecoveredLink.of(text, selection.text()).link();
    }

    private String scriptName() {
        return ScriptChoice.needsFull(link()) ? ScriptChoice.FULL : ScriptChoice.SMALL;
    }

    String playgroundAddress() {
        return base + "play.html#" + text + language.option();
    }

    /** While the picture has no address, its description is the link. */
    String linkedPicture(String address) {
        String content = address.isEmpty() ? Words.escapeMarkup(description) : still(address);
        return "<a" + attribute("href", playgroundAddress()) + ">" + content + "</a>";
    }

    /** A whole page that needs nothing else. The still picture shows until the script runs, or if it never does. */
    String page(String stillUrl, String carried, String source) {
        // Neither may appear in a script that is written into a page; in a string, the backslash changes nothing.
        String script = source.replace("</", "<\\/").replace("<!-", "<\\!-");
        String words = language.script();
        return head("") + "<body style=\"margin: 0\">\n<main>"
                + element(" page=\"embed\"", still(stillUrl) + carried) + "</main>\n"
                + (words.isEmpty() ? "" : "<script>" + words + "</script>\n") + "<script"
                + siteAttribute() + ">" + script + "</script>\n";
    }

    /** The start of a page, up to its title. {@code more} holds further attributes of the html element. */
    String head(String more) {
        return "<!DOCTYPE html>\n<html" + language.attributes() + more + ">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Words.escapeMarkup(title) + "</title>\n";
    }

    String still(String address) {
        return "<img" + attribute("src", address) + attribute("alt", description) + " width=\"480\">";
    }

    /** Tells a script that has left its site where that is published. */
    String siteAttribute() {
        return attribute("data-site", base.startsWith("http") ? base : "");
    }

    String element(String more, String inside) {
        String controls = selection.names().isEmpty() ? "" : attribute("controls", selection.text());
        return "<fractal-tree" + attribute("tree", text) + controls + more + ">" + inside + "</fractal-tree>";
    }

    private String frameAddress() {
        return base + "embed.html#" + text + (selection.names().isEmpty() ? "" : "&controls=" + selection.text())
                + language.option();
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Words.escapeMarkup(value) + "\"";
    }
}
