package org.arboretum.web.share;

import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.SiteLanguages;

/**
 * The language of a snippet or a file. It is a value, so that a file which is still being made keeps it.
 *
 * @param ofPage whether a script is to follow its page instead
 * @param packed as {@link Localiser#packedLanguageOf} gives it
 */
record EmbedLanguage(String tag, boolean ofPage, String packed) {
    String text(Message message) {
        return Localiser.text(message, packed);
    }

    String markup(Message message) {
        return Words.escapeMarkup(text(message));
    }

    /** For the element that holds the words. */
    String attributes() {
        return " lang=\"" + Words.escapeMarkup(tag) + "\""
                + (Localiser.unpack(packed).rightToLeft() ? " dir=\"rtl\"" : "");
    }

    /** For the end of a link. English on an English site goes without saying. */
    String option() {
        return tag.equals("en") && SiteLanguages.isOwn(tag) ? "" : "&lang=" + tag;
    }

    /** The script that a file must carry, or nothing for plain English. */
    String script() {
        return packed.isEmpty()
                ? ""
                : SiteLanguages.source(Localiser.unpack(packed).tag());
    }
}
