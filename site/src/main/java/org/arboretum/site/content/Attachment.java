package org.arboretum.site.content;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.io.ZipArchive;
import org.arboretum.text.Words;

/**
 * A file of the content that some text links to, and that the site therefore holds. Only the kinds that neither a
 * browser nor a server will run are published as they are. Any other is put into a zip file.
 *
 * @param file its name in the content folder
 * @param path where the site has it
 * @param savedAs the name that a download should have, or empty for a file that browsers show
 */
public record Attachment(String file, String digest, String path, String savedAs, boolean zipped) {
    private static final int MOST_BYTES = 50_000_000;

    /** As many as a browser reads to guess a file's type. */
    private static final int SNIFFED_BYTES = 1_445;

    private static final Set<String> SHOWN =
            endings("pdf txt png jpg jpeg gif webp avif bmp svg mp3 m4a wav ogg opus flac mp4 m4v webm");
    private static final Set<String> SAVED = endings("csv tsv json md tex bib rtf doc docx xls xlsx ppt pptx ppsx odt"
            + " ods odp odg odf pages numbers key epub zip 7z gz ggb gsp tns sb3 h5p ipynb stl obj glb 3mf dxf mov tif"
            + " tiff heic heif jfif");

    /** A browser that is not told a file's type takes it for a page if it starts like one. */
    private static final Pattern MARKUP = Pattern.compile("[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*+<\\x00*+[A-Za-z!?]");

    /** Refuses what lies outside the folder, is private by its name, or is too large. A symbolic link hides nothing. */
    static void requirePublishable(String file, ContentFolder folder) {
        String real = folder.realName(file);
        if (FileNames.isYaml(real)
                || Words.split(file + "/" + real, '/').stream().anyMatch(part -> part.startsWith("."))) {
            throw new BadInputException(
                    "Hidden files and YAML files are never published. Link to a copy by another name.");
        }
        try {
            if (Files.size(folder.locate(file)) > MOST_BYTES) {
                throw new BadInputException("The file is larger than the limit of " + MOST_BYTES / 1_000_000
                        + " MB. Put it on a server, and link to it there.");
            }
        } catch (IOException e) {
            throw new InputFile(folder.locate(file), file).unreadable(e);
        }
    }

    static Attachment of(String file, ContentFolder folder, Consumer<String> warn) {
        String name = nameOf(file);
        String ending = name.contains(".") ? Words.lower(name.substring(name.lastIndexOf('.') + 1)) : "";
        Path source = folder.locate(file);
        boolean inert = ending.equals("svg")
                ? StillSvg.is(source)
                : (SHOWN.contains(ending) || SAVED.contains(ending)) && !startsLikeMarkup(source, file);
        // The slug has no dot, since some servers run a file by any of its endings. No stem ends in a slash, so
        // a.html, once it is zipped, cannot take the address of a.html.zip.
        boolean plainEnding = inert && name.endsWith("." + ending);
        String stem = Slugs.unique(plainEnding ? FileNames.stem(file) : file + "/", "file");
        if (!inert) {
            warn.accept(Words.quote(file) + " is published inside a zip file, since a browser or a server might run it."
                    + " Link to a zip file of your own, or put it in theme/assets to publish it as it is.");
            return new Attachment(file, folder.digest(file), "files/" + stem + ".zip", name + ".zip", true);
        }
        return new Attachment(
                file, folder.digest(file), "files/" + stem + "." + ending, SHOWN.contains(ending) ? "" : name, false);
    }

    /** What the site holds at its path. */
    public byte[] bytes(ContentFolder folder) {
        try {
            byte[] bytes = Files.readAllBytes(folder.locate(file));
            return zipped ? ZipArchive.of(Map.of(nameOf(file), bytes)) : bytes;
        } catch (IOException e) {
            throw new InputFile(folder.locate(file), file).unreadable(e);
        }
    }

    private static boolean startsLikeMarkup(Path source, String file) {
        try (InputStream in = Files.newInputStream(source)) {
            return MARKUP.matcher(new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1))
                    .lookingAt();
        } catch (IOException e) {
            throw new InputFile(source, file).unreadable(e);
        }
    }

    private static String nameOf(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }

    private static Set<String> endings(String list) {
        return Set.copyOf(Words.split(list, ' '));
    }
}
