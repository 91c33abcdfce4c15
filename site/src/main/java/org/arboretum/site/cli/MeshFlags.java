package org.arboretum.site.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.link.Families;
import org.arboretum.link.StillFrame;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.Message;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.tree.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code render} for 3D files, and the writing of such a file. */
final class MeshFlags {
    private static final int WORDS_AT_ONCE = 1 << 14;

    /** By the names of their {@linkplain MeshOptions#settings settings}. */
    private final Map<String, String> given = new LinkedHashMap<>();

    @Option(
            names = "--height",
            paramLabel = "MM",
            description = "An STL's height in millimetres (default: " + MeshOptions.USUAL_HEIGHT + ").")
    void height(@Nullable String value) {
        put("height", value);
    }

    @Option(
            names = "--thinnest",
            paramLabel = "MM",
            description = "The thinnest twig that an STL may have; thinner ones are left out (default: "
                    + MeshOptions.USUAL_THINNEST + ").")
    void thinnest(@Nullable String value) {
        put("thinnest", value);
    }

    @Option(
            names = "--thicken",
            paramLabel = "N",
            description = "Keeps an STL's twigs that are up to N times too thin, and thickens them (default: auto,"
                    + " which is 1 unless a slender tree would be left as a pole).")
    void thicken(@Nullable String value) {
        put("thicken", value);
    }

    @Option(
            names = "--triangles",
            paramLabel = "N",
            description = "The most triangles in a 3D file (default: 2 million for .glb, 3 million for .stl).")
    void triangles(@Nullable String value) {
        put("triangles", value);
    }

    /** Warns of each flag that a file with this ending has no use for. */
    void warnOfIgnored(String ending, Warnings warnings) {
        for (String name : given.keySet()) {
            List<String> endings = Arrays.stream(MeshFormat.values())
                    .filter(format -> MeshOptions.settings(format).stream()
                            .anyMatch(setting -> setting.name().equals(name)))
                    .map(format -> "." + format.extension)
                    .toList();
            if (!endings.contains(ending)) {
                warnings.ignored(
                        "--" + name,
                        "It is only for a file that ends in "
                                + Message.anyName(endings).english() + ".",
                        () -> MeshOptions.of(MeshFormat.STL, Map.of(name, given.getOrDefault(name, ""))));
            }
        }
    }

    void write(StillFrame frame, MeshFormat format, Path output, PrintWriter err) throws IOException {
        Family family = frame.tree().family();
        if (!family.hasMesh()) {
            List<String> others = Families.ALL.stream()
                    .filter(Family::hasMesh)
                    .map(Family::name)
                    .toList();
            throw new BadInputException("A " + family.name() + " tree is flat, so it has no ." + format.extension
                    + " file. Use the " + Message.anyName(others).english() + " family, or write a .png or an .svg.");
        }
        MeshJob job = frame.model().mesh(MeshOptions.of(format, given));
        AtomicFile.write(output, out -> writeWords(job.finish().words(), out));
        err.println("note: " + job.note().english());
    }

    private void put(String name, @Nullable String value) {
        if (value != null) {
            given.put(name, value);
        }
    }

    private static void writeWords(int[] words, OutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * WORDS_AT_ONCE).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < words.length; at += WORDS_AT_ONCE) {
            int count = Math.min(WORDS_AT_ONCE, words.length - at);
            bytes.asIntBuffer().put(words, at, count);
            out.write(bytes.array(), 0, 4 * count);
        }
    }
}
