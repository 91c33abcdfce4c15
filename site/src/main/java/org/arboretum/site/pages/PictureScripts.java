package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.arboretum.param.TextKind;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.png.Png;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;

/**
 * Publishes the pictures that trees are made of, for the playground. They go out as scripts: a page that is opened
 * from a disk or in a sandbox may run a script from beside it, but may not fetch a file or read an image's pixels.
 * Only pixels are published, so no camera's metadata is.
 */
final class PictureScripts {
    /** The script asks for this with a new query each time, and finds in it the address of each picture. */
    private static final String INDEX = "blocks/index.js";

    private PictureScripts() {}

    static List<Artifact> of(List<Specimen> specimens, ContentFolder folder, Assets assets) {
        SortedSet<String> names = new TreeSet<>();
        specimens.forEach(specimen -> specimen.files().forEach((name, use) -> {
            if (use == TextKind.FileUse.PICTURE) {
                names.add(name);
            }
        }));
        List<Artifact> files = new ArrayList<>();
        List<String> entries = new ArrayList<>();
        for (String name : names) {
            Artifact block = new Artifact(
                    "blocks/" + Digest.brief(name) + ".js",
                    Digest.of(List.of(Installation.VERSION, folder.digest(name))),
                    () -> script('"' + Base64.getEncoder().encodeToString(Png.exact(assets.picture(name))) + '"'));
            files.add(block);
            entries.add(asciiJson(name) + ":" + asciiJson(block.address()));
        }
        files.add(Artifact.of(INDEX, script("{" + String.join(",", entries) + "}")));
        return files;
    }

    static byte[] script(String value) {
        return ("document.currentScript.published=" + value + ";\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** A script is read in the encoding of the page that loads it, which may be anyone's. */
    static String asciiJson(String text) {
        StringBuilder json = new StringBuilder();
        for (char letter : Words.json(text).toCharArray()) {
            json.append(
                    letter < 127
                            ? String.valueOf(letter)
                            : "\\u" + HexFormat.of().toHexDigits(letter));
        }
        return json.toString();
    }
}
