package org.arboretum.site.pages;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.yaml.Origin;
import org.jspecify.annotations.Nullable;

/** Names the pictures that pages ask for, and says how to draw each. Nothing is drawn until the output needs it. */
final class TreePictures {
    /** How fine a picture is: the side of a square with as many pixels, and the colours that a ramp needs. */
    enum Resolution {
        SMALL(300, 16),
        MEDIUM(480, 32),
        /** For the page of a tree that is one of a crowd. Most of a site's bytes are these. */
        PAGE(768, 32),
        LARGE(960, 32),
        FULL(1280, 64);

        private final int side;
        private final int colours;

        Resolution(int side, int colours) {
            this.side = side;
            this.colours = colours;
        }
    }

    /**
     * One view for several trees.
     *
     * @param name tells it from other views without growing a tree
     */
    record SharedView(String name, Supplier<Box> box) {}

    private final ContentFolder folder;
    private final GrownTrees grown;
    private final BiConsumer<Artifact, Origin> site;

    TreePictures(ContentFolder folder, GrownTrees grown, BiConsumer<Artifact, Origin> site) {
        this.folder = folder;
        this.grown = grown;
        this.site = site;
    }

    SharedView viewOfAll(List<Specimen> specimens) {
        String name = Digest.of(specimens.stream().map(this::cacheKey).toList());
        return new SharedView(
                name,
                new Lazy<>(() -> specimens.stream()
                        .map(specimen -> grown.view(specimen.tree()))
                        .reduce(Box::union)
                        .orElseThrow()));
    }

    Picture of(Specimen specimen, Resolution resolution, double aspect, @Nullable SharedView shared) {
        int width = (int) Math.round(resolution.side * Math.sqrt(aspect));
        int height = (int) Math.round(resolution.side / Math.sqrt(aspect));
        String size = width + "x" + height;
        String viewName = shared == null ? "" : shared.name;
        String path = "pictures/" + Digest.brief(specimen.pictureIdentity(), viewName) + "-" + size + ".png";
        Artifact artifact = new Artifact(
                path, Digest.of(List.of(Installation.VERSION, cacheKey(specimen), viewName, size)), warn -> {
                    Link pictured = grown.pictured(specimen);
                    Box view = specimen.link().view() != null || shared == null ? pictured.view() : shared.box.get();
                    return TreePng.draw(pictured.tree(), grown, view, width, height, resolution.colours, warn);
                });
        site.accept(artifact, specimen.origin());
        return new Picture(path, artifact.address(), width, height);
    }

    private String cacheKey(Specimen specimen) {
        return specimen.pictureIdentity()
                + specimen.files().keySet().stream().map(folder::digest).toList();
    }
}
