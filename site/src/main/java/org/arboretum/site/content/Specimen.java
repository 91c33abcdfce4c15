package org.arboretum.site.content;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.arboretum.diagram.Diagram;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.site.io.Digest;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Origin;
import org.arboretum.text.PercentCoding;
import org.arboretum.tree.Tree;

/**
 * A tree as a gallery lists it. Texts that the author left out are empty.
 *
 * @param link the tree, with its view and the options of a live tree
 * @param written those options as the content spells them; the view's spelling is part of the page's address
 * @param diagram the name of a diagram to show in place of its picture
 */
public record Specimen(
        Origin origin, Link link, WrittenOptions written, String title, String caption, Prose text, String diagram) {
    /** A tree with no texts of its own and no options. */
    static Specimen plain(Origin origin, Link link, String title) {
        return new Specimen(origin, link, WrittenOptions.NONE, title, "", Prose.NONE, "");
    }

    /** For a live tree. Boxes are counted beside its picture, where any other diagram takes the picture's place. */
    Specimen live() {
        return Diagram.countsBoxes(diagram)
                ? new Specimen(origin, link.withDiagram(diagram), written, title, caption, text, "")
                : this;
    }

    public Tree tree() {
        return link.tree();
    }

    public Message displayTitle() {
        return title.isEmpty() ? tree().family().caption(tree()) : Message.verbatim(title);
    }

    /** What {@link TreePageNames} names its page after. It depends on this tree and its title alone. */
    public String slug() {
        return Slugs.readable(title, tree().family().name()) + "-" + Digest.brief(identity(), title);
    }

    /** Tells this tree and view from any other. It leaves out defaults, so that a new parameter changes nothing. */
    public String identity() {
        SortedMap<String, String> values = new TreeMap<>();
        for (Parameter parameter : tree().family().parameters()) {
            if (!tree().is(parameter, parameter.defaultValue())) {
                values.put(parameter.name(), PercentCoding.encode(tree().value(parameter)));
            }
        }
        return tree().family().name()
                + values
                + (link.view() == null ? "" : written.texts().get(LinkOption.VIEW));
    }

    /** The animation and the moment that its picture shows, or nothing for the tree itself. */
    public String heldFrame() {
        return link.playback().isHeld() ? link.playback().text() : "";
    }

    /** Tells its picture from any other. */
    public String pictureIdentity() {
        return identity() + heldFrame();
    }

    /** The names of the files that the tree reads, each with its use. */
    public Map<String, TextKind.FileUse> files() {
        return filesOf(tree());
    }

    public static Map<String, TextKind.FileUse> filesOf(Tree tree) {
        Map<String, TextKind.FileUse> files = new TreeMap<>();
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.kind() instanceof TextKind kind && kind.namesFile(tree.value(parameter))) {
                files.put(tree.value(parameter), kind.fileUse());
            }
        }
        return files;
    }
}
