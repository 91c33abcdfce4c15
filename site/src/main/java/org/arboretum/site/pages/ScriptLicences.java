package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.io.Installation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.packaging.CoursePackage;

/** The notice and the licence that must go wherever the compiled scripts go. */
final class ScriptLicences {
    static final String TEXT = Stream.of(
                    "org/arboretum/site/pages/script-licences.txt",
                    "META-INF/third-party/teavm/NOTICE",
                    "META-INF/third-party/Apache-2.0.txt")
            .map(name -> new String(Installation.requiredResource(name), UTF_8))
            .collect(Collectors.joining("\n\n"));

    private ScriptLicences() {}

    static Artifact file() {
        return Artifact.of(CoursePackage.SCRIPT_LICENCES, TEXT.getBytes(UTF_8));
    }
}
