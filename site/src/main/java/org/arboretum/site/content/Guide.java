package org.arboretum.site.content;

import java.util.List;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.jspecify.annotations.Nullable;

/** What a gallery tells its teacher. It holds no answers, since those come from the questions themselves. */
public record Guide(Prose aims, Prose timing, Prose mistakes, Prose notes) {
    static final List<String> KEYS = List.of("aims", "timing", "mistakes", "notes");

    /** Null if the gallery has none. */
    static @Nullable Guide read(Fields gallery, ReadContext context) {
        Node node = gallery.node("guide");
        if (node == null) {
            return null;
        }
        Fields fields = new Fields(node, "A guide", context.problems);
        fields.allowOnly("guide", KEYS);
        return new Guide(
                context.proseBeside(fields, "aims"),
                context.proseBeside(fields, "timing"),
                context.proseBeside(fields, "mistakes"),
                context.proseBeside(fields, "notes"));
    }
}
