package org.arboretum.site.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;

/** Turns Jackson's tokens into nodes, within limits that no file can talk its way past. */
public final class YamlFile {
    public static final int MOST_BYTES = 2_000_000;
    private static final int DEEPEST = 20;
    private static final int MOST_ALIASES = 1_000;

    /** Counted with every alias written out. */
    private static final int MOST_WEIGHT = 4 * MOST_BYTES;

    /** What may be the rest of a title, such as " #3". People start a true comment with "# ". */
    private static final Pattern CUT_OFF = Pattern.compile(" #[^\\s#].*");

    private static final Pattern COMMENTED_COLOUR =
            Pattern.compile("(?m)^[^#\\n]*+(#(?:\\p{XDigit}{3}){1,2})(?=[ \\t]*+(?:[-,\\]#]|$))");

    private static final int GLANCE = 100;

    private record Anchored(Node node, int weight) {}

    private final String name;

    /** As code points, which the parser's marks count. */
    private final int[] source;

    private final EventParser parser;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int weight;

    private YamlFile(String name, String text, EventParser parser, Problems problems) {
        this.name = name;
        source = text.codePoints().toArray();
        this.parser = parser;
        this.problems = problems;
    }

    /** The file's one document, or null if it cannot be read. An empty file is an empty mapping. */
    public static @Nullable Node parse(String name, String typed, Problems problems) {
        String text = ScannerInput.of(typed);
        try (EventParser parser = EventParser.of(text)) {
            YamlFile file = new YamlFile(name, text, parser, problems);
            try {
                return file.document();
            } catch (BadInputException e) {
                problems.error(file.here(), Failures.reason(e));
            } catch (JacksonException e) {
                if (e.getCause() instanceof MarkedYamlEngineException marked) {
                    SyntaxAdvice.report(name, text, marked, problems);
                } else {
                    SyntaxAdvice.reportStrayCharacter(file.here(), text, e.getOriginalMessage(), problems);
                }
            }
            return null;
        }
    }

    private Node document() {
        if (parser.nextToken() == null) {
            return new Node.Mapping(new Origin(name, 1), Map.of());
        }
        Node root = node(1);
        while (parser.nextToken() != null) {
            Node next = node(1);
            if (isEmpty(root)) {
                root = next;
            } else if (!isEmpty(next)) {
                throw new BadInputException("A second document follows \"---\". Give each gallery a file of its own.");
            }
        }
        return root;
    }

    private static boolean isEmpty(Node document) {
        return document instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    private Node node(int depth) {
        if (depth > DEEPEST) {
            throw new BadInputException("This is nested deeper than the limit of " + DEEPEST + " levels. Flatten it.");
        }
        if (parser.isCurrentAlias()) {
            return alias();
        }
        String anchor = parser.anchor();
        int weightBefore = weight;
        Node node = switch (parser.currentToken()) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            case VALUE_NULL -> new Node.Scalar(here(), "");
            default -> scalar();
        };
        weight += 1 + (node instanceof Node.Scalar scalar ? scalar.text().length() : 0);
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, weight - weightBefore));
        }
        return node;
    }

    private Node scalar() {
        String text = parser.getString();
        parser.endOfPlainText().ifPresent(end -> warnIfCutOff(text, end.getIndex()));
        if (parser.isDoubleQuoted()) {
            String advice = QuotedBackslashes.advice(new String(source, parser.start(), parser.end() - parser.start()));
            if (advice != null) {
                problems.error(here(), advice);
            }
        }
        return new Node.Scalar(here(), text);
    }

    private void warnIfCutOff(String text, int end) {
        Matcher rest = CUT_OFF.matcher(new String(source, end, Math.min(GLANCE, source.length - end)));
        if (rest.lookingAt() && Double.isNaN(Decimals.parse(text))) {
            problems.warn(
                    here(),
                    Words.quote(rest.group().strip())
                            + " is read as a comment. Put the whole text in quotes, or a space after the #.");
        }
    }

    private Node alias() {
        Anchored anchored = anchors.get(parser.getString());
        if (anchored == null) {
            throw new BadInputException("The alias " + Words.quote("*" + parser.getString())
                    + " has no anchor before it. Put text that starts with * in quotes.");
        }
        weight += anchored.weight;
        if (++aliases > MOST_ALIASES || weight > MOST_WEIGHT) {
            throw new BadInputException(
                    "This file passes the limit of " + MOST_ALIASES + " aliases, which may stand for "
                            + MOST_WEIGHT / 1_000_000 + " MB in all. Put shared values under tree: instead.");
        }
        return anchored.node;
    }

    private Node mapping(int depth) {
        Origin start = here();
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        Map<String, Node.Field> merged = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            Origin origin = here();
            String key = Words.lower(parser.currentName().strip());
            String anchor = parser.anchor();
            if (anchor != null) {
                anchors.put(anchor, new Anchored(new Node.Scalar(origin, parser.currentName()), key.length()));
            }
            if (key.indexOf('\u00a0') == 0) {
                problems.error(origin, SyntaxAdvice.HARD_SPACE);
            }
            parser.nextToken();
            Node value = node(depth + 1);
            if (key.equals("<<")) {
                merge(value, merged, origin);
                continue;
            }
            Node.Field earlier = fields.putIfAbsent(key, new Node.Field(origin, value));
            if (earlier != null) {
                problems.error(
                        origin,
                        Words.quote(key) + " is given twice, here and on line "
                                + earlier.origin().line() + ". Keep one of the two.");
            }
        }
        merged.forEach(fields::putIfAbsent);
        return new Node.Mapping(start, fields);
    }

    /** Of several mappings, the first to give a key wins. */
    private void merge(Node value, Map<String, Node.Field> merged, Origin origin) {
        for (Node each : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
            if (each instanceof Node.Mapping shared) {
                shared.fields().forEach(merged::putIfAbsent);
            } else {
                problems.error(origin, "<< takes a mapping or a list of mappings, as in <<: *oak or <<: [*oak, *ink].");
            }
        }
    }

    private Node sequence(int depth) {
        Origin start = here();
        List<Node> items = new ArrayList<>();
        DecimalCommas commas = new DecimalCommas();
        while (nextItem()) {
            int column = parser.currentTokenLocation().getColumnNr();
            Node item = node(depth + 1);
            commas.next(item, column);
            items.add(item);
        }
        commas.report(problems);
        return new Node.Sequence(start, items);
    }

    /** Moves to a list's next item, or to its end. A colour on the way there has been taken for a comment. */
    private boolean nextItem() {
        int from = parser.end();
        boolean more = parser.nextToken() != JsonToken.END_ARRAY;
        Matcher colour = COMMENTED_COLOUR.matcher(new String(source, from, Math.max(0, parser.start() - from)));
        if (colour.find()) {
            problems.warn(
                    here(),
                    Words.quote(colour.group(1))
                            + " is read as a comment. Write a colour without its #, or in quotes.");
        }
        return more;
    }

    private Origin here() {
        return new Origin(name, Math.max(1, parser.currentTokenLocation().getLineNr()));
    }
}
