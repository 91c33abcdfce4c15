package org.arboretum.site.language;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import org.arboretum.message.Language;
import org.arboretum.message.NumberStyle;

/** The catalogue as one site has it in one language. Get one from {@link Languages#of}. */
public final class Translation implements Language {
    /** German and its close kin, in which a noun always starts with a capital. */
    private static final Set<String> CAPITALISE_NOUNS = Set.of("de", "lb", "gsw", "nds", "ksh", "bar");

    private final String tag;
    private final String rulesTag;
    private final SortedMap<String, String> patterns;
    private final PluralRules plurals;
    private final NumberStyle numbers;
    private final String direction;

    Translation(String tag, String rulesTag, SortedMap<String, String> patterns) {
        this.tag = tag;
        this.rulesTag = rulesTag;
        this.patterns = Collections.unmodifiableSortedMap(patterns);
        boolean english = rulesTag.equals(LanguageTags.ENGLISH);
        plurals = english ? PluralRules.ENGLISH : Cldr.plurals(rulesTag);
        numbers = english ? NumberStyle.ENGLISH : Cldr.numbers(rulesTag);
        direction = tag.equals(LanguageTags.ENGLISH) ? "ltr" : Cldr.direction(tag);
    }

    @Override
    public String tag() {
        return tag;
    }

    /** The tag whose plurals and numbers it has: its own, or "en" where all its words are English. */
    public String rulesTag() {
        return rulesTag;
    }

    /** "ltr" or "rtl", as HTML's dir attribute takes it. */
    public String direction() {
        return direction;
    }

    @Override
    public boolean rightToLeft() {
        return direction.equals("rtl");
    }

    /** Every pattern that some file gives it, by key. None has a broken blank. */
    public SortedMap<String, String> patterns() {
        return patterns;
    }

    /** What {@link NumberStyle#parse} reads. */
    public String numberStyle() {
        return numbers.text();
    }

    @Override
    public boolean translates(String key) {
        return patterns.containsKey(key);
    }

    @Override
    public String pattern(String key, String english) {
        return patterns.getOrDefault(key, english);
    }

    @Override
    public String pluralCategory(double number) {
        return plurals.categoryOf(number);
    }

    @Override
    public String numeral(String digits) {
        return numbers.write(digits);
    }

    @Override
    public String midSentence(String label) {
        if (label.isEmpty() || CAPITALISE_NOUNS.contains(LanguageTags.base(rulesTag))) {
            return label;
        }
        int second = label.offsetByCodePoints(0, 1);
        boolean abbreviation = second < label.length() && Character.isUpperCase(label.codePointAt(second));
        return abbreviation
                ? label
                : label.substring(0, second).toLowerCase(Locale.forLanguageTag(rulesTag)) + label.substring(second);
    }
}
