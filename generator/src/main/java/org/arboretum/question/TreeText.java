package org.arboretum.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a tree's text form. They are not checked, so a script that reads them needs no family.
 *
 * @param pairs with their values still escaped
 */
public record TreeText(String family, Map<String, String> pairs) {
    public static TreeText of(String text) {
        int mark = (text + "?").indexOf('?');
        return new TreeText(text.substring(0, mark), Map.of()).with(text.substring(Math.min(mark + 1, text.length())));
    }

    /** The unescaped value, or null if there is none of this name. */
    @Nullable
    String value(String name) {
        String escaped = pairs.get(name);
        return escaped == null ? null : PercentCoding.decode(escaped);
    }

    /** What {@link #with} needs to make this out of another text of its family. It is empty if the two are alike. */
    public String changesFrom(TreeText start) {
        List<String> changes = new ArrayList<>();
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            if (!pair.getValue().equals(start.pairs.get(pair.getKey()))) {
                changes.add(pair.getKey() + "=" + pair.getValue());
            }
        }
        for (String name : start.pairs.keySet()) {
            if (!pairs.containsKey(name)) {
                changes.add(name);
            }
        }
        return String.join("&", changes);
    }

    /** Takes pairs joined by ampersands. A name with no value is removed. */
    public TreeText with(String changes) {
        Map<String, String> changed = new LinkedHashMap<>(pairs);
        for (String change : Words.split(changes, '&')) {
            int equals = change.indexOf('=');
            if (equals < 0) {
                changed.remove(change);
            } else {
                changed.put(change.substring(0, equals), change.substring(equals + 1));
            }
        }
        return new TreeText(family, changed);
    }

    public String text() {
        return family + "?" + changesFrom(new TreeText(family, Map.of()));
    }
}
