package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arboretum.site.markdown.Anchors;

/**
 * The places that a link can name on a gallery's page or the home page. A section's own id has only Latin letters and
 * is part of published addresses, so it stays; where it does not spell the title, the heading gets a second one.
 */
public final class PageAnchors {
    static final Set<String> OF_LAYOUT = Set.of("main", "guide");

    final String page;
    final Anchors headings;
    private final Map<String, String> bySection = new LinkedHashMap<>();

    private PageAnchors(String page, Set<String> taken) {
        this.page = page;
        headings = new Anchors(taken);
    }

    static PageAnchors ofHome() {
        Set<String> taken = new HashSet<>(OF_LAYOUT);
        taken.add("galleries");
        return new PageAnchors("index.html", taken);
    }

    /** The sections choose first, so that no heading in a text can take an id from one. */
    static PageAnchors ofGallery(String name, List<String> sectionTitles, boolean scored) {
        Set<String> taken = new HashSet<>(Set.of("main"));
        List<String> ids = new ArrayList<>();
        sectionTitles.forEach(title -> ids.add(SectionReader.freeId(title, taken)));
        if (scored) {
            SectionReader.freeId("scores", taken);
        }
        taken.addAll(OF_LAYOUT);
        PageAnchors anchors = new PageAnchors(Gallery.pageOf(name), taken);
        for (int i = 0; i < ids.size(); i++) {
            String spelled = Anchors.idOf(sectionTitles.get(i));
            if (!spelled.isEmpty() && !ids.get(i).matches(spelled + "(-\\d+)?")) {
                anchors.bySection.put(ids.get(i), anchors.headings.add(sectionTitles.get(i)));
            }
        }
        return anchors;
    }

    /** The second ids, each under its section's own. */
    public Map<String, String> bySection() {
        return bySection;
    }

    public boolean has(String id) {
        return headings.has(id);
    }

    /** The ids worth suggesting to an author. */
    public List<String> titled() {
        return headings.all().stream()
                .filter(id -> !OF_LAYOUT.contains(id) && !bySection.containsKey(id))
                .sorted()
                .toList();
    }
}
