package org.arboretum.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.language.LanguageFile;
import org.arboretum.site.language.StartingPoint;
import org.arboretum.site.yaml.Problems;

/** Starts a language's file in a content folder, or adds to its end. It changes nothing that an author wrote. */
public final class LanguageFileWriter {
    /** What was done to a file, which is named from the content folder. */
    public record Written(String file, int entries, boolean isNew) {}

    private LanguageFileWriter() {}

    /**
     * Writes the empty entries of a language.
     *
     * @param tag in its canonical spelling
     * @param mayAdd whether a file that is there already gets the entries that it lacks, or is refused
     */
    public static Written write(ContentFolder folder, String tag, boolean mayAdd) throws IOException {
        // The mistakes in the language files are for check to report.
        Problems unreported = new Problems();
        StartingPoint start = new StartingPoint(tag, LanguageFolder.read(folder, unreported));
        String existing = LanguageFolder.files(folder, unreported).get(tag);
        if (existing == null) {
            return create(folder, tag, start);
        }
        if (!mayAdd) {
            throw new BadInputException(existing + " exists already, so nothing was written. To add the entries that"
                    + " it lacks to its end, give --add-missing.");
        }
        return append(folder, existing, start);
    }

    private static Written create(ContentFolder folder, String tag, StartingPoint start) throws IOException {
        String place = folder.foldersIn("").stream()
                .filter(name -> name.equalsIgnoreCase(LanguageFile.FOLDER) && folder.canList(name))
                .reduce((first, later) -> later)
                .orElse(LanguageFile.FOLDER);
        if (!folder.canList(place) && Files.exists(folder.root().resolve(place), LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(place + " must be a folder, and no file or symbolic link. Rename it.");
        }
        String name = place + "/" + tag + LanguageFile.ENDING;
        Path file = folder.root().resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(name + " exists already, so nothing was written. Rename it.");
        }
        AtomicFile.write(file, start.text().getBytes(UTF_8));
        return new Written(name, MessageCatalogue.patterns().size(), true);
    }

    private static Written append(ContentFolder folder, String name, StartingPoint start) throws IOException {
        byte[] old = folder.bytes(name, LanguageFile.MOST_BYTES);
        String asUtf8 = new String(old, UTF_8);
        if (asUtf8.indexOf('\0') >= 0 || !Arrays.equals(asUtf8.getBytes(UTF_8), old)) {
            throw new BadInputException(name + " is not in UTF-8, so nothing was added. Save it as UTF-8 first.");
        }
        List<String> keys = StartingPoint.keysAbsentFrom(folder.text(name, LanguageFile.MOST_BYTES, new Problems()));
        if (!keys.isEmpty()) {
            String added = start.entries(keys).replace("\n", asUtf8.contains("\r\n") ? "\r\n" : "\n");
            AtomicFile.write(folder.locate(name).toRealPath(), (asUtf8 + added).getBytes(UTF_8));
        }
        return new Written(name, keys.size(), false);
    }
}
