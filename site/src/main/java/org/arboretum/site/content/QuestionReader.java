package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.course.SavedState;
import org.arboretum.param.Choice;
import org.arboretum.question.AnswerKey;
import org.arboretum.question.ChoiceKey;
import org.arboretum.question.Goal;
import org.arboretum.question.NumberKey;
import org.arboretum.question.Tolerance;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads one question of a section. */
final class QuestionReader {
    static final List<String> KEYS = List.of(
            "ask", "predict", "blind", "number", "unit", "choices", "right", "goal", "within", "hint", "explain");

    private static final List<String> KINDS = List.of("number", "choices", "goal");
    private static final int MOST_CHOICES = 26;
    private static final int LONGEST_UNIT = 20;

    /** Where Markdown would take the start of a choice, such as "> 5", "+" or "1.", for a quotation or a list. */
    private static final Pattern BLOCK_MARK =
            Pattern.compile("^(?=[>#]|[-+*](?:\\s|$)|[-*_ ]+$|```|~~~)|(?<=^\\d{1,9})(?=[.)](?:\\s|$))");

    private static final Pattern THOUSANDS_POINT = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final ReadContext context;
    private final Problems problems;
    private final Fields fields;
    private final boolean prediction;
    private final List<Question.Option> options = new ArrayList<>();

    private QuestionReader(Node node, ReadContext context) {
        this.context = context;
        problems = context.problems;
        fields = new Fields(node, "A question", problems);
        fields.allowOnly("question", KEYS);
        prediction = fields.node("predict") != null;
    }

    /**
     * @param goals reads a goal for this section's tree
     * @param ids the anchors that the page has so far, to which this adds those of the questions
     */
    static List<Question> readAll(Fields section, GoalReader goals, ReadContext context, Set<String> ids) {
        List<Question> questions = new ArrayList<>();
        for (Node node : section.list("questions")) {
            QuestionReader reader = new QuestionReader(node, context);
            Question question = node instanceof Node.Mapping ? reader.read(goals, ids) : null;
            if (question != null) {
                questions.add(question);
            }
        }
        return List.copyOf(questions);
    }

    private @Nullable Question read(GoalReader goals, Set<String> ids) {
        if (fields.node(wordingKey()) == null) {
            problems.error(fields.origin("ask"), "This question asks nothing. Add ask: with its text.");
        } else if (prediction && fields.node("ask") != null) {
            problems.error(fields.origin("predict"), "This question has ask and predict. Keep one, or make it two.");
        }
        Prose ask = context.prose(fields, wordingKey());
        Prose hint = context.prose(fields, "hint");
        Prose explanation = context.prose(fields, "explain");
        refuseUnless(prediction, "blind", "predict");
        boolean blind = fields.read(
                "blind", text -> Choice.SWITCH.canonical("blind", text).equals("on"), false);
        AnswerKey key = key(goals);
        return key == null
                ? null
                : new Question(
                        freeId(key, ids),
                        fields.origin(),
                        prediction,
                        blind,
                        ask,
                        key,
                        List.copyOf(options),
                        hint,
                        explanation);
    }

    private String wordingKey() {
        return prediction ? "predict" : "ask";
    }

    private @Nullable AnswerKey key(GoalReader goals) {
        List<String> kinds =
                KINDS.stream().filter(kind -> fields.node(kind) != null).toList();
        if (prediction && (kinds.isEmpty() || kinds.contains("goal"))) {
            problems.error(
                    fields.origin("predict"),
                    "A prediction needs choices:, or number: with how it turns out. It cannot have a goal.");
            return null;
        }
        if (kinds.size() != 1) {
            problems.error(
                    kinds.isEmpty() ? fields.origin() : fields.origin(kinds.get(1)),
                    kinds.isEmpty()
                            ? "This question has no answer. Add number:, or choices: with right:, or goal:."
                            : "This question has " + String.join(" and ", kinds) + ". Keep one, or ask two questions.");
            return null;
        }
        String kind = kinds.get(0);
        refuseUnless(kind.equals("number"), "unit", "a number");
        refuseUnless(kind.equals("choices"), "right", "choices");
        refuseUnless(!kind.equals("choices"), "within", "a number or a goal");
        return kind.equals("number") ? number() : kind.equals("choices") ? choice() : goals.read(fields);
    }

    private void refuseUnless(boolean allowed, String key, String partner) {
        if (!allowed && fields.node(key) != null) {
            problems.error(fields.origin(key), key + " goes only with " + partner + ". Remove it.");
        }
    }

    private NumberKey number() {
        String unit = fields.line("unit", LONGEST_UNIT);
        Tolerance within = fields.read("within", Tolerance::parse, Tolerance.NONE);
        double value = fields.read("number", QuestionReader::parseNumber, Double.NaN);
        warnOfThousandsPoint();
        if (within.percent() && (unit.equals("%") || value == 0)) {
            problems.error(
                    fields.origin("within"),
                    "Here a tolerance in % is not clear. Write within: as a plain number, in the answer's own unit.");
        }
        return new NumberKey(Double.isNaN(value) ? 0 : value, within, unit);
    }

    /** Where decimals follow a comma, the author of 1.500 may mean 1500, and right answers would be marked wrong. */
    private void warnOfThousandsPoint() {
        if (fields.node("number") instanceof Node.Scalar number
                && THOUSANDS_POINT.matcher(number.text()).matches()
                && context.language.numeral("0.5").contains(",")) {
            String text = number.text();
            problems.warn(
                    fields.origin("number"),
                    Words.quote(text) + " is read with a decimal point. Write " + text.replace(".", "")
                            + " if you mean thousands, or " + text + "0 if you mean decimals.");
        }
    }

    private static double parseNumber(String text) {
        double value = Decimals.parse(text);
        if (Double.isNaN(value)) {
            throw new BadInputException("number must be such as 30, 2.5 or 1/3, not " + Words.quote(text) + ". "
                    + (text.contains(",")
                            ? "Write decimals with a point, and no mark between thousands."
                            : "A unit goes under unit:."));
        }
        return value;
    }

    private @Nullable ChoiceKey choice() {
        List<Node> nodes = fields.list("choices");
        if (nodes.size() < 2 || nodes.size() > MOST_CHOICES) {
            problems.error(
                    fields.origin("choices"),
                    "choices must be a list of 2 to " + MOST_CHOICES + ", such as [Yes, No].");
            return null;
        }
        List<String> texts = new ArrayList<>();
        for (Node node : nodes) {
            String text = oneLine(Fields.textOf("A choice", node, problems));
            if (node instanceof Node.Scalar && (text.isEmpty() || texts.contains(text))) {
                problems.error(
                        node.origin(),
                        text.isEmpty()
                                ? "A choice is empty. Fill it in, or remove it."
                                : "The choice " + Words.quote(text) + " stands twice. Remove one.");
            }
            texts.add(text);
            options.add(new Question.Option(idOf(text), phrase(text, node.origin())));
        }
        String right = oneLine(fields.text("right"));
        if (fields.node("right") == null && prediction) {
            return new ChoiceKey("");
        } else if (fields.node("right") == null) {
            problems.error(fields.origin("right"), "No choice is the right one. Add right: with the text of one.");
        } else if (!right.isEmpty() && !texts.contains(right)) {
            problems.error(fields.origin("right"), Misspelling.describe("choice", right, texts));
        }
        return new ChoiceKey(idOf(right));
    }

    private Prose phrase(String text, Origin origin) {
        Node escaped = new Node.Scalar(origin, BLOCK_MARK.matcher(text).replaceFirst("\\\\"));
        Node alone = new Node.Mapping(origin, Map.of("choice", new Node.Field(origin, escaped)));
        return context.prose(new Fields(alone, "A choice", problems), "choice");
    }

    /** Questions that are alike in all of this are told apart by their order. */
    private String freeId(AnswerKey key, Set<String> ids) {
        List<String> parts = new ArrayList<>(List.of(oneLine(fields.text(wordingKey()))));
        if (prediction) {
            parts.add(wordingKey());
        }
        options.stream().map(Question.Option::id).sorted().forEach(parts::add);
        if (key instanceof NumberKey number) {
            parts.addAll(
                    List.of(Decimals.format(number.value()), number.within().text(), number.unit()));
        } else {
            parts.add(key instanceof Goal goal ? goal.text() : ((ChoiceKey) key).right());
        }
        String id = idOf(Digest.of(parts));
        while (!ids.add("question-" + id)) {
            id = idOf(id);
        }
        return id;
    }

    private static String idOf(String text) {
        return Digest.brief(text).substring(0, SavedState.ID_LENGTH);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
