package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** LessonsIT solves the English lesson. Its translation is right as long as only the words differ. */
class SpanishLessonTest {
    private static final Set<String> PROSE = Set.of(
            "title",
            "summary",
            "text",
            "predict",
            "ask",
            "choices",
            "hint",
            "explain",
            "aims",
            "timing",
            "mistakes",
            "notes");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private final Map<String, String> english = factsOf("lesson-pythagoras.yaml");
    private final Map<String, String> spanish = factsOf("leccion-pitagoras.yaml");

    @Test
    void itHasTheSameTreesAnswersTolerancesAndNumbersAsTheEnglishLesson() {
        assertThat(english)
                .containsEntry("/sections/0/questions/0/right", "choice 1")
                .containsEntry("/sections/0/questions/3/within", "0.06")
                .containsEntry("/sections/0/questions/3/hint", "[4.8, 5.2]");
        assertThat(spanish.remove("/language")).isEqualTo("es");
        // Only the English lesson has old addresses to keep.
        english.keySet().removeIf(path -> path.startsWith("/retired/"));
        assertThat(spanish).containsExactlyInAnyOrderEntriesOf(english);
    }

    /** Every value by its path. Of prose only the numbers count, and of a right choice only its place. */
    private static Map<String, String> factsOf(String file) {
        Map<String, String> facts = new LinkedHashMap<>();
        collect(new YAMLMapper().readTree(Path.of("../gallery-content", file)), "", false, facts);
        return facts;
    }

    private static void collect(JsonNode node, String path, boolean prose, Map<String, String> facts) {
        if (node.isObject()) {
            node.forEachEntry((key, value) -> collect(value, path + "/" + key, PROSE.contains(key), facts));
            if (node.has("right")) {
                List<JsonNode> choices = node.path("choices").valueStream().toList();
                facts.put(path + "/right", "choice " + choices.indexOf(node.path("right")));
            }
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(node.path(i), path + "/" + i, prose, facts);
            }
        } else {
            facts.put(path, prose ? numbersIn(node.asString()) : node.asString());
        }
    }

    private static String numbersIn(String prose) {
        String withPoints = prose.replaceAll("(?<=\\d)(,|\\{,})(?=\\d)", ".");
        return NUMBER.matcher(withPoints)
                .results()
                .map(MatchResult::group)
                .toList()
                .toString();
    }
}
