package org.arboretum.site.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.site.content.Axis;
import org.arboretum.site.content.Display;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Section;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.content.TreePageNames;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Turns a gallery into what templates see, asking for each picture that its pages will show. */
final class GalleryViews {
    /** Where in a gallery the samples on its card come from. The uneven steps keep them out of one column of a grid. */
    private static final double[] SAMPLED_AT = {0.1, 0.37, 0.58, 0.84, 0.22, 0.47, 0.7, 0.95};

    private final TreePictures pictures;
    private final GrownTrees grown;
    private final Set<Tree> damaged;

    GalleryViews(TreePictures pictures, GrownTrees grown, Set<Tree> damaged) {
        this.pictures = pictures;
        this.grown = grown;
        this.damaged = damaged;
    }

    GalleryView of(Gallery gallery, int number) {
        TreePageNames names = new TreePageNames(gallery);
        List<SectionView> sections = gallery.sections().stream()
                .map(section -> of(gallery, names, section))
                .toList();
        Map<String, TreeView> byPage = new LinkedHashMap<>();
        sections.forEach(
                section -> section.plates().forEach(plate -> byPage.merge(plate.page(), plate, GalleryViews::fuller)));
        List<TreeView> plates = List.copyOf(byPage.values());
        GalleryView.Cover cover = cover(gallery.cover(), TreePictures.Resolution.PAGE);
        if (cover == null && !plates.isEmpty()) {
            cover = cover(plates.get(0).specimen(), TreePictures.Resolution.LARGE);
        }
        return new GalleryView(gallery, number, sections, plates, cover, samples(plates));
    }

    private static List<TreeView> samples(List<TreeView> plates) {
        Set<String> seen = new HashSet<>();
        List<TreeView> left = new ArrayList<>(plates);
        left.removeIf(plate -> !seen.add(plate.specimen().pictureIdentity()));
        int half = SAMPLED_AT.length / 2;
        int count = Math.min(SAMPLED_AT.length, left.size() / half * half);
        List<TreeView> samples = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            samples.add(left.remove((int) (SAMPLED_AT[i] * left.size())));
        }
        return samples;
    }

    GalleryView.@Nullable Cover cover(@Nullable Specimen specimen, TreePictures.Resolution resolution) {
        if (specimen == null || damaged.contains(specimen.tree())) {
            return null;
        }
        Picture large = pictures.of(specimen, resolution, 1, null);
        return new GalleryView.Cover(
                large, pictures.of(specimen, TreePictures.Resolution.MEDIUM, 1, null), specimen, grown);
    }

    /** A tree that a gallery shows twice has one page, which the entry with more to say fills. */
    private static TreeView fuller(TreeView first, TreeView second) {
        return first.text().isEmpty() && !second.text().isEmpty() ? second : first;
    }

    private SectionView of(Gallery gallery, TreePageNames names, Section section) {
        TreePictures.SharedView shared = !section.display().sharedView()
                ? null
                : pictures.viewOfAll(section.specimens().stream()
                        .filter(specimen -> !damaged.contains(specimen.tree()))
                        .toList());
        List<@Nullable TreeView> cells = new ArrayList<>();
        for (Specimen specimen : section.specimens()) {
            String page = gallery.folder() + names.of(specimen);
            cells.add(
                    damaged.contains(specimen.tree())
                            ? null
                            : plate(page, section, cells.size(), shared, gallery.language()));
        }
        Axis rows = section.rows();
        Axis columns = section.columns();
        return new SectionView(
                section,
                cells.stream().filter(Objects::nonNull).toList(),
                rows == null || columns == null ? null : Grid.of(rows, columns, cells, gallery.language()),
                section.isGrid() ? gallery.folder() + "grids/" + section.id() + ".html" : "");
    }

    private TreeView plate(
            String page, Section section, int cell, TreePictures.@Nullable SharedView shared, Language language) {
        Specimen specimen = section.specimens().get(cell);
        Display display = section.display();
        TreePictures.Resolution resolution = switch (display.scale()) {
            case SMALL -> TreePictures.Resolution.SMALL;
            case MEDIUM -> TreePictures.Resolution.MEDIUM;
            case LARGE -> TreePictures.Resolution.LARGE;
            case FULL -> TreePictures.Resolution.FULL;
        };
        boolean small = resolution == TreePictures.Resolution.SMALL || resolution == TreePictures.Resolution.MEDIUM;
        TreePictures.Resolution onItsPage = switch (display.scale()) {
            case SMALL -> TreePictures.Resolution.PAGE;
            case MEDIUM, LARGE -> TreePictures.Resolution.LARGE;
            case FULL -> TreePictures.Resolution.FULL;
        };
        Picture large = pictures.of(specimen, onItsPage, display.aspect(), null);
        // A live tree's picture is seen only until the script has drawn.
        TreePictures.Resolution inSection =
                display.controls() != null && !small ? TreePictures.Resolution.MEDIUM : resolution;
        Picture shown =
                specimen.diagram().isEmpty() ? pictures.of(specimen, inSection, display.aspect(), shared) : large;
        boolean reusable = small && display.aspect() == 1 && specimen.diagram().isEmpty();
        Picture thumbnail = reusable ? shown : pictures.of(specimen, TreePictures.Resolution.SMALL, 1, null);
        return new TreeView(
                specimen,
                page,
                position(section, cell, language),
                caption(section, cell),
                shown,
                large,
                thumbnail,
                grown,
                shared == null ? null : shared.box());
    }

    /** A strip has no table to hold its axis's notes, so they become captions. */
    private static String caption(Section section, int cell) {
        Axis only = section.rows() == null ? section.columns() : section.columns() == null ? section.rows() : null;
        return only == null
                ? section.specimens().get(cell).caption()
                : only.ticks().get(cell).note();
    }

    private static Message position(Section section, int cell, Language language) {
        List<Message> parts = new ArrayList<>();
        if (section.rows() != null) {
            parts.add(section.rows().position(cell / section.width(), language));
        }
        if (section.columns() != null) {
            parts.add(section.columns().position(cell % section.width(), language));
        }
        return Message.listOf(parts);
    }
}
