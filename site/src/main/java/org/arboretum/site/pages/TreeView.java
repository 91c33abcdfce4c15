package org.arboretum.site.pages;

import java.util.List;
import java.util.function.Supplier;
import org.arboretum.diagram.Diagram;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.SiteMessages;
import org.arboretum.site.content.Axis;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.markdown.Prose;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A tree as templates see it, under the name {@code plate}.
 *
 * @param page the address of its page, from the site's root
 * @param position its row and column in words, or empty outside a grid
 * @param caption the line under its picture
 * @param picture as its section shows it
 * @param thumbnail a small square one, for wherever else it appears
 * @param sharedView the one view of all its section's trees, if they have one
 */
public record TreeView(
        Specimen specimen,
        String page,
        Message position,
        String caption,
        Picture picture,
        Picture large,
        Picture thumbnail,
        GrownTrees grown,
        @Nullable Supplier<Box> sharedView) {
    /**
     * One of the tree's values, for people.
     *
     * @param alike the address that lists the trees which share it, or empty
     */
    public record Setting(Message label, String name, Message value, String alike) {
        /** For a link, which a screen reader may list apart from its row. */
        public Message labelled() {
            return ControlsMessages.figure(label, value);
        }
    }

    public Tree tree() {
        return specimen.tree();
    }

    public Message title() {
        return specimen.displayTitle();
    }

    /** The title, with the position where there is one. */
    public Message fullTitle() {
        return position.isEmpty() ? title() : SiteMessages.treeFullTitle(title(), position);
    }

    /** The text that stands for its picture in a gallery. */
    public Message titleAndDescription() {
        return SiteMessages.treeTitleAndDescription(fullTitle(), description());
    }

    /** What stands under its picture: in a strip, its place on the axis. */
    public Message label() {
        return position.isEmpty() ? title() : position;
    }

    /** The same for a live tree. A label that gives values says that they are only the first ones. */
    public Message liveLabel() {
        return position.isEmpty() && !specimen.title().isEmpty() ? label() : SiteMessages.treeStart(label());
    }

    /** What stands under the title of its page. */
    public Message subtitle() {
        if (position.isEmpty()) {
            return Message.verbatim(caption);
        }
        return caption.isEmpty() ? position : SiteMessages.treeSubtitle(position, caption);
    }

    public Prose text() {
        return specimen.text();
    }

    /** The text form, with the view and other options. */
    public String link() {
        return grown.link(specimen);
    }

    /** The text for its live tree. One with measures, a trace or a held scale keeps its section's shared view. */
    public String liveLink() {
        Link link = specimen.link();
        return sharedView == null || link.view() != null || link.overlay().isIdle()
                ? link()
                : link() + "&" + LinkOption.VIEW.key() + "=" + sharedView.get().text();
    }

    public Message description() {
        return grown.description(grown.pictured(specimen).tree());
    }

    public List<Figure> figures() {
        return grown.model(grown.pictured(specimen).tree()).figures();
    }

    public List<Diagram> diagrams() {
        return grown.model(tree()).diagrams();
    }

    /** The diagram that stands in for its picture, if any does. */
    public @Nullable Diagram diagram() {
        return specimen.diagram().isEmpty()
                ? null
                : diagrams().stream()
                        .filter(diagram -> diagram.name().equals(specimen.diagram()))
                        .findFirst()
                        .orElse(null);
    }

    public String filterValues() {
        return FamilyFilter.valuesOf(tree());
    }

    /** The values that have an effect on it. */
    public List<Setting> values(Language language) {
        return tree().family().parameters().stream()
                .filter(parameter -> !tree().family().ignores(tree(), parameter)
                        && !tree().value(parameter).isEmpty())
                .map(parameter -> new Setting(
                        parameter.label(),
                        Axis.shortName(parameter, language),
                        Axis.shown(parameter, tree()),
                        FamilyFilter.addressOf(tree(), parameter)))
                .toList();
    }
}
