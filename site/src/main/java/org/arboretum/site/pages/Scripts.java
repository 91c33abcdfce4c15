package org.arboretum.site.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.link.ScriptChoice;
import org.arboretum.site.language.Languages;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** The compiled scripts that a site publishes. */
final class Scripts {
    final Artifact element;
    final Artifact full;
    final Artifact wasm;
    final Artifact worker;
    final Artifact measure;
    final Artifact playground;
    final Artifact questions;
    final LanguageScripts languages;

    private final String languageList;

    /** @param siteTag the language of the site's own pages */
    Scripts(Languages offered, String siteTag, Problems problems) {
        List<CompiledScript> speaking = Stream.of(
                        ScriptChoice.SMALL, ScriptChoice.FULL, "measure.js", "playground.js", "questions.js")
                .map(CompiledScript::named)
                .toList();
        languages = new LanguageScripts(offered, siteTag, speaking);
        languageList = languages.list();
        element = linked(ScriptChoice.SMALL);
        full = linked(ScriptChoice.FULL);
        wasm = linked("arboretum-wasm.js");
        worker = linked("arboretum-worker.js", full);
        measure = linked("measure.js", full, worker);
        playground = linked("playground.js", full, worker, measure);
        questions = linked("questions.js");
        if (all().stream()
                .anyMatch(script -> CompiledScript.named(script.path()).text().isEmpty())) {
            problems.warn(
                    new Origin(ScriptChoice.SMALL, 0),
                    "This Arboretum was built without its script, so no tree is live.");
        }
    }

    List<Artifact> all() {
        return List.of(element, full, wasm, worker, measure, playground, questions);
    }

    /** A script loads others at the addresses that pages use, so that a browser keeps one copy of each. */
    private Artifact linked(String name, Artifact... loaded) {
        Map<String, String> replacements = new HashMap<>(Map.of(LanguageScripts.UNLISTED, languageList));
        for (Artifact other : loaded) {
            replacements.put(other.path() + "?v=unpublished", other.address());
        }
        return CompiledScript.named(name).published(replacements);
    }
}
