package org.arboretum.site.content;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.arboretum.link.LinkOption;
import org.arboretum.site.yaml.Origin;

/** A tree's link options as the content spells them, each with the line that it stands on. */
public record WrittenOptions(Map<LinkOption, String> texts, Map<LinkOption, Origin> origins) {
    static final WrittenOptions NONE = new WrittenOptions(Map.of(), Map.of());

    static WrittenOptions allAt(Origin origin, Map<LinkOption, String> texts) {
        Map<LinkOption, Origin> origins = new EnumMap<>(LinkOption.class);
        texts.keySet().forEach(option -> origins.put(option, origin));
        return new WrittenOptions(texts, origins);
    }

    /** The line of an option that the tree has. */
    public Origin origin(LinkOption option) {
        return Objects.requireNonNull(origins.get(option));
    }

    WrittenOptions with(LinkOption option, String text, Origin origin) {
        WrittenOptions changed = new WrittenOptions(new EnumMap<>(LinkOption.class), new EnumMap<>(LinkOption.class));
        changed.texts.putAll(texts);
        changed.texts.put(option, text);
        changed.origins.putAll(origins);
        changed.origins.put(option, origin);
        return changed;
    }
}
