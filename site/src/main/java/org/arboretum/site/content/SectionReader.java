package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.Overlay;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.Message;
import org.arboretum.overlay.HandleMotion;
import org.arboretum.site.io.Digest;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Reads one section of a gallery. */
final class SectionReader {
    static final List<String> KEYS = List.of(
            "title",
            "text",
            "notes",
            "tree",
            "trees",
            "rows",
            "columns",
            "aspect",
            "size",
            "view",
            "diagram",
            "controls",
            "measures",
            "unit",
            "trace",
            "hold",
            "questions",
            "explain",
            "scores");
    private static final int MOST_MEDIUM_COLUMNS = 4;

    private final ReadContext context;
    private final Problems problems;
    private final Fields fields;
    private final String diagram;
    private final List<Specimen> specimens = new ArrayList<>();
    private @Nullable Axis rows;
    private @Nullable Axis columns;

    SectionReader(Node node, ReadContext context) {
        this.context = context;
        problems = context.problems;
        fields = new Fields(node, "A section", problems);
        fields.allowOnly("section", KEYS);
        diagram = Words.lower(fields.text("diagram"));
    }

    /** @param ids the anchors that the page has so far, to which this adds its own */
    Section read(TreeValues galleryBase, Set<String> ids) {
        Node tree = fields.node("tree");
        TreeValues base = galleryBase.with(tree, ReadContext.SPECIMEN_KEYS, problems);
        String view = fields.joined("view");
        boolean sharedView = view.equalsIgnoreCase("shared");
        if (!view.isEmpty() && !sharedView) {
            base = base.with("view", new TreeValues.Value(fields.origin("view"), view), problems);
        }
        base = withOverlay(base);
        boolean grid = fields.node("rows") != null || fields.node("columns") != null;
        if (grid && fields.node("trees") != null) {
            problems.error(fields.origin("trees"), "A section has a grid or a list of trees. Make this two sections.");
        } else if (grid) {
            readGrid(base);
        } else if (fields.node("trees") != null) {
            readList(fields.list("trees"), base);
        } else if (tree != null) {
            // The base holds this tree's values already, and the section's view with them.
            Node entry = tree instanceof Node.Mapping ? tree : new Node.Mapping(tree.origin(), Map.of());
            readList(List.of(entry), base);
        } else if (!diagram.isEmpty() || isLive() || fields.node("measures") != null) {
            readList(List.of(new Node.Mapping(fields.origin(), Map.of())), base);
        }
        if (isLive()) {
            specimens.replaceAll(Specimen::live);
        }
        if (tree instanceof Node.Mapping shared && (grid || fields.node("trees") != null)) {
            refuseSharedTexts(shared);
        }
        String title = context.title(fields, "title");
        Display display = new Display(
                fields.read("aspect", Display::parseAspect, 1.0),
                fields.read("size", Display::parseScale, usualScale()),
                sharedView,
                controls(base));
        return new Section(
                freeId(title, ids),
                title,
                context.prose(fields, "text"),
                context.prose(fields, "notes"),
                QuestionReader.readAll(fields, new GoalReader(specimens, display, problems), context, ids),
                explanation(),
                display,
                rows,
                columns,
                List.copyOf(specimens),
                null);
    }

    private Prose explanation() {
        if (fields.node("explain") != null && fields.node("questions") == null) {
            problems.error(
                    fields.origin("explain"),
                    "explain waits for this section's questions, and it has none. Add questions:, or write notes:.");
        }
        return context.prose(fields, "explain");
    }

    private TreeValues withOverlay(TreeValues base) {
        TreeValues values = base;
        for (LinkOption option : Overlay.OPTIONS) {
            String key = option.key();
            if (fields.all().containsKey(key)) {
                values = values.with(key, new TreeValues.Value(fields.origin(key), fields.joined(key)), problems);
                if (!isLive() && (option == LinkOption.TRACE || option == LinkOption.HOLD)) {
                    problems.warn(fields.origin(key), key + " has no effect on still pictures. Add controls.");
                }
            }
        }
        return values;
    }

    /** Labels are laid out for the size at which they are read, so measured trees are live even with no controls. */
    private boolean isMeasured() {
        return specimens.stream()
                .anyMatch(specimen -> specimen.diagram().isEmpty()
                        && !specimen.link().overlay().measures().isEmpty());
    }

    private void readList(List<Node> entries, TreeValues base) {
        if (context.reserveTrees(entries.size(), fields.origin("trees"))) {
            for (Node entry : entries) {
                Specimen specimen = context.specimen(entry, base, diagram, isLive());
                if (specimen != null) {
                    specimens.add(specimen);
                }
            }
        }
    }

    private void readGrid(TreeValues base) {
        AxisReader down = AxisReader.of(fields, "rows", problems);
        AxisReader across = AxisReader.of(fields, "columns", problems);
        if (down != null && across != null && down.name().equals(across.name())) {
            problems.error(
                    fields.origin("columns"),
                    "rows and columns both change " + down.name() + ". Choose two parameters.");
            return;
        }
        int height = down == null ? 1 : down.size();
        int width = across == null ? 1 : across.size();
        Origin origin = fields.origin(down == null ? "columns" : "rows");
        if (!context.reserveTrees((long) height * width, origin)) {
            return;
        }
        for (int row = 0; row < height; row++) {
            TreeValues ofRow = down == null ? base : down.apply(row, base);
            for (int column = 0; column < width; column++) {
                TreeValues cell = across == null ? ofRow : across.apply(column, ofRow);
                Link link = context.finish(cell, origin, isLive());
                if (link != null) {
                    specimens.add(new Specimen(origin, link, cell.options(), "", "", Prose.NONE, diagram));
                }
            }
        }
        if (specimens.size() == height * width) {
            rows = down == null ? null : down.axis(everyNth(width, height));
            columns = across == null ? null : across.axis(everyNth(1, width));
        }
    }

    private boolean isLive() {
        return fields.all().containsKey("controls");
    }

    private List<Tree> everyNth(int step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> specimens.get(i * step).tree())
                .toList();
    }

    private void refuseSharedTexts(Node.Mapping tree) {
        tree.fields().forEach((key, field) -> {
            if (ReadContext.SPECIMEN_KEYS.contains(key)) {
                problems.error(
                        field.origin(),
                        "Here tree: holds only shared values. Move " + key + " to the section or to one tree.");
            }
        });
    }

    private Display.Scale usualScale() {
        if (!diagram.isEmpty() || isLive() || isMeasured() || specimens.size() == 1) {
            return Display.Scale.LARGE;
        }
        return columns != null && columns.ticks().size() > MOST_MEDIUM_COLUMNS
                ? Display.Scale.SMALL
                : Display.Scale.MEDIUM;
    }

    private @Nullable String controls(TreeValues base) {
        if (!isLive()) {
            return isMeasured() ? "" : null;
        }
        String controls = fields.list("controls").stream().map(this::control).collect(Collectors.joining(","));
        // No control's name starts with a digit.
        if (controls.matches(".*\\d,\\d.*")) {
            problems.error(
                    fields.origin("controls"), "A comma between digits ends a control. Write decimals with a point.");
            return "";
        }
        // The shared family still shows a wrong control where other mistakes have left no tree.
        Stream<Family> families = fields.node("trees") == null
                ? Stream.ofNullable(base.family())
                : specimens.stream().map(specimen -> specimen.tree().family()).distinct();
        families.forEach(family -> {
            Selection selection = problems.attempt(fields.origin("controls"), () -> Selection.parse(controls, family));
            if (selection != null) {
                specimens.forEach(specimen -> checkStart(specimen.link(), selection));
            }
        });
        return Words.lower(controls);
    }

    /** With a space after its colon, YAML reads {@code b: 1..3} as a mapping. */
    private String control(Node entry) {
        if (entry instanceof Node.Mapping limits) {
            return limits.fields().entrySet().stream()
                    .map(limit -> limit.getKey() + ":"
                            + Fields.textOf("controls", limit.getValue().value(), problems))
                    .collect(Collectors.joining(","));
        }
        return Fields.textOf("controls", entry, problems);
    }

    private void checkStart(Link link, Selection selection) {
        Tree tree = link.tree();
        Origin origin = fields.origin("controls");
        Tree start = problems.attempt(origin, () -> selection.confine(tree, tree));
        if (start == null) {
            return;
        }
        Message idle = HandleMotion.whyIdle(tree, selection);
        if (!idle.isEmpty()) {
            problems.warn(origin, idle.english());
        }
        Sweep sweep = link.playback().sweep();
        Sweep allowed = sweep == null ? null : problems.attempt(origin, () -> sweep.within(selection, start));
        if (sweep != null && allowed != null && (allowed.from() != sweep.from() || allowed.to() != sweep.to())) {
            problems.warn(
                    origin,
                    "The sweep " + sweep.text() + " leaves the ranges of the controls, so the live tree plays "
                            + allowed.text() + ". Change the sweep or the ranges.");
        }
        for (Limit limit : selection.exceededBy(tree)) {
            String name = limit.parameter().name();
            problems.warn(
                    origin,
                    name + " is " + tree.value(name) + ", which is outside the range of its control, so the live tree"
                            + " starts at " + start.value(name) + ". Change the value or the range.");
        }
    }

    static String freeId(String title, Set<String> ids) {
        String slug = Slugs.readable(title, title.isEmpty() ? "section" : "section-" + Digest.brief(title));
        String id = slug;
        for (int count = 2; !ids.add(id); count++) {
            id = slug + "-" + count;
        }
        return id;
    }
}
