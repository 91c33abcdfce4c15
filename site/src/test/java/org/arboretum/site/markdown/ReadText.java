package org.arboretum.site.markdown;

import java.util.List;
import org.arboretum.message.Language;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** Reads Markdown with no site around it, as the start of a.yaml. Every link and picture leads where it says. */
final class ReadText implements Markdown.Targets {
    private final Anchors headings = new Anchors(List.of());

    static Prose of(String markdown, Problems problems) {
        return Markdown.read(markdown, new Origin("a.yaml", 1), new ReadText(), Language.ENGLISH, problems);
    }

    @Override
    public Markdown.Destination link(String target, Origin origin) {
        return new Markdown.Destination(target, "");
    }

    @Override
    public String picture(String target, Origin origin) {
        return target;
    }

    @Override
    public String headingId(String title) {
        return headings.add(title);
    }
}
