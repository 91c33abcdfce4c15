package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.io.Digest;
import org.arboretum.site.output.Artifact;

/**
 * What the Embed dialog puts into a package besides the element's script. It goes out as a script, for the reason that
 * {@link PictureScripts} gives.
 */
final class PackageParts {
    private PackageParts() {}

    static Artifact of(Theme theme) {
        Artifact script = theme.scripts().questions;
        // The dialog packs no file of licences, so they travel in the script.
        Artifact licences = Artifact.of("licences.js", ("/*!\n" + ScriptLicences.TEXT + "*/\n").getBytes(UTF_8));
        List<Artifact> styles = Stream.of("site.css", "questions.css")
                .map(name -> Objects.requireNonNull(theme.assets().get(name)))
                .toList();
        String cacheKey = Digest.of(Stream.concat(Stream.of(script, licences), styles.stream())
                .map(Artifact::cacheKey)
                .toList());
        return new Artifact(
                "package-parts.js",
                cacheKey,
                () -> PictureScripts.script(
                        "{script:" + json(List.of(script, licences)) + ",styles:" + json(styles) + "}"));
    }

    private static String json(List<Artifact> files) {
        return PictureScripts.asciiJson(files.stream()
                .map(file -> new String(file.maker().make(warning -> {}), UTF_8))
                .collect(Collectors.joining("\n")));
    }
}
