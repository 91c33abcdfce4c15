package org.arboretum.site.content;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.SiteMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.site.image.PictureFile;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.tree.Family;
import org.jspecify.annotations.Nullable;

/** Makes trees of the pictures in the photos folder that no gallery names. */
final class UnlistedPhotos {
    private static final String FOLDER = "photos";

    private UnlistedPhotos() {}

    /** A family, and its parameter that takes a picture. */
    private record PictureFamily(Family family, Parameter picture) {}

    /**
     * Adds them to the gallery that has the folder's name, which is made if need be.
     *
     * @param settings the values that site.yaml gives for all of them
     */
    static void addTo(List<Gallery> galleries, Set<String> named, @Nullable Node settings, ReadContext context) {
        PictureFamily taker = firstPictureFamily();
        TreeValues shared = sharedValues(taker, settings, context);
        Origin place = new Origin(FOLDER, 0);
        Set<Path> used = named.stream().map(context.folder::locate).collect(Collectors.toSet());
        List<String> files = context.problems.attempt(
                place,
                () -> context.folder.filesIn(FOLDER).stream()
                        .filter(file -> PictureFile.isPictureName(file) && !used.contains(context.folder.locate(file)))
                        .toList());
        if (files == null || !context.reserveTrees(files.size(), place)) {
            return;
        }
        List<Specimen> specimens = files.stream()
                .flatMap(file -> Stream.ofNullable(treeOf(file, taker, shared, context)))
                .toList();
        if (specimens.isEmpty()) {
            return;
        }
        Gallery host = galleries.stream()
                .filter(gallery -> gallery.name().equals(FOLDER))
                .findFirst()
                .orElse(new Gallery(
                        FOLDER,
                        context.siteLanguage,
                        SiteMessages.photosTitle().in(context.siteLanguage),
                        "",
                        SiteMessages.photosSummary().in(context.siteLanguage),
                        Prose.NONE,
                        null,
                        List.of(),
                        null,
                        List.of()));
        List<Section> sections = new ArrayList<>(host.sections());
        String title = sections.isEmpty() ? "" : SiteMessages.photosMore().in(host.language());
        // No title's slug has an underscore.
        sections.add(Section.ofTrees("from_photos", title, Display.Scale.MEDIUM, specimens));
        galleries.remove(host);
        galleries.add(host.withSections(sections));
    }

    private static @Nullable Specimen treeOf(String file, PictureFamily taker, TreeValues shared, ReadContext context) {
        Origin origin = new Origin(file, 0);
        TreeValues values = shared.with(taker.picture.name(), new TreeValues.Value(origin, file), context.problems);
        Link link = context.finish(values, origin, false);
        String title = FileNames.stem(file.substring(FOLDER.length() + 1)).replace('_', ' ');
        return link == null ? null : new Specimen(origin, link, values.options(), title, "", Prose.NONE, "");
    }

    private static TreeValues sharedValues(PictureFamily taker, @Nullable Node settings, ReadContext context) {
        TreeValues plain = new TreeValues(taker.family, Map.of(), WrittenOptions.NONE, false);
        if (settings == null) {
            return plain;
        }
        if (settings instanceof Node.Mapping) {
            Fields fields = new Fields(settings, FOLDER, context.problems);
            if (fields.node("family") == null && fields.node(taker.picture.name()) == null) {
                return plain.with(settings, List.of(), context.problems);
            }
        }
        context.problems.error(
                settings.origin(),
                "photos must give values for every photo's tree, such as {joints: full}, with no family or "
                        + taker.picture.name() + ".");
        return plain;
    }

    private static PictureFamily firstPictureFamily() {
        for (Family family : Families.ALL) {
            for (Parameter parameter : family.parameters()) {
                if (parameter.kind() instanceof TextKind kind && kind.fileUse() == TextKind.FileUse.PICTURE) {
                    return new PictureFamily(family, parameter);
                }
            }
        }
        throw new IllegalStateException("No family takes a picture.");
    }
}
