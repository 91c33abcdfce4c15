package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** One element's pictures: the user's own, those that its page carries, and those that the site has published. */
public final class PictureStore {
    private final Tag host;
    private final Site site;
    private final PictureLoader loader;
    private final Map<String, PictureSource> sources = new HashMap<>();
    private final List<String> own = new ArrayList<>();

    /** The last tree that went into a file with a private picture. Null again when another such picture comes. */
    private @Nullable Tree saved;

    public PictureStore(Tag host, Site site, PictureLoader loader) {
        this.host = host;
        this.site = site;
        this.loader = loader;
    }

    /** The workers that these pictures go to. */
    public WorkerPool pool() {
        return site.pool();
    }

    String packedLanguage() {
        return Localiser.packedLanguageOf(host);
    }

    /** Keeps a picture that never leaves this browser. Links say that they cannot carry it; saved files carry it. */
    public void putPrivate(String name, PictureSource source) {
        sources.put(name, source);
        own.add(name);
        saved = null;
    }

    /** Hears that a file now holds the tree with its pictures. */
    public void noteSaved(Tree tree) {
        if (isPrivate(Link.of(tree))) {
            saved = tree;
        }
    }

    /** Whether files hold the private picture and the present tree's work on it. Undo can bring a picture back. */
    public boolean isSaved(Tree present) {
        return saved != null && (present.equals(saved) || !isPrivate(Link.of(present)));
    }

    /** Whether the tree needs a picture that only this browser has. */
    public boolean isPrivate(Link state) {
        for (String name : PictureNames.of(state)) {
            if (own.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** Markup for the inside of an element, from which that element's store reads the snapshot's pictures. */
    public static String carried(Snapshot snapshot) {
        Map<String, SharedPicture> pictures =
                new LinkedHashMap<>(snapshot.base().input().pictures());
        GrownTree pinned = snapshot.pinned();
        if (pinned != null) {
            pictures.putAll(pinned.input().pictures());
        }
        StringBuilder markup = new StringBuilder();
        for (Map.Entry<String, SharedPicture> picture : pictures.entrySet()) {
            String url = ImageCodec.dataUrl(
                    Canvases.paint(Tag.of("canvas"), picture.getValue().bitmap()));
            markup.append("<span hidden data-picture=\"" + Words.escapeMarkup(picture.getKey()) + "\" data-png=\""
                    + url.substring(url.indexOf(',') + 1) + "\"></span>");
        }
        return markup.toString();
    }

    /**
     * Fetches the pictures that a tree names. It answers at once if all are in. One that does not exist is left out, for
     * the tree to report, and one that could not be made is a failure.
     */
    public void gather(Tree tree, Consumer<TreeInput> done, Consumer<Message> failed) {
        gather(PictureNames.of(tree), new TreeInput(tree, new LinkedHashMap<>()), done, failed);
    }

    public PictureSource source(String name) {
        PictureSource known = sources.get(name);
        if (known != null) {
            return known;
        }
        FetchedPicture fetched = new FetchedPicture();
        sources.put(name, fetched);
        for (Tag child = host.getFirstElementChild(); child != null; child = child.getNextElementSibling()) {
            String png = child.getAttribute("data-png");
            if (png != null && name.equals(child.getAttribute("data-picture"))) {
                own.add(name);
                pool().decode(Blobs.ofBase64(png), Viewport.LONGEST_SIDE, fetched::arrive, fetched::settle);
                return fetched;
            }
        }
        loader.load(site, name, fetched::arrive, fetched::settle);
        return fetched;
    }

    private void gather(List<String> names, TreeInput input, Consumer<TreeInput> done, Consumer<Message> failed) {
        if (names.isEmpty()) {
            done.accept(input);
            return;
        }
        String name = names.remove(0);
        Runnable next = () -> gather(names, input, done, failed);
        source(name)
                .fetch(
                        picture -> {
                            input.pictures().put(name, picture);
                            next.run();
                        },
                        reason -> {
                            if (reason.isEmpty()) {
                                next.run();
                            } else {
                                failed.accept(reason);
                            }
                        });
    }
}
