package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.link.Link;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.param.Range;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.share.CopyField;
import org.arboretum.web.share.Dialog;
import org.arboretum.web.share.TreeNotation;

/** Gives the cut-out and a gallery file, from which the build grows the same tree. */
final class CutOutDialog {
    private CutOutDialog() {}

    /** @param tree with its base and joints spelled out */
    static void open(Tag parent, Tree tree, PhotoCanvas photoCanvas, Bitmap cutOut) {
        String stem = photoCanvas.edits().stem();
        String path = photoCanvas.nameInContent();
        String picture = path.substring(path.indexOf('/') + 1);
        String gallery = "tree-" + stem + ".yaml";
        Tree saved = tree.with(PhotoFamily.IMAGE.name(), path).with(PhotoFamily.TOLERANCE.name(), Range.AUTO);
        String yaml = "title: " + Words.json(stem) + "\nsections:\n  - trees:\n      "
                + TreeNotation.yaml(Link.of(saved)) + "\n";
        Tag canvas = Canvases.paint(Tag.of("canvas"), cutOut);
        Tag body = new Dialog(parent, PhotoEditorMessages.saveTitle(), "keeping").body();
        Tag advice = body.child("p").text(PhotoEditorMessages.saveAdvice(gallery, picture));
        Runnable savePicture = () -> ImageCodec.encode(
                canvas, png -> Blobs.download(png, picture), () -> advice.text(PhotoEditorMessages.saveFailed()));
        Runnable saveYaml = () -> Blobs.download(Blobs.ofText(yaml, "application/yaml"), gallery);
        body.child("div line")
                .add(Tag.button(PhotoEditorMessages.saveCutOut(), savePicture).with("class", "primary"))
                .add(Tag.button(PhotoEditorMessages.saveYaml(), saveYaml).with("class", "primary"));
        body.child("div result").add(canvas.with("role", "img").label(PhotoEditorMessages.savePicture()));
        body.add(new CopyField(PhotoEditorMessages.saveYamlField(), 7)
                        .holding(yaml)
                        .tag())
                .child("p help")
                .text(PhotoEditorMessages.saveFallback());
    }
}
