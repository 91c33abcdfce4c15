package org.arboretum.web.editor.photo;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.share.CopyField;
import org.arboretum.web.share.Dialog;
import org.arboretum.web.share.TreeNotation;
import org.teavm.jso.file.Blob;

/** Gives the picture and a gallery file, from which the build grows the same tree. */
final class ExportDialog {
    private ExportDialog() {}

    /** The session must have its cut-out and its joints. {@code reopen} opens the dialog again, for another picture. */
    static void open(EditorHost host, PhotoSession session, Runnable reopen) {
        Tree tree = JointPlacement.placed(host.tree(), Objects.requireNonNull(session.layout()));
        CutOutPhoto cutOut = Objects.requireNonNull(session.cutOut());
        String stem = OwnPictures.stemOf(tree.value(PhotoFamily.IMAGE));
        String path = OwnPictures.nameInContent(tree.value(PhotoFamily.IMAGE));
        String picture = path.substring(path.indexOf('/') + 1);
        String gallery = "tree-" + stem + ".yaml";
        String yaml = "title: " + Words.json(stem) + "\nsections:\n  - trees:\n      "
                + TreeNotation.yaml(Link.of(tree.with(PhotoFamily.IMAGE.name(), path))) + "\n";
        Tag canvas = Canvases.paint(
                Tag.of("canvas"), Objects.requireNonNull(session.photo()).bitmap());
        Dialog dialog = new Dialog(host.panel(), PhotoEditorMessages.saveTitle(), "keeping");
        Tag body = dialog.body();
        if (cutOut.doubt() != Doubt.NONE) {
            body.child("p caveat").text(Message.sentences(cutOut.doubt().symptom(), PhotoEditorMessages.saveDoubted()));
        }
        Tag advice = body.child("p").text(PhotoEditorMessages.saveAdvice(gallery, picture));
        Set<String> saved = new HashSet<>();
        Runnable savePicture = () -> ImageCodec.encode(
                canvas, png -> save(png, picture, saved, host), () -> advice.text(PhotoEditorMessages.saveFailed()));
        Runnable saveYaml = () -> save(Blobs.ofText(yaml, "application/yaml"), gallery, saved, host);
        body.child("div line")
                .add(Tag.button(PhotoEditorMessages.savePhoto(), savePicture).with("class", "primary"))
                .add(Tag.button(PhotoEditorMessages.saveYaml(), saveYaml).with("class", "primary"));
        body.child("div result").add(canvas.with("role", "img").label(PhotoEditorMessages.savePicture()));
        if (!cutOut.untouched()) {
            body.child("p caveat").text(PhotoEditorMessages.saveWhole());
            body.child("div line").add(Tag.button(PhotoEditorMessages.saveDiscard(), () -> {
                dialog.close();
                session.discardBackground(tree, cutOut.picture());
                reopen.run();
            }));
        }
        body.add(new CopyField(PhotoEditorMessages.saveYamlField(), 7)
                        .holding(yaml)
                        .tag())
                .child("p help")
                .text(PhotoEditorMessages.saveFallback());
    }

    /** The tree is saved once both files are, since neither is of use without the other. */
    private static void save(Blob file, String name, Set<String> saved, EditorHost host) {
        Blobs.download(file, name);
        saved.add(name);
        if (saved.size() == 2) {
            host.pictureStore().noteSaved(host.tree());
        }
    }
}
