package org.arboretum.web.share;

import java.util.List;
import org.arboretum.catalogue.Selection;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Fit;
import org.arboretum.web.state.Library;
import org.arboretum.web.state.Shot;
import org.arboretum.web.state.Site;
import org.teavm.jso.file.Blob;

/** Previews a tree with the teacher's choice of controls, and offers four ways to put it into a course. */
final class EmbedDialog implements Export.Outcome {
    private static final String STILL_SIDE = "960";
    private static final int USUAL_WIDTH = 720;

    private enum Way {
        FRAME("Frame", "For Moodle, Canvas and most other sites. Paste it into the page's HTML view."),
        SCRIPT("Script", "For pages whose HTML you control: your own site, MkDocs, Sphinx or reveal.js slides."),
        PICTURE("Picture", "A still picture that links to the playground, for places that allow nothing else."),
        FILE("File", "One HTML file that works offline. Where scripts are blocked, it shows a still picture.");

        final String label;
        final String use;

        Way(String label, String use) {
            this.label = label;
            this.use = use;
        }
    }

    private final Site site;
    private final Library library;
    private final Shot shot;
    private final String published;
    private final ControlPicker picker;
    private final Tag preview = Tag.of("fractal-tree");
    private final ButtonGroup ways = new ButtonGroup(Tag.of("div choices").with("aria-label", "Way to embed"));
    private final Tag use = Tag.of("p");
    private final Tag caveat = Tag.of("p caveat");
    private final CopyField snippet = new CopyField("HTML", 5);
    private final Tag download = Tag.button("", this::download).with("class", "primary");
    private final Tag result = Tag.of("div result").with("role", "status");
    private final String carried;
    private Way way = Way.FRAME;

    /** {@code published} is the address of the tree's picture on the site, or empty if it has none. */
    EmbedDialog(Tag parent, Site site, Library library, Shot shot, String published) {
        this.site = site;
        this.library = library;
        this.shot = shot;
        this.published = published;
        picker = new ControlPicker(shot.base(), this::update);
        carried = library.carried(shot.showing());
        Tag body = new Dialog(parent, "Embed this tree", "embedding").body();
        Tag options = Tag.of("div").add(picker.tag());

        for (Way one : Way.values()) {
            ways.add(Tag.button(one.label, () -> choose(one)));
        }
        options.add(ways.tag())
                .add(use)
                .add(caveat)
                .add(snippet.tag())
                .add(download)
                .add(result);
        preview.markup(carried);
        preview.with("tree", shot.showing().text());
        choose(isPrivate() ? Way.FILE : Way.FRAME);
        body.add(options)
                .child("div preview")
                .with("role", "group")
                .with("aria-label", "Preview")
                .add(preview);
    }

    @Override
    public void done(Export export, Blob still, String note) {
        result.clear();
        if (way == Way.PICTURE) {
            Blobs.download(still, "tree.png");
            result.child("p").text("If no download began, right-click this picture to save it.");
            result.add(export.canvas().with("role", "img").with("aria-label", "The saved picture"));
        } else {
            String page = snippets().page(Canvases.dataUrl(export.canvas()), carried, site.source());
            Blob file = Blobs.ofText(page, "text/html");
            Blobs.download(file, "tree.html");
            result.child("p").text("If no download began, copy the text into a file named tree.html.");
            result.add(CopyField.onRequest(file));
        }
    }

    @Override
    public void failed(String message) {
        result.text(message);
    }

    private void choose(Way chosen) {
        way = chosen;
        update();
    }

    private void update() {
        Snippets snippets = snippets();
        ways.press(List.of(Way.values()).indexOf(way));
        preview.with("controls", way == Way.PICTURE ? "" : picker.selection().text());
        picker.tag().flag("disabled", way == Way.PICTURE);
        boolean ownPicture = way == Way.PICTURE && published.isEmpty();
        use.text(way.use + (ownPicture ? " Download the picture, and upload it beside your page." : ""));
        caveat.text(way == Way.FILE ? "" : Sharing.caveat(site, isPrivate() && way != Way.SCRIPT));
        snippet.tag().visible(way != Way.FILE);
        snippet.holding(
                switch (way) {
                    case FRAME -> snippets.frame(Fit.wantedHeight(USUAL_WIDTH, rows()));
                    case SCRIPT -> snippets.script(isPrivate() ? carried : "");
                    default -> snippets.linkedPicture(ownPicture ? "tree.png" : published);
                });
        download.visible(ownPicture || way == Way.FILE).text(ownPicture ? "Download tree.png" : "Download tree.html");
        result.clear();
    }

    private Snippets snippets() {
        return new Snippets(
                site.base(),
                shot.showing().text(),
                picker.selection(),
                shot.base().caption(),
                shot.frame().model().description().english());
    }

    private int rows() {
        int rows = 0;
        for (String name : picker.selection().names()) {
            if (name.equals(Selection.FIGURES)) {
                rows += shot.frame().model().figures().size();
            } else if (name.equals(Selection.PLAY)
                    || name.equals(Selection.PRESETS)
                    || !Selection.TOOLS.contains(name)) {
                rows++;
            }
        }
        return rows;
    }

    private boolean isPrivate() {
        return library.isPrivate(shot.showing());
    }

    private void download() {
        result.text("Drawing…");
        new Export(shot, STILL_SIDE, STILL_SIDE, this).start("png");
    }
}
