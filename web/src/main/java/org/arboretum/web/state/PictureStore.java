package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;

/** One element's pictures: the user's own, those that its page carries, and those that the site has published. */
public final class PictureStore implements Assets {
    /** One for the page, so that its elements paint a built-in block once between them. */
    private static final GrowthCache CACHE = new GrowthCache();

    private final Tag host;
    private final Site site;
    private final PictureLoader loader;
    private final Map<String, Supplier<Bitmap>> pictures = new HashMap<>();
    private final List<String> own = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final Map<String, List<Runnable>> awaited = new HashMap<>();
    private int version;

    public PictureStore(Tag host, Site site, PictureLoader loader) {
        this.host = host;
        this.site = site;
        this.loader = loader;
    }

    /** Keeps a picture that never leaves this browser. Links say that they cannot carry it; saved files carry it. */
    public void putPrivate(String name, Supplier<Bitmap> picture) {
        pictures.put(name, picture);
        if (!own.contains(name)) {
            own.add(name);
        }
        version++;
    }

    @Override
    public GrowthCache cache() {
        return CACHE;
    }

    @Override
    public Bitmap picture(String name) {
        Supplier<Bitmap> picture = pictures.get(name);
        if (picture == null) {
            throw new ValidationException(ElementMessages.errorPictureMissing(Words.quote(name)));
        }
        return picture.get();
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

    /** Markup for the inside of an element, from which that element's store reads the tree's pictures. */
    public String carried(Link state) {
        StringBuilder markup = new StringBuilder();
        for (String name : PictureNames.of(state)) {
            String url = ImageCodec.dataUrl(Canvases.paint(Tag.of("canvas"), picture(name)));
            markup.append("<span hidden data-picture=\"" + Words.escapeMarkup(name) + "\" data-png=\""
                    + url.substring(url.indexOf(',') + 1) + "\"></span>");
        }
        return markup.toString();
    }

    /** Whether the tree can be grown now. If not, its pictures are fetched, and {@code retry} runs when one is in. */
    public boolean ready(Tree tree, Runnable retry) {
        for (String name : PictureNames.of(tree)) {
            if (!pictures.containsKey(name) && !missing.contains(name) && !awaited.containsKey(name)) {
                awaited.put(name, new ArrayList<>());
                fetch(name);
            }
            List<Runnable> waiting = awaited.get(name);
            if (waiting != null) {
                waiting.add(retry);
                return false;
            }
        }
        return true;
    }

    /** Changes whenever a name may have come to mean another picture. */
    int version() {
        return version;
    }

    private void fetch(String name) {
        Consumer<Bitmap> loaded = picture -> {
            pictures.put(name, () -> picture);
            settle(name);
        };
        Runnable failed = () -> {
            missing.add(name);
            settle(name);
        };
        for (Tag child = host.getFirstElementChild(); child != null; child = child.getNextElementSibling()) {
            String png = child.getAttribute("data-png");
            if (png != null && name.equals(child.getAttribute("data-picture"))) {
                own.add(name);
                ImageCodec.decode(Blobs.ofBase64(png), Viewport.LONGEST_SIDE, loaded, failed);
                return;
            }
        }
        loader.load(site.folder(), name, loaded, failed);
    }

    private void settle(String name) {
        List<Runnable> waiting = awaited.remove(name);
        if (waiting != null) {
            for (Runnable retry : waiting) {
                retry.run();
            }
        }
    }
}
