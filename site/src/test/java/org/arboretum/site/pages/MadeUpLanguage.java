package org.arboretum.site.pages;

import java.util.Map;
import org.arboretum.message.Language;

/** English with every message between ⟦ and ⟧, decimal commas, and a third plural form for two to four. */
record MadeUpLanguage(Map<String, String> ownPatterns) implements Language {
    @Override
    public String tag() {
        return "cs";
    }

    @Override
    public String pattern(String key, String english) {
        return ownPatterns.getOrDefault(key, "⟦" + english + "⟧");
    }

    @Override
    public String pluralCategory(int count) {
        return count == 1 ? "one" : count >= 2 && count <= 4 ? "few" : "other";
    }

    @Override
    public String numeral(String digits) {
        return digits.replace(',', ' ').replace('.', ',');
    }
}
