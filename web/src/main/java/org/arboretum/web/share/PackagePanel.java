package org.arboretum.web.share;

import java.util.function.Supplier;
import org.arboretum.BadInputException;
import org.arboretum.course.ScormManifest;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.question.Goal;
import org.arboretum.question.GoalSearch;
import org.arboretum.question.Reachability;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.state.Site;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** The Embed dialog's way into a course that has no web host: a SCORM package of the present tree, with a goal or none. */
final class PackagePanel {
    private static final String FILE = "tree.zip";
    private static final String STILL_SIDE = "480";

    private final Tag tag = Tag.of("div package");
    private final Site site;
    private final PictureStore pictureStore;
    private final Snapshot snapshot;
    private final Supplier<Snippets> snippets;
    private final GoalFields fields;
    private final Tag caveat = Tag.of("p caveat");
    private final Tag result = Tag.of("div result").with("role", "status");
    private @Nullable GoalSearchJob job;

    /** @param snippets gives the tree with the controls that are chosen just then */
    PackagePanel(Site site, PictureStore pictureStore, Snapshot snapshot, Supplier<Snippets> snippets) {
        this.site = site;
        this.pictureStore = pictureStore;
        this.snapshot = snapshot;
        this.snippets = snippets;
        fields = new GoalFields(snapshot.base(), this::changed);
        tag.add(fields.tag())
                .add(caveat)
                .add(Tag.button(ShareMessages.embedDownload(FILE), this::download)
                        .with("class", "primary"))
                .add(result);
    }

    Tag tag() {
        return tag;
    }

    /** Follows the choice of controls. */
    void show(boolean visible) {
        tag.visible(visible);
        fields.offer(snippets.get().selection(), snippets.get().language());
        changed();
    }

    private void changed() {
        forget();
        caveat.text(fields.caveat(snippets.get().selection()));
    }

    private void forget() {
        if (job != null) {
            job.cancel();
            job = null;
        }
        result.clear();
    }

    private void download() {
        forget();
        try {
            Goal goal = fields.goal();
            TreePackage wanted = new TreePackage(snippets.get(), goal, fields.question());
            if (goal == null) {
                draw(wanted, Message.EMPTY);
                return;
            }
            result.text(QuestionMessages.packageSearching());
            Snippets chosen = wanted.snippets();
            GoalSearch search =
                    new GoalSearch(goal, snapshot.base().tree(), chosen.link().playback(), chosen.selection());
            job = new GoalSearchJob(search, pictureStore, found -> {
                Reachability.Finding finding = found.finding();
                if (finding == Reachability.Finding.UNREACHABLE || finding == Reachability.Finding.MET_AT_START) {
                    refuse(found.reason());
                } else {
                    draw(wanted, found.reason());
                }
            });
            job.proceed();
        } catch (BadInputException e) {
            refuse(ValidationException.reasonOf(e));
        }
    }

    private void draw(TreePackage wanted, Message doubt) {
        result.text(ShareMessages.saveDrawing());
        Export.Outcome outcome = new Export.Outcome() {
            @Override
            public void done(Export export, Blob still, Message note) {
                pack(wanted, ImageCodec.dataUrl(export.canvas()), doubt);
            }

            @Override
            public void failed(Message message) {
                refuse(message);
            }
        };
        new Export(tag, snapshot, STILL_SIDE, STILL_SIDE, outcome).start(site.pool(), "png");
    }

    private void pack(TreePackage wanted, String stillUrl, Message doubt) {
        PackageFiles.loadParts(
                site.folder(),
                parts -> site.core()
                        .source(
                                script -> save(
                                        wanted.zip(parts, script, stillUrl, PictureStore.carried(snapshot)), doubt),
                                this::refuse),
                () -> refuse(QuestionMessages.packageNoParts()));
    }

    private void save(Blob zip, Message doubt) {
        Blobs.download(zip, FILE);
        pictureStore.noteSaved(snapshot.state().tree());
        result.clear();
        result.child("p").text(QuestionMessages.packageReady(FILE));
        Message size = zip.getSize() < ScormManifest.USUAL_UPLOAD_LIMIT
                ? Message.EMPTY
                : QuestionMessages.packageLarge(Decimals.roundToPlaces(zip.getSize() / 1048576.0, 1));
        result.child("p caveat").text(Message.sentences(doubt, size));
    }

    private void refuse(Message reason) {
        result.clear();
        result.child("p caveat").text(reason);
    }
}
