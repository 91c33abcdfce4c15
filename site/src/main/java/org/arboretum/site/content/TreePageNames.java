package org.arboretum.site.content;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.site.io.Digest;

/**
 * Names the pages of one gallery's trees. Entries that show the same picture under the same title share a page. Where
 * they hold one tree at different frames, the first has the tree's own name, since published addresses must last.
 */
public final class TreePageNames {
    private final Map<String, String> firstFrames = new HashMap<>();

    public TreePageNames(Gallery gallery) {
        gallery.specimens().forEach(specimen -> firstFrames.putIfAbsent(specimen.slug(), specimen.heldFrame()));
    }

    /** The file's name within the gallery's folder. */
    public String of(Specimen specimen) {
        String slug = specimen.slug();
        String frame = specimen.heldFrame();
        return (frame.equals(firstFrames.get(slug)) ? slug : slug + "-" + Digest.brief(frame)) + ".html";
    }
}
