package org.arboretum.web.editor.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.family.window.Window;
import org.arboretum.family.window.WindowFamily;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.message.OutlineEditorMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.Sketch;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.FileChooser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** Chooses, reshapes, draws or loads a window tree's outline, and moves its stem. */
public final class OutlineEditor implements Editor {
    private static final int ICON_PIXELS = 26;
    private static final int LARGEST_FILE = 2_000_000;

    /** What the overlay is for just now. */
    @SuppressWarnings("ImmutableEnumChecker") // A message never changes.
    private enum Tool {
        STEM(OutlineEditorMessages.helpStem()),
        RESHAPE(OutlineEditorMessages.helpReshape()),
        DRAW(OutlineEditorMessages.helpDraw());

        final Message help;

        Tool(Message help) {
            this.help = help;
        }
    }

    private final EditorHost host;
    private final List<Tag> shapes = new ArrayList<>();
    private final CornerHandles corners;
    private final PenTool pen;
    private final ControlPoint stem;
    private final Tag reshape = Tag.button(OutlineEditorMessages.reshape(), () -> toggle(Tool.RESHAPE));
    private final Tag draw = Tag.button(OutlineEditorMessages.draw(), () -> toggle(Tool.DRAW));
    private final Tag cornerButtons = Tag.of("div choices");
    private final Tag finish;
    private final Tag field = Tag.of("input");
    private final Tag help = Tag.of("p help").with("id", "outline-help");
    private Tool tool = Tool.STEM;
    private @Nullable Window window;
    private String value = "";
    private Point stemBeforeDrag = new Point(0, 0);

    public OutlineEditor(EditorHost host) {
        this.host = host;
        corners = new CornerHandles(host);
        pen = new PenTool(host, this::take);
        stem = new ControlPoint(host, host.overlay(), "stem", this::moveStem);
        stem.tag.named(OutlineEditorMessages.stem());
        Tag panel = host.panel().child("div outlines").with("role", "group").label(OutlineEditorMessages.panel());
        Tag grid = panel.child("div shapes");
        for (String name : Window.SHAPES) {
            Polygon polygon = Window.builtIn(name).polygon();
            SvgPolyline icon = new SvgPolyline(true);
            icon.show(polygon.corners(0, polygon.size()), Viewport.showing(polygon.box(), ICON_PIXELS, ICON_PIXELS));
            Tag button = Tag.button(() -> open(name))
                    .named(WindowFamily.OUTLINE.kind().display(name));
            shapes.add(button.add(icon.tag));
            grid.add(button);
        }
        Tag chooser = FileChooser.of(".svg", this::receive);
        finish = Tag.button(OutlineEditorMessages.finish(), pen::finish);
        cornerButtons
                .add(Tag.button(OutlineEditorMessages.cornerAdd(), corners::add))
                .add(Tag.button(OutlineEditorMessages.cornerRemove(), corners::remove));
        panel.child("div choices").add(reshape).add(draw).add(Tag.button(OutlineEditorMessages.open(), chooser::click));
        field.with("type", "text").with("name", "outline").with("spellcheck", "false");
        field.named(OutlineEditorMessages.field()).on("change", event -> openTyped(field.getValue()));
        panel.add(cornerButtons).add(finish).add(help).add(field).add(chooser);
        for (Tag part : List.of(panel, corners.tag, pen.tag)) {
            part.on("keydown", event -> {
                if (event.getKey().equals("Escape") && tool != Tool.STEM) {
                    (tool == Tool.DRAW ? draw : reshape).focus();
                    use(Tool.STEM);
                }
            });
        }
    }

    @Override
    public void show(Tree tree, @Nullable GrownTree grown) {
        window = grown == null ? null : Window.of(tree, Assets.NONE);
        if (!tree.is(WindowFamily.OUTLINE, value)) {
            value = tree.value(WindowFamily.OUTLINE);
            field.setValue(value);
        }
        for (int i = 0; i < shapes.size(); i++) {
            shapes.get(i).pressed(Window.SHAPES.get(i).equals(value));
        }
        use(tool);
    }

    @Override
    public boolean replaces(Parameter parameter) {
        return parameter.equals(WindowFamily.OUTLINE);
    }

    @Override
    public void receive(File file) {
        if (file.getSize() > LARGEST_FILE) {
            host.announce(OutlineEditorMessages.tooLarge(LARGEST_FILE / 1e6));
            return;
        }
        // Read as UTF-8, the markup of a UTF-16 file has a NUL between its letters.
        Blobs.readText(
                file, text -> openSvg(text.replace("\0", "")), () -> host.announce(OutlineEditorMessages.unreadable()));
    }

    private void openSvg(String text) {
        try {
            take(Silhouette.of(text));
        } catch (BadInputException e) {
            host.announce(ValidationException.reasonOf(e));
        }
    }

    /** Pasted markup is read as a file is, so that the link carries its corners. */
    private void openTyped(String text) {
        if (text.contains("<svg")) {
            openSvg(text);
        } else {
            open(text);
        }
    }

    private void toggle(Tool wanted) {
        use(tool == wanted ? Tool.STEM : wanted);
        if (tool == Tool.DRAW) {
            pen.begin();
        } else if (tool == Tool.RESHAPE && window != null) {
            corners.begin();
        }
    }

    private void use(Tool next) {
        tool = next;
        boolean reshaping = tool == Tool.RESHAPE && window != null;
        help.text(tool.help);
        reshape.pressed(reshaping);
        draw.pressed(tool == Tool.DRAW);
        cornerButtons.visible(reshaping);
        corners.tag.visible(reshaping);
        finish.visible(tool == Tool.DRAW);
        pen.tag.visible(tool == Tool.DRAW);
        pen.show();
        stem.place(window == null ? stemBeforeDrag : window.stem(), tool == Tool.STEM && window != null);
        if (window != null && reshaping) {
            corners.show(window.outline().polygon());
        }
    }

    private void take(Outline outline) {
        if (tool == Tool.DRAW) {
            draw.focus();
        }
        open(outline.text());
        host.announce(outline.warning().isEmpty() ? OutlineEditorMessages.filled() : outline.warning());
    }

    /** A stem at a point of the old outline means nothing in a new one. */
    private void open(String outline) {
        String side = host.tree().value(WindowFamily.STEM);
        try {
            host.commit(host.tree().with(Map.of("outline", outline, "stem", side.contains(",") ? "bottom" : side)));
            use(tool == Tool.DRAW ? Tool.STEM : tool);
        } catch (BadInputException e) {
            host.announce(ValidationException.reasonOf(e));
        }
    }

    private void moveStem(Drag.Phase phase, Point step) {
        if (window != null && phase == Drag.Phase.START) {
            // Keys may repeat faster than frames are shown.
            stemBeforeDrag = Window.of(host.tree(), Assets.NONE).stem();
        } else if (window != null) {
            Point to = window.outline().polygon().nearest(stemBeforeDrag.plus(step, 1));
            host.preview(host.tree().with("stem", Sketch.text(List.of(to))));
            if (phase == Drag.Phase.END) {
                host.commit(host.tree());
            }
        }
    }
}
