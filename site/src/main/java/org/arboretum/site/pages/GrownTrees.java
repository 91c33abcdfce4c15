package org.arboretum.site.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.ParsedLink;
import org.arboretum.link.StillFrame;
import org.arboretum.message.Message;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.render.FileAssets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** Grows the content's trees when they are asked for. It keeps a few models, and of the rest only what pages need. */
public final class GrownTrees {
    private static final int KEPT_MODELS = 6;

    private record Facts(Message description, Box view, Tree portable) {}

    private final FileAssets assets;
    private final Map<Tree, Facts> facts = new ConcurrentHashMap<>();
    /** Kept, since the view of a sweep takes many trees to find. */
    private final Map<ParsedLink, Link> heldFrames = new ConcurrentHashMap<>();

    private final Map<Tree, Lazy<Model>> recent = new LinkedHashMap<>();

    public GrownTrees(ContentFolder folder) {
        assets = new FileAssets(folder::locate);
    }

    /** The grown tree. One whose files cannot be used is refused. */
    public Model model(Tree tree) {
        Lazy<Model> model;
        synchronized (recent) {
            model = recent.computeIfAbsent(tree, key -> new Lazy<>(() -> tree.grow(assets)));
            if (recent.size() > KEPT_MODELS) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return model.get();
    }

    public Message description(Tree tree) {
        return facts(tree).description;
    }

    public FileAssets assets() {
        return assets;
    }

    /** The text that makes the playground show this tree. It carries what the tree's files hold, where it can. */
    String link(Specimen specimen) {
        Link link = specimen.link();
        Link shown = link.has(LinkOption.SHOW) ? link.withoutUnknownNames(model(link.tree())) : link;
        return shown.withTree(facts(link.tree()).portable).text();
    }

    /** The tree and the view of the specimen's picture: its own, or a frame's if its link holds an animation still. */
    public Link pictured(Specimen specimen) {
        if (!specimen.link().playback().isHeld()) {
            return specimen.link();
        }
        return heldFrames.computeIfAbsent(
                ParsedLink.of(specimen.tree(), specimen.written().texts()), link -> {
                    StillFrame frame = StillFrame.of(link, this::model);
                    return Link.of(frame.tree()).withView(frame.view());
                });
    }

    Box view(Tree tree) {
        return facts(tree).view;
    }

    private Facts facts(Tree tree) {
        Facts known = facts.get(tree);
        if (known == null) {
            Model model = model(tree);
            known = new Facts(model.description(), model.view(), tree.family().portable(tree, assets));
            facts.put(tree, known);
        }
        return known;
    }
}
