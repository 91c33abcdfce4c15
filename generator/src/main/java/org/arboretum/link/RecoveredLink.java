package org.arboretum.link;

import java.util.List;
import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What could be made of a link or of an element's attributes. A damaged one still gives a tree to go on with.
 *
 * @param problem what was wrong, or nothing
 */
public record RecoveredLink(Link link, Message problem) {
    private static final int MOST_PAIRS = 60;
    private static final String PAGE_ENDING = ".html#";
    private static final String CONTROLS = LinkOption.CONTROLS.key() + "=";
    private static final String LANGUAGE = LinkOption.LANG.key() + "=";

    /** Empty text, or a language alone, gives the opening tree. {@code controls}, where given, overrides the text's own. */
    public static RecoveredLink of(String text, @Nullable String controls) {
        boolean namesNoTree = text.trim().isEmpty() || text.startsWith(LANGUAGE);
        try {
            List<String> overrides = controls == null ? List.of() : List.of(CONTROLS + controls);
            return new RecoveredLink(
                    Link.parse(namesNoTree ? opening().text() + "&" + text : text, overrides), Message.EMPTY);
        } catch (BadInputException e) {
            Link rest = readablePart(text);
            return new RecoveredLink(
                    controls == null
                            ? rest
                            : rest.withControls(
                                    Selection.knownAmong(controls, rest.tree().family())),
                    ValidationException.reasonOf(e));
        }
    }

    private static Link opening() {
        return Link.of(Link.firstPreset(Families.ALL.get(0)));
    }

    /** Keeps each name=value that can be read. A second pass takes those that are possible only with later ones. */
    private static Link readablePart(String text) {
        String form = text.length() > LinkText.LONGEST ? "" : LinkText.withPlainAmpersands(text);
        int address = form.indexOf(PAGE_ENDING);
        List<String> pairs = Words.split(
                form.substring(address < 0 ? 0 : address + PAGE_ENDING.length()).replace('?', '&'), '&');
        String kept = pairs.get(0);
        Link best = attempt(kept);
        if (best == null) {
            // The mistake is still told in the link's language.
            pairs.removeIf(pair -> !pair.startsWith(LANGUAGE));
            return Objects.requireNonNullElse(attempt(opening().text() + "&" + String.join("&", pairs)), opening());
        }
        int count = Math.min(pairs.size() - 1, MOST_PAIRS);
        for (int i = 0; i < 2 * count; i++) {
            String pair = pairs.get(1 + i % count);
            if (pair.startsWith(CONTROLS)) {
                String names = Objects.requireNonNullElse(PercentCoding.decode(pair.substring(CONTROLS.length())), "");
                pair = CONTROLS
                        + Selection.knownAmong(names, best.tree().family()).text();
            }
            Link longer = attempt(kept + "&" + pair);
            if (longer != null) {
                best = longer;
                kept += "&" + pair;
            }
        }
        return best;
    }

    private static @Nullable Link attempt(String text) {
        try {
            return Link.parse(text);
        } catch (BadInputException e) {
            return null;
        }
    }
}
