package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.arboretum.link.ScriptChoice;
import org.arboretum.site.io.Installation;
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

    private boolean missing;

    Scripts(Problems problems) {
        element = linked(ScriptChoice.SMALL);
        full = linked(ScriptChoice.FULL);
        wasm = linked("arboretum-wasm.js");
        worker = linked("arboretum-worker.js", full);
        measure = linked("measure.js", full, worker);
        playground = linked("playground.js", full, worker, measure);
        questions = linked("questions.js");
        if (missing) {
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
        byte[] compiled = Installation.resource("org/arboretum/web/" + name);
        missing |= compiled == null;
        String text = compiled == null ? "" : new String(compiled, StandardCharsets.US_ASCII);
        for (Artifact other : loaded) {
            text = text.replace(other.path() + "?v=unpublished", other.address());
        }
        return Artifact.of(name, text.getBytes(StandardCharsets.US_ASCII));
    }
}
