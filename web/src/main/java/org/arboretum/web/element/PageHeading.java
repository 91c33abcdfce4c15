package org.arboretum.web.element;

import org.arboretum.message.Message;
import org.arboretum.message.SiteMessages;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** The title and heading of embed.html or play.html, which take the language that the page's link names. */
final class PageHeading {
    private PageHeading() {}

    /** They go back to the site's language once the link names none. */
    static void follow(Tag host, HostAttributes attributes, boolean named) {
        if (attributes.followsAddress()) {
            Message title = attributes.isPage("play") ? SiteMessages.playTitle() : SiteMessages.embedTitle();
            write(
                    host,
                    named,
                    Localiser.text(title, host),
                    Localiser.languageOf(host).tag(),
                    Localiser.directionOf(host));
        }
    }

    /** The body keeps the site's language, since the menus there lead to pages that speak it. */
    @JSBody(
            params = {"host", "named", "text", "tag", "direction"},
            script = "var heading = host.previousElementSibling, page = document.documentElement, body = document.body;"
                    + "if (!heading || !heading.matches('h1') || !named && !heading.own) return;"
                    + "var own = heading.own"
                    + "  || {title: document.title, text: heading.textContent, lang: page.lang, dir: page.dir || 'ltr'};"
                    + "heading.own = named && own;"
                    + "heading.textContent = named ? text : own.text;"
                    + "document.title = own.title.replace(own.text, function() { return heading.textContent; });"
                    + "page.lang = heading.lang = named ? tag : own.lang; page.dir = named ? direction : own.dir;"
                    + "body.lang = own.lang; body.dir = own.dir;"
                    + "if (!named) body.removeAttribute('lang');")
    private static native void write(Tag host, boolean named, String text, String tag, String direction);
}
