package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.link.Overlay;
import org.arboretum.link.Selection;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.message.QuestionMessages;
import org.arboretum.message.ShareMessages;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.PanelPagination;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Site;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Previews a tree with the teacher's choice of controls, and offers five ways to put it into a course. */
final class EmbedDialog implements Export.Outcome {
    private static final String STILL_SIDE = "960";
    private static final String PICTURE_FILE = "tree.png";
    private static final String PAGE_FILE = "tree.html";
    private static final int USUAL_WIDTH = 720;
    private static final int MOST_NAMED_CONTROLS = 4;

    @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
    private enum Way {
        FRAME(ShareMessages.embedFrame(), ShareMessages.embedFrameUse()),
        SCRIPT(ShareMessages.embedScript(), ShareMessages.embedScriptUse()),
        PICTURE(ShareMessages.embedPicture(), ShareMessages.embedPictureUse()),
        FILE(ShareMessages.embedFile(), ShareMessages.embedFileUse()),
        PACKAGE(QuestionMessages.packageWay(), QuestionMessages.packageUse());

        final Message label;
        final Message use;

        Way(Message label, Message use) {
            this.label = label;
            this.use = use;
        }
    }

    private final Site site;
    private final PictureStore pictureStore;
    private final Snapshot snapshot;
    private final String published;
    private final ControlPicker picker;
    private final OverlayPicker onPicture;
    private final Tag preview = Tag.of("fractal-tree");

    private final LanguagePicker language;
    private final ButtonGroup ways = new ButtonGroup(Tag.of("div choices").label(ShareMessages.embedWay()));
    private final Tag use = Tag.of("p");
    private final Tag caveat = Tag.of("p caveat");
    private final CopyField snippet = new CopyField(ShareMessages.embedHtml(), 5);
    private final Tag download = Tag.button(this::download).with("class", "primary");
    private final Tag result = Tag.of("div result").with("role", "status");
    private final CopyField pictureLink = new CopyField(ShareMessages.embedPictureLink(), 2);
    private final InlinePicture inlinePicture = new InlinePicture(this::writeSnippet, result::text);
    private final String carried;
    private final PackagePanel packagePanel;
    private final AutoplayPicker autoplay;
    private Way way;

    /** What was chosen when the download was asked for. */
    private @Nullable Snippets ordered;

    /** {@code published} is the address of the tree's picture on the site, or empty if it has none. */
    EmbedDialog(Tag parent, Site site, Session session, Snapshot snapshot, String published) {
        this.site = site;
        pictureStore = session.pictureStore();
        this.snapshot = snapshot;
        this.published = published;
        picker = new ControlPicker(snapshot.base(), this::update);
        autoplay = new AutoplayPicker(session, snapshot, this::update);
        picker.tag().add(autoplay.tag());
        onPicture = new OverlayPicker(snapshot.base().tree(), snapshot.state().overlay(), this::update);
        language = new LanguagePicker(parent, preview, this::update);
        carried = PictureStore.carried(snapshot);
        packagePanel = new PackagePanel(site, pictureStore, snapshot, this::snippets);
        Tag body = new Dialog(parent, ShareMessages.embedTitle(), "embedding").body();
        Tag options = Tag.of("div").add(picker.tag().add(onPicture.tag()));

        for (Way one : Way.values()) {
            ways.add(Tag.button(one.label, () -> choose(one)));
        }
        options.add(ways.tag())
                .add(use)
                .add(language.tag())
                .add(caveat)
                .add(snippet.tag())
                .add(download)
                .add(packagePanel.tag())
                .add(pictureLink.tag())
                .add(result);
        preview.markup(carried);
        way = isPrivate() ? Way.FILE : Way.FRAME;
        language.load();
        update();
        body.add(options)
                .child("div preview")
                .with("role", "group")
                .label(ShareMessages.embedPreview())
                .add(preview);
    }

    @Override
    public void done(Export export, Blob still, Message note) {
        if (way == Way.PICTURE) {
            Blobs.download(still, PICTURE_FILE);
            result.clear();
            result.child("p").text(ShareMessages.embedPictureFallback());
            result.add(export.canvas().with("role", "img").label(ShareMessages.savePicture()));
        } else {
            String picture = ImageCodec.dataUrl(export.canvas());
            site.core().source(script -> savePage(picture, script), this::failed);
        }
    }

    private void savePage(String picture, String script) {
        Blob file = Blobs.ofText(Objects.requireNonNull(ordered).page(picture, carried, script), "text/html");
        Blobs.download(file, PAGE_FILE);
        pictureStore.noteSaved(snapshot.state().tree());
        result.clear();
        result.child("p").text(ShareMessages.embedFileFallback(PAGE_FILE));
        result.add(CopyField.onRequest(file));
    }

    @Override
    public void failed(Message message) {
        result.text(message);
    }

    private void choose(Way chosen) {
        way = chosen;
        update();
    }

    private void update() {
        language.offerLanguageOfPage(way == Way.SCRIPT);
        ways.press(List.of(Way.values()).indexOf(way));
        preview.with("controls", way == Way.PICTURE ? "" : picker.selection().text());
        preview.setAttribute("tree", startingText());
        boolean usable = (picker.isValid() && onPicture.isValid()) || way == Way.PICTURE;
        picker.tag().flag("disabled", way == Way.PICTURE);
        boolean ownPicture = way == Way.PICTURE && published.isEmpty();
        use.text(Message.sentences(way.use, ownPicture ? ShareMessages.embedUpload() : Message.EMPTY));
        boolean standalone = way == Way.FILE || way == Way.PACKAGE;
        packagePanel.show(usable && way == Way.PACKAGE);
        caveat.text(Message.sentences(
                standalone ? Message.EMPTY : Sharing.caveat(site, isPrivate() && way != Way.SCRIPT),
                isPrivate() && (standalone || way == Way.SCRIPT) ? ShareMessages.embedWholePicture() : Message.EMPTY));
        if (!usable) {
            caveat.text(picker.isValid() ? OverlayMessages.embedUnitWrong() : ShareMessages.limitWrong());
        }
        if (way != Way.PICTURE && !autoplay.mistake(picker.selection()).isEmpty()) {
            usable = false;
            caveat.text(autoplay.mistake(picker.selection()));
            packagePanel.show(false);
        }
        if (!language.isReady()) {
            usable = false;
            caveat.text(language.mistake());
            packagePanel.show(false);
        }
        snippet.tag().visible(usable && !standalone);
        pictureLink.holding(snippets().playgroundAddress()).tag().visible(usable && ownPicture);
        writeSnippet();
        download.visible(usable && (ownPicture || way == Way.FILE))
                .text(ShareMessages.embedDownload(ownPicture ? PICTURE_FILE : PAGE_FILE));
        result.clear();
    }

    private void writeSnippet() {
        Snippets snippets = snippets();
        snippet.holding(
                switch (way) {
                    case FRAME -> snippets.frame(PanelPagination.wantedHeight(USUAL_WIDTH, rows()));
                    case SCRIPT ->
                        snippets.script(
                                snippets.language().text(ElementMessages.unloaded()),
                                isPrivate() ? "" : snippets.language().text(ShareMessages.embedOpenTree()),
                                isPrivate() ? carried : "");
                    case PICTURE ->
                        snippets.linkedPicture(
                                published.isEmpty()
                                        ? inlinePicture.address(preview, snapshot, site.pool())
                                        : published);
                    default -> "";
                });
    }

    /** The tree within the teacher's limits, so that students are not told at every visit that it was moved. */
    private String startingText() {
        Link state =
                snapshot.state().withLanguage("").withOverlay(way == Way.PICTURE ? Overlay.NONE : onPicture.overlay());
        try {
            return way == Way.PICTURE
                    ? state.text()
                    : state.withTree(picker.selection().confine(state.tree(), state.tree()))
                            .withPlayback(autoplay.playback(picker.selection()))
                            .text();
        } catch (BadInputException e) {
            // The preview says which limits no tree can meet together.
            return state.text();
        }
    }

    /** A caption such as T(3, 1.5, 67°, 1) means nothing when it is read aloud. */
    private Message title() {
        Family family = snapshot.base().tree().family();
        List<Message> labels = new ArrayList<>();
        for (String name : picker.selection().names()) {
            if (!Selection.isTool(name)) {
                labels.add(Tree.parameter(family, name).label());
            }
        }
        return labels.isEmpty() || labels.size() > MOST_NAMED_CONTROLS
                ? ShareMessages.embedFrameTitle(family.title())
                : ShareMessages.embedFrameTitleWithControls(family.title(), Message.allOf(labels));
    }

    private Snippets snippets() {
        EmbedLanguage chosen = language.chosen();
        return new Snippets(
                site.base(),
                startingText(),
                picker.selection(),
                chosen,
                chosen.text(title()),
                chosen.text(snapshot.frame().report().description()));
    }

    private int rows() {
        int rows = autoplay.plays() && !picker.selection().has(Selection.PLAY) ? 1 : 0;
        for (String name : picker.selection().names()) {
            if (name.equals(Selection.FIGURES)) {
                rows += snapshot.frame().report().figures().size();
            } else if (name.equals(Selection.PLAY) || name.equals(Selection.PRESETS) || !Selection.isTool(name)) {
                rows++;
            }
        }
        return rows;
    }

    private boolean isPrivate() {
        return pictureStore.isPrivate(snapshot.state());
    }

    private void download() {
        ordered = snippets();
        result.text(ShareMessages.saveDrawing());
        new Export(preview, snapshot, STILL_SIDE, STILL_SIDE, this).start(site.pool(), "png");
    }
}
