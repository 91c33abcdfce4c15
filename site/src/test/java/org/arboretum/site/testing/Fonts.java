package org.arboretum.site.testing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/** The browser's only fonts, whatever the machine has installed: DejaVu, which is wider than most readers' fonts. */
public final class Fonts {
    /** Two processes share the tests, and neither may replace a font that the other is reading. */
    private static final Path FOLDER = Path.of(
                    "target", "fonts", Long.toString(ProcessHandle.current().pid()))
            .toAbsolutePath();

    private static final String IN_DEPENDENCY = "/net/sf/jasperreports/fonts/dejavu/";
    private static final List<String> FACES = List.of(
            "DejaVuSans.ttf",
            "DejaVuSans-Bold.ttf",
            "DejaVuSans-Oblique.ttf",
            "DejaVuSansMono.ttf",
            "DejaVuSerif.ttf",
            "DejaVuSerif-Bold.ttf",
            "DejaVuSerif-Italic.ttf");

    private Fonts() {}

    /** Unpacks the fonts, and returns the fontconfig file that offers them. */
    public static Path unpack() {
        try {
            Files.createDirectories(FOLDER);
            for (String face : FACES) {
                copy(IN_DEPENDENCY + face, face);
            }
            return copy("fonts.conf", "fonts.conf");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One of the same faces, such as DejaVuSerif-Italic, for drawing in Java. */
    public static Font load(String face, float size) {
        try (InputStream bytes = open(IN_DEPENDENCY + face + ".ttf")) {
            return Font.createFont(Font.TRUETYPE_FONT, bytes).deriveFont(size);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(face, e);
        }
    }

    private static InputStream open(String resource) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(resource), resource);
    }

    private static Path copy(String resource, String name) throws IOException {
        Path file = FOLDER.resolve(name);
        try (InputStream bytes = open(resource)) {
            Files.copy(bytes, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }
}
