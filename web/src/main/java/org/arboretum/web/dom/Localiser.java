package org.arboretum.web.dom;

import org.arboretum.message.Bidi;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * The one place where the browser's code puts a message into words. An element speaks the language of the
 * {@link LanguageScope} round it. It remembers its messages, since it is often worded before it has its place, and since
 * its language may change.
 */
public final class Localiser {
    /** A message's words in the language that its element has just then. */
    @JSFunctor
    private interface Wording extends JSObject {
        String now();
    }

    private Localiser() {}

    /** The message as it reads in this element. */
    public static String text(Message message, Tag element) {
        return message.in(languageOf(element));
    }

    /** The message in a language that {@link #packedLanguageOf} gave. */
    public static String text(Message message, String packed) {
        return message.in(unpack(packed));
    }

    /** For what is drawn with words in it, such as a diagram. */
    public static Language languageOf(Tag element) {
        return unpack(packedLanguageOf(element));
    }

    /** The language as text that can be sent to a worker. English is empty. */
    public static String packedLanguageOf(Tag element) {
        return LanguageScope.packedLanguageAt(element);
    }

    /** The language that {@link #packedLanguageOf} gave. */
    public static Language unpack(String packed) {
        // Read first, since TeaVM takes any call of a Language for proof that this constant has been set.
        Language english = Language.ENGLISH;
        return packed.isEmpty() ? english : LoadedLanguage.of(packed);
    }

    /** The tag by which another page can ask for this element's language, with any region. */
    public static String languageTagOf(Tag element) {
        return languageOf(element) instanceof LoadedLanguage loaded ? loaded.contents.getAsked() : "en";
    }

    /** As a dir attribute has it. */
    public static String directionOf(Tag element) {
        return languageOf(element).rightToLeft() ? "rtl" : "ltr";
    }

    /** What the element's API hands to programs is not translated. */
    public static String forPrograms(Message message) {
        return message.english();
    }

    /** The place is an attribute's name, or "value" for a field's, or empty for the element's text. */
    static Tag word(Tag element, String place, Message message) {
        write(element, place, () -> {
            String words = text(message, element);
            return place.isEmpty() ? Bidi.isolate(words, languageOf(element)) : words;
        });
        return element;
    }

    /** Words all that the element holds again. What has since been typed or put in a message's place stays. */
    @JSBody(
            params = "root",
            script = "[root].concat(Array.from(root.querySelectorAll('*'))).forEach(function(tag) {"
                    + "for (var place in tag.rewordings) tag.rewordings[place](); });")
    static native void reword(Tag root);

    @JSBody(
            params = {"tag", "place", "wording"},
            script = "var text = wording(), holder = tag, property = 'value';"
                    + "if (!place) { if (tag.textContent !== text) tag.textContent = text;"
                    + "  holder = tag.firstChild || {}; property = 'data'; }"
                    + "else if (place === property) tag.value = text;"
                    + "else { if (tag.getAttribute(place) !== text) tag.setAttribute(place, text);"
                    + "  holder = tag.getAttributeNode(place); }"
                    + "(tag.rewordings || (tag.rewordings = {}))[place] = function() { var next = wording();"
                    + "  if (next !== text && holder[property] === text) holder[property] = text = next; };")
    private static native void write(Tag tag, String place, Wording wording);
}
