package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** The languages of the site that published this script, as its build has listed them in languages.js. */
public final class SiteLanguages {
    /** One language, under its own name. */
    public interface Offer extends JSObject {
        @JSProperty
        String getTag();

        @JSProperty
        String getName();
    }

    private SiteLanguages() {}

    @JSBody(script = "return siteLanguages.offered;")
    public static native Offer[] offered();

    /** Whether embed.html and play.html speak it without being told. */
    @JSBody(params = "tag", script = "return tag.toLowerCase() === siteLanguages.own.toLowerCase();")
    public static native boolean isOwn(String tag);

    /** The script of a language that has loaded. It is ASCII, and safe to write into a page. */
    @JSBody(params = "tag", script = "return languageScript(tag).published.source();")
    public static native String source(String tag);
}
