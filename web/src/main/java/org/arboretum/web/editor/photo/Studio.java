package org.arboretum.web.editor.photo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.colour.Colours;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.SharedPicture;
import org.teavm.jso.JSBody;

/** The pane in which a picture is edited: its tools, and a line that says what has happened and what to do next. */
final class Studio {
    private static final String BIN_ICON = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";

    private final EditorHost host;
    private final PhotoSession session;
    private final Tag tag;
    private final Map<Tool, Tag> buttons = new HashMap<>();
    private final Tag undo;
    private final Tag redo;
    private final Tag restart;
    private final Tag hint;
    private final Easel easel;
    private final PhotoLayers layers;
    private final StrokePad pad;
    private final ToleranceSlider tolerance;
    private final Tag jointOptions;
    private final JointHandles joints;
    private final Tag cropOptions;
    private final CropFrame crop;
    private Tool tool = Tool.KEEP;

    Studio(EditorHost host, PhotoSession session, Runnable close) {
        this.host = host;
        this.session = session;
        tag = host.pane().child("div studio").with("role", "group").label(PhotoEditorMessages.studio());
        Tag tools = tag.child("div toolbox").with("role", "group").label(PhotoEditorMessages.tools());
        for (Tool each : Tool.values()) {
            Tag button = Icon.labelled(each.icon, each.title, () -> choose(each));
            buttons.put(each, button);
            tools.add(button);
        }
        hint = tag.child("p hint").with("role", "status").with("tabindex", "-1");
        easel = new Easel(tag);
        layers = new PhotoLayers(host, easel);
        pad = new StrokePad(host, session, easel);
        tolerance = new ToleranceSlider(session, tag);
        cropOptions = tag.child("div options");
        crop = new CropFrame(session, easel, cropOptions);
        jointOptions = tag.child("div options");
        joints = new JointHandles(host, session, easel, layers.ghost(), jointOptions);
        undo = Icon.button(Icon.UNDO, PhotoEditorMessages.undo(), () -> host.stepHistory(-1));
        redo = Icon.button(Icon.REDO, PhotoEditorMessages.redo(), () -> host.stepHistory(1));
        restart = Icon.button(BIN_ICON, PhotoEditorMessages.restart(), this::removeStrokes);
        tag.child("div actions")
                .add(undo)
                .add(redo)
                .add(restart)
                .add(Icon.button(Icon.MINUS, PhotoEditorMessages.zoomOut(), () -> easel.step(-1)))
                .add(Icon.button(Icon.PLUS, PhotoEditorMessages.zoomIn(), () -> easel.step(1)))
                .add(Icon.button(Icon.FIT, PhotoEditorMessages.zoomFit(), easel::fit))
                .add(Tag.button(PhotoEditorMessages.close(), close).with("class", "primary"));
        tag.on("keydown", event -> {
            if (event.getKey().equals("Escape") && !event.isDefaultPrevented()) {
                close.run();
            }
        });
        // It is told too when another family's controls clear the studio away.
        Tag pane = host.pane();
        Browser.watchSize(tag, () -> markElement(pane, tag.getClientWidth() > 0));
    }

    void choose(Tool next) {
        tool = next;
        show();
    }

    /** Puts the keyboard's place just before the picture, and has a screen reader read what to do. */
    void focus() {
        hint.focus();
    }

    void hide() {
        host.pane().visible(false);
        tag.flag("data-tool", false);
    }

    /** Follows the tree. It waits for the picture. */
    void show() {
        SharedPicture photo = session.photo();
        if (photo == null) {
            return;
        }
        host.pane().visible(true);
        tag.with("data-tool", tool.style).flag("data-bare", session.lacksSubject());
        tag.style("--behind", Colours.css(host.tree().background()));
        buttons.forEach((each, button) -> button.pressed(each == tool));
        undo.available(host.canStepHistory(-1));
        redo.available(host.canStepHistory(1));
        restart.available(session.given().hasStrokes());
        tolerance.show(host.tree(), tool == Tool.DROP);
        jointOptions.visible(tool == Tool.JOINTS && !session.hasFailed());
        cropOptions.visible(tool == Tool.CROP);
        easel.use(tool.draws() ? pad : null, tool.room);
        layers.show(photo, session.cutOut());
        pad.show(tool == Tool.KEEP);
        crop.show();
        joints.show();
        advise();
    }

    private void advise() {
        CutOutPhoto cutOut = session.cutOut();
        JointLayout layout = session.layout();
        boolean stroked = !session.given().keep().isEmpty();
        boolean doubted = cutOut != null && session.isRefined() && cutOut.doubt() != Doubt.NONE;
        // A crop changes the cut-out as a stroke does, and may spoil it.
        boolean cuts = tool != Tool.JOINTS;
        Message advice = tool.hint;
        if (cutOut != null && doubted && (cuts || !cutOut.hasSubject())) {
            Message request = tool == Tool.DROP && cutOut.hasSubject()
                    ? tool.hint
                    : stroked ? PhotoEditorMessages.adviceMore() : PhotoEditorMessages.adviceFirst();
            advice = Message.sentences(cutOut.doubt().symptom(), request);
        } else if (tool.draws() && !session.isRefined() && !session.hasFailed()) {
            advice =
                    stroked || tool == Tool.DROP ? PhotoEditorMessages.adviceWait() : PhotoEditorMessages.adviceFirst();
        } else if (tool.draws() && layout != null) {
            advice = Message.sentences(
                    PhotoEditorMessages.adviceGrown(layout.joints().size()),
                    stroked || tool == Tool.DROP ? tool.hint : PhotoEditorMessages.adviceIfWrong());
        }
        hint.text(advice).flag("data-doubt", doubted && (cuts || session.lacksSubject()));
    }

    private void removeStrokes() {
        CutoutHints given = session.given();
        if (given.hasStrokes()) {
            session.recut(new CutoutHints(List.of(), List.of(), given.crop(), Double.NaN));
            choose(Tool.KEEP);
        }
    }

    /** Lets the page hide its own links while the studio covers them. */
    @JSBody(
            params = {"part", "editing"},
            script = "part.getRootNode().host.toggleAttribute('data-editing', editing);")
    private static native void markElement(Tag part, boolean editing);
}
