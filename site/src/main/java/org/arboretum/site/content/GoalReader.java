package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.param.Range;
import org.arboretum.question.Goal;
import org.arboretum.question.Target;
import org.arboretum.question.Tolerance;
import org.arboretum.site.yaml.DecimalCommas;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the goals of one section. Only a grown tree knows its figures, so their names are checked later.
 *
 * @param specimens the section's trees
 */
record GoalReader(List<Specimen> specimens, Display display, Problems problems) {
    @Nullable
    Goal read(Fields question) {
        Origin origin = question.origin("goal");
        if (!(question.node("goal") instanceof Node.Mapping goal)
                || goal.fields().isEmpty()) {
            problems.error(origin, "goal must name parameters or figures with their values, as in {angle: 90}.");
            return null;
        }
        if (display.controls() == null
                || specimens.size() != 1
                || !specimens.get(0).diagram().isEmpty()) {
            // A live section that has lost its tree to a mistake has been told so.
            if (display.controls() == null || !specimens.isEmpty() || !problems.hasErrorsIn(origin.file())) {
                problems.error(
                        origin, "A goal needs one live tree. Give this section one tree, controls: and no diagram:.");
            }
            return null;
        }
        Fields wanted = new Fields(goal, "A goal", problems);
        List<String> names = goal.fields().keySet().stream().sorted().toList();
        Node within = question.node("within");
        Fields tolerances = within instanceof Node.Mapping ? new Fields(within, "within", problems) : null;
        if (tolerances != null) {
            tolerances.allowOnly("within", names);
        }
        List<Target> targets = new ArrayList<>();
        for (String name : names) {
            String value = problems.attempt(wanted.origin(name), () -> canonical(name, wanted.joined(name)));
            Tolerance tolerance = tolerances == null
                    ? question.read("within", Tolerance::parse, Tolerance.NONE)
                    : tolerances.read(name, Tolerance::parse, Tolerance.NONE);
            if (value != null) {
                targets.add(new Target(name, value, tolerance));
            }
        }
        if (targets.size() < names.size()) {
            return null;
        }
        if (within != null && targets.stream().noneMatch(Target::isNumeric)) {
            problems.error(question.origin("within"), "This goal has no number for within to go with. Remove it.");
            return null;
        }
        return new Goal(targets);
    }

    private String canonical(String name, String text) {
        DecimalCommas.refuseAsKey(name, text);
        if (text.isEmpty() || Words.lower(text).equals(Range.AUTO)) {
            throw new BadInputException("The goal needs a value for " + Words.quote(name) + ", and auto is not one.");
        }
        return specimens.get(0).tree().family().parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(parameter -> parameter.kind().canonical(name, text))
                .findFirst()
                .orElse(text.replace("°", ""));
    }
}
