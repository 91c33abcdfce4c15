package org.arboretum.site.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.formula.KatexFiles;
import org.arboretum.site.io.Digest;

/** Says what each page depends on, so that an edit to one gallery leaves the pages of the others alone. */
public final class PageCacheKeys {
    private final String whole;
    private final Map<String, String> byGallery = new HashMap<>();

    public PageCacheKeys(Content content, Theme theme, Omissions omissions) {
        String common = Digest.of(List.of(theme.fingerprint(), KatexFiles.VERSION, omissions.text()));
        whole = Digest.of(List.of(common, content.folder().fingerprint(file -> true)));
        String menus = Digest.of(content.galleries().stream()
                .flatMap(gallery -> Stream.of(
                        gallery.name(),
                        gallery.title(),
                        gallery.group(),
                        gallery.language().tag()))
                .toList());
        for (Gallery gallery : content.galleries()) {
            // Someone else's template may show anything on any page.
            String files = theme.hasOwnTemplates() ? whole : content.fingerprintFor(gallery);
            byGallery.put(gallery.name(), Digest.of(List.of(common, menus, gallery.name(), files)));
        }
    }

    /** For a page that may show anything in the site. */
    public String whole() {
        return whole;
    }

    /** For a page that shows one gallery's trees, and of the other galleries only their names. */
    public String of(Gallery gallery) {
        return Objects.requireNonNull(byGallery.get(gallery.name()));
    }
}
