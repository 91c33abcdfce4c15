package org.arboretum.site.pages;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.language.Languages;

/** English with every message between ⟦ and ⟧, under Czech rules: decimal commas, and a plural form for two to four. */
final class MadeUpLanguage {
    static final String TAG = "cs";

    private MadeUpLanguage() {}

    static Languages with(Map<String, String> ownPatterns) {
        Map<String, String> patterns = new HashMap<>();
        MessageCatalogue.patterns().forEach((key, english) -> patterns.put(key, "⟦" + english + "⟧"));
        patterns.putAll(ownPatterns);
        return new Languages(Map.of(TAG, patterns));
    }
}
