package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.Thumbnail;
import org.arboretum.web.state.PictureStore;

/** A row of small trees to pick from: a family's presets, or one tree's siblings from other seeds. */
final class ThumbnailStrip {
    private final ButtonGroup buttons;
    private final PictureStore pictureStore;
    private final Consumer<Tree> pick;
    private final List<Tree> trees = new ArrayList<>();
    private final List<Tag> titles = new ArrayList<>();
    private final List<Thumbnail> thumbnails = new ArrayList<>();

    ThumbnailStrip(String className, Message name, PictureStore pictureStore, Consumer<Tree> pick) {
        buttons = new ButtonGroup(Tag.of("div shelf " + className).label(name));
        this.pictureStore = pictureStore;
        this.pick = pick;
    }

    Tag tag() {
        return buttons.tag();
    }

    /** Fills a place, or the next new one. */
    void put(int place, Message title, Tree tree) {
        if (place == trees.size()) {
            Thumbnail thumbnail = new Thumbnail(pictureStore);
            Tag button = Tag.button(() -> pick.accept(trees.get(place)));
            titles.add(buttons.add(button).add(thumbnail.canvas()).child("span"));
            trees.add(tree);
            thumbnails.add(thumbnail);
        }
        trees.set(place, tree);
        titles.get(place).text(title);
        thumbnails.get(place).show(tree);
    }

    void mark(Tree current) {
        buttons.press(trees.indexOf(current));
    }

    void clear() {
        for (Thumbnail thumbnail : thumbnails) {
            thumbnail.cancel();
        }
        titles.clear();
        trees.clear();
        buttons.clear();
        thumbnails.clear();
    }
}
