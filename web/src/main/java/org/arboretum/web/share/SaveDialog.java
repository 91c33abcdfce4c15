package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.tree.Edition;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;

/** Saves the tree as a file of any kind, or gives it as a link, a YAML entry or a command. */
final class SaveDialog {
    private final SaveStatus status = new SaveStatus();
    private final ButtonGroup tabs = new ButtonGroup(Tag.of("div choices tabs").label(ShareMessages.saveTabs()));
    private final List<SavePanel> panels;
    private final CopyField link = new CopyField(ShareMessages.saveLink(), 2);
    private final CopyField yaml = new CopyField(ShareMessages.saveYaml(), 2);
    private final CopyField command = new CopyField(ShareMessages.saveCommand(), 2);

    SaveDialog(Tag parent, Session session, Snapshot snapshot, String address, Message caveat) {
        panels = panelsFor(session, snapshot, status);
        Dialog dialog = new Dialog(parent, ShareMessages.saveTitle(), "saving");
        dialog.onClose(status::clear);
        Tag body = dialog.body().add(tabs.tag().visible(panels.size() > 1));
        for (SavePanel panel : panels) {
            tabs.add(Tag.button(panel.title(), () -> open(panel)));
            body.add(panel.tag().with("class", "format"));
            for (String event : List.of("input", "change", "click")) {
                panel.tag().on(event, changed -> write(panel));
            }
        }
        body.add(status.tag()).child("p caveat").text(caveat);
        body.add(link.holding(address).tag().visible(!address.isEmpty()))
                .add(yaml.tag())
                .add(command.tag());
        open(panels.get(0));
    }

    /** What can be saved of this tree. */
    private static List<SavePanel> panelsFor(Session session, Snapshot snapshot, SaveStatus status) {
        List<SavePanel> panels = new ArrayList<>();
        panels.add(new PicturePanel(session.pictureStore().pool(), snapshot, status));
        if (Edition.isFull()) {
            AnimationPanel animations = new AnimationPanel(session, snapshot, status);
            if (animations.isOffered()) {
                panels.add(animations);
            }
            if (snapshot.frame().tree().family().hasMesh()) {
                for (MeshFormat format : MeshFormat.values()) {
                    panels.add(new MeshPanel(format, session.pictureStore().pool(), snapshot, status));
                }
            }
        }
        return panels;
    }

    void copyLink() {
        link.copy();
    }

    private void open(SavePanel chosen) {
        tabs.press(panels.indexOf(chosen));
        for (SavePanel panel : panels) {
            panel.tag().visible(panel.equals(chosen));
        }
        write(chosen);
    }

    private void write(SavePanel panel) {
        yaml.holding(TreeNotation.yaml(panel.entry()));
        try {
            command.holding(panel.command());
        } catch (BadInputException toldOnSaving) {
            command.holding("");
        }
    }
}
