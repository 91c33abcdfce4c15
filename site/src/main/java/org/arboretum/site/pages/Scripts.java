package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.arboretum.link.ScriptChoice;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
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

    /** @param siteTag the language of the site's own pages */
    Scripts(Languages offered, String siteTag, Problems problems) {
        Compiled small = new Compiled(ScriptChoice.SMALL);
        Compiled whole = new Compiled(ScriptChoice.FULL);
        Compiled measuring = new Compiled("measure.js");
        Compiled playing = new Compiled("playground.js");
        Compiled asking = new Compiled("questions.js");
        List<Compiled> speaking = List.of(small, whole, measuring, playing, asking);
        languages = new LanguageScripts(
                offered,
                siteTag,
                speaking.stream().map(script -> script.bytes).toList(),
                Digest.of(speaking.stream().map(script -> script.digest).toList()));
        element = linked(small);
        full = linked(whole);
        wasm = linked(new Compiled("arboretum-wasm.js"));
        worker = linked(new Compiled("arboretum-worker.js"), full);
        measure = linked(measuring, full, worker);
        playground = linked(playing, full, worker, measure);
        questions = linked(asking);
        if (speaking.stream().anyMatch(script -> script.bytes.length == 0)) {
            problems.warn(
                    new Origin(ScriptChoice.SMALL, 0),
                    "This Arboretum was built without its script, so no tree is live.");
        }
    }

    List<Artifact> all() {
        return List.of(element, full, wasm, worker, measure, playground, questions);
    }

    /** A script loads others at the addresses that pages use, so that a browser keeps one copy of each. */
    private Artifact linked(Compiled script, Artifact... loaded) {
        List<String> inputs = new ArrayList<>(List.of(script.digest, languages.cacheKey()));
        Stream.of(loaded).map(Artifact::address).forEach(inputs::add);
        return new Artifact(script.name, Digest.of(inputs), () -> {
            String text = new String(script.bytes, StandardCharsets.US_ASCII);
            for (Artifact other : loaded) {
                text = text.replace(other.path() + "?v=unpublished", other.address());
            }
            return text.replace(LanguageScripts.UNLISTED, languages.list()).getBytes(StandardCharsets.US_ASCII);
        });
    }

    /** A script as the jar holds it. It is empty if the jar was built without it. */
    private static final class Compiled {
        final String name;
        final byte[] bytes;
        final String digest;

        Compiled(String name) {
            this.name = name;
            bytes = Objects.requireNonNullElse(Installation.resource("org/arboretum/web/" + name), new byte[0]);
            digest = Digest.of(bytes);
        }
    }
}
