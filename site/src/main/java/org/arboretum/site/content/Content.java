package org.arboretum.site.content;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.site.language.Languages;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.yaml.Origin;

/**
 * A content folder, read and checked.
 *
 * @param languages every language that the site has words for
 * @param galleries in the order that the site shows them
 * @param links every address within the site that some Markdown points at
 * @param illustrations the pictures that some Markdown shows
 * @param attachments the other files that some Markdown links to
 * @param formulas by the file that has them
 * @param anchors by the address of their page
 */
public record Content(
        ContentFolder folder,
        Languages languages,
        Settings settings,
        List<Gallery> galleries,
        List<Reference> links,
        List<Illustration> illustrations,
        List<Attachment> attachments,
        Map<String, List<WrittenFormula>> formulas,
        Map<String, PageAnchors> anchors) {
    /** The newest version of the format. Every later release reads this one alike. */
    public static final int FORMAT = 1;

    /**
     * A link.
     *
     * @param written the page or the gallery's file, as the author named it
     * @param address from the site's root
     */
    public record Reference(Origin origin, String written, String address) {}

    /**
     * A picture in some text.
     *
     * @param file its name in the content folder
     * @param path where the site has it
     * @param shown false if the texts only link to it
     */
    public record Illustration(Origin origin, String file, String path, boolean shown) {}

    /** The language of every word that is not the author's own, outside the galleries that name another. */
    public Translation language() {
        return settings.language();
    }

    /** A digest of all the content but the other galleries' own files. */
    public String fingerprintFor(Gallery gallery) {
        return folder.fingerprint(file -> !FileNames.isYaml(file)
                || FileNames.stem(file).equals(gallery.name())
                || FileNames.stem(file).equalsIgnoreCase("site"));
    }

    /** The formulas of the gallery of this name, or of site.yaml for "site". */
    public List<WrittenFormula> formulasOf(String name) {
        return formulas.entrySet().stream()
                .filter(file -> FileNames.galleryName(file.getKey()).equals(name))
                .flatMap(file -> file.getValue().stream())
                .toList();
    }

    /** Every tree that is drawn: those with pages, and the covers. */
    public List<Specimen> specimensAndCovers() {
        Stream<Specimen> ofGalleries = galleries.stream().flatMap(Gallery::specimensAndCover);
        return Stream.concat(ofGalleries, Stream.ofNullable(settings.cover())).toList();
    }
}
