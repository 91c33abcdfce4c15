package org.arboretum.web.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.message.Language;
import org.arboretum.message.NumberStyle;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A language as its script publishes it. That is plain JSON, so it can be sent to a worker, which may load nothing. */
final class LoadedLanguage implements Language {
    private static final List<LoadedLanguage> READ = new ArrayList<>();

    final String json;
    final Contents contents;
    private final NumberStyle numbers;

    /** The JSON's own members, and the plural rules of its locale. */
    interface Contents extends JSObject {
        @JSProperty
        String getTag();

        /** The tag that was asked for, which may add a region. */
        @JSProperty
        String getAsked();

        @JSProperty
        String getDirection();

        @JSBody(params = "key", script = "return this.patterns[key] || null;")
        @Nullable
        String pattern(String key);

        @JSBody(params = "key", script = "return key in this.patterns;")
        boolean translates(String key);

        @JSBody(params = "count", script = "return this.plurals.select(count);")
        String pluralCategory(double count);

        /** As {@link NumberStyle#parse} reads it. */
        @JSProperty
        String getNumbers();
    }

    private LoadedLanguage(String json) {
        this.json = json;
        contents = parse(json);
        numbers = NumberStyle.parse(contents.getNumbers());
    }

    /** The same JSON gives the same object. */
    static LoadedLanguage of(String json) {
        for (LoadedLanguage known : READ) {
            if (known.json.equals(json)) {
                return known;
            }
        }
        LoadedLanguage language = new LoadedLanguage(json);
        READ.add(language);
        return language;
    }

    @Override
    public String tag() {
        return contents.getTag();
    }

    @Override
    public boolean rightToLeft() {
        return contents.getDirection().equals("rtl");
    }

    @Override
    public String pattern(String key, String english) {
        return Objects.requireNonNullElse(contents.pattern(key), english);
    }

    @Override
    public boolean translates(String key) {
        return contents.translates(key);
    }

    @Override
    public String pluralCategory(double count) {
        return contents.pluralCategory(count);
    }

    @Override
    public String numeral(String digits) {
        return numbers.write(digits);
    }

    @JSBody(
            params = "json",
            script = "var contents = JSON.parse(json), digits = {maximumFractionDigits: 20};"
                    + "try { contents.plurals = new Intl.PluralRules([contents.asked, 'en'], digits); }"
                    + "catch (malformed) { contents.plurals = new Intl.PluralRules('en', digits); }"
                    + "return contents;")
    private static native Contents parse(String json);
}
