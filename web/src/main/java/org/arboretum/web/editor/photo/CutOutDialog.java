package org.arboretum.web.editor.photo;

import org.arboretum.catalogue.Link;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.param.Range;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.share.CopyField;
import org.arboretum.web.share.Dialog;
import org.arboretum.web.share.Recipes;

/** Gives the cut-out and a gallery file, from which the build grows the same tree. */
final class CutOutDialog {
    private CutOutDialog() {}

    /** @param tree with its base and joints spelled out */
    static void open(Tag parent, Tree tree, Easel easel) {
        String stem = easel.retouch().stem();
        String path = easel.nameInContent();
        String picture = path.substring(path.indexOf('/') + 1);
        String gallery = "tree-" + stem + ".yaml";
        Tree saved = tree.with(PhotoFamily.IMAGE.name(), path).with(PhotoFamily.TOLERANCE.name(), Range.AUTO);
        String yaml =
                "title: " + Words.json(stem) + "\nsections:\n  - trees:\n      " + Recipes.yaml(Link.of(saved)) + "\n";
        Tag canvas = Canvases.paint(Tag.of("canvas"), easel.cutOut());
        Tag body = new Dialog(parent, "Keep the cut-out", "keeping").body();
        Tag advice = body.child("p")
                .text("Put " + gallery + " in your gallery's content folder, and " + picture + " in its photos folder."
                        + " The build then grows this same tree.");
        Runnable savePicture = () -> Canvases.encode(
                canvas, png -> Blobs.download(png, picture), () -> advice.text("This browser cannot save it."));
        Runnable saveYaml = () -> Blobs.download(Blobs.ofText(yaml, "application/yaml"), gallery);
        body.child("div line")
                .add(Tag.button("Save the cut-out", savePicture).with("class", "primary"))
                .add(Tag.button("Save the YAML", saveYaml).with("class", "primary"));
        body.child("div result").add(canvas.with("role", "img").with("aria-label", "The cut-out to save"));
        body.add(new CopyField("YAML", 7).holding(yaml).tag())
                .child("p help")
                .text("If no download begins, right-click the picture to save it, and copy the YAML.");
    }
}
