package org.arboretum.message;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The whole catalogue, for templates, which name a message by its key. The browser's scripts do not carry it. */
public final class MessageCatalogue {
    private static final Map<String, String> PATTERNS = new LinkedHashMap<>();

    static {
        EnglishPatterns.addTo(PATTERNS);
    }

    private MessageCatalogue() {}

    /** The English pattern of every key. */
    public static Map<String, String> patterns() {
        return Collections.unmodifiableMap(PATTERNS);
    }

    /**
     * What the browser's scripts call each key: a tilde and its place in the catalogue. The keys themselves would cost
     * a script 3 KB more, even gzipped.
     */
    public static Map<String, String> shortKeys() {
        Map<String, String> shortKeys = new LinkedHashMap<>();
        for (String key : PATTERNS.keySet()) {
            shortKeys.put(key, "~" + Integer.toString(shortKeys.size(), Character.MAX_RADIX));
        }
        return shortKeys;
    }

    /** What a translator should know, under the key that it stands above. A note may speak of later keys too. */
    public static Map<String, String> notes() {
        Map<String, String> notes = new LinkedHashMap<>();
        TranslatorNotes.addTo(notes);
        return notes;
    }

    /**
     * The message with this key, and a value for each of its blanks by name.
     *
     * @throws IllegalArgumentException if there is no such key, or it has other blanks
     */
    public static Message message(String key, Map<String, Message> values) {
        List<String> names = blanks(key);
        if (names.size() != values.size() || !values.keySet().containsAll(names)) {
            throw new IllegalArgumentException(key + " has the blanks [" + String.join(", ", names) + "], not ["
                    + String.join(", ", values.keySet()) + "].");
        }
        Message[] ordered = new Message[names.size()];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = values.getOrDefault(names.get(i), Message.EMPTY);
        }
        return Message.of(key, english(key), ordered);
    }

    /**
     * The names of a message's blanks.
     *
     * @throws IllegalArgumentException if there is no such key
     */
    public static List<String> blanks(String key) {
        return Interpolation.blankNames(english(key));
    }

    private static String english(String key) {
        String english = PATTERNS.get(key);
        if (english == null) {
            throw new IllegalArgumentException("The catalogue has no message " + key + ".");
        }
        return english;
    }
}
