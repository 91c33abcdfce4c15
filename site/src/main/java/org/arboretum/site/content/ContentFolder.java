package org.arboretum.site.content;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.io.TextFile;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The only way to the content's files. It gives out none from outside the folder, and remembers a digest of each
 * that it gave. Names are matched against listings, so they work in any script, whatever the locale.
 */
public final class ContentFolder {
    private static final long MOST_BYTES = 200_000_000;

    private final Path root;
    private final Map<Path, SortedMap<String, Path>> listings = new ConcurrentHashMap<>();
    private final Map<String, String> digests = new ConcurrentHashMap<>();
    private final Map<String, String> textDigests = new ConcurrentHashMap<>();

    /** Each file that has been given out, by name or through a symbolic link, and each folder above it. */
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    public ContentFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder
                    + (Files.exists(folder)
                            ? " is a file. Name the folder that holds the galleries."
                            : " does not exist. Start a gallery there with: arboretum init " + folder));
        }
        root = folder.toRealPath();
    }

    public Path root() {
        return root;
    }

    /** The names of the files in a folder of the content ("" for its top), in order; {@link JunkFiles} are left out. */
    public List<String> filesIn(String folder) {
        return namesIn(folder, false);
    }

    /** The same for the folders in it. */
    List<String> foldersIn(String folder) {
        return namesIn(folder, true);
    }

    /** Whether this is a true folder that can be read. A symbolic link may lead anywhere, and round in a circle. */
    boolean canList(String folder) {
        Path found = find(folder);
        return found != null && Files.isDirectory(found, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(found);
    }

    /** Whether this file, or any within this folder, has been given out. */
    boolean wasUsed(String name) {
        Path found = find(name);
        return found != null && used.contains(found);
    }

    private List<String> namesIn(String folder, boolean folders) {
        Path found = find(folder);
        if (found == null || !Files.isDirectory(found)) {
            return List.of();
        }
        return listing(confined(folder, found)).entrySet().stream()
                .filter(file -> !JunkFiles.is(file.getKey()) && Files.isDirectory(file.getValue()) == folders)
                .map(file -> folder.isEmpty() ? file.getKey() : folder + "/" + file.getKey())
                .toList();
    }

    /** The file of this name. One that is missing, or outside the folder, is refused. */
    public Path locate(String given) {
        String name = FileNames.tidy(given);
        Path file = find(name);
        if (file == null || !Files.isRegularFile(file)) {
            String nearest = nearest(name);
            throw new BadInputException("The content folder has no file " + Words.json(name) + ". "
                    + (nearest == null
                            ? "Put it there, or mend the name."
                            : "Did you mean " + Words.json(nearest) + "?"));
        }
        for (Path way : List.of(file, real(name, file))) {
            Stream.iterate(way, part -> part != null && !part.equals(root), Path::getParent)
                    .forEach(used::add);
        }
        return file;
    }

    /** A file's name as the folder spells it, whatever the letter case in which it is given. */
    String spelling(String name) {
        return nameOf(locate(name));
    }

    /** The name of the file that this one is, past any symbolic link. */
    String realName(String name) {
        return nameOf(real(name, locate(name)));
    }

    /** A digest of the file's bytes. */
    public String digest(String name) {
        return digests.computeIfAbsent(name, key -> input(name).digest(MOST_BYTES));
    }

    /** The text of a file, with a warning where its encoding had to be guessed. */
    public String text(String name, int mostBytes, Problems problems) {
        TextFile file = TextFile.read(input(name), mostBytes);
        if (file.guessed()) {
            problems.warn(
                    new Origin(name, 0),
                    "This file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.");
        }
        textDigests.put(name, Digest.of(List.of(file.text())));
        return file.text();
    }

    /** The bytes of a file, which is refused if it has more than this many. */
    public byte[] bytes(String name, int mostBytes) {
        return input(name).bytes(mostBytes);
    }

    /** A digest of the files, among those read so far, whose names pass the test. */
    public String fingerprint(Predicate<String> counted) {
        return Digest.of(Stream.of(digests, textDigests)
                .flatMap(each -> new TreeMap<>(each).entrySet().stream())
                .filter(file -> counted.test(file.getKey()))
                .flatMap(file -> Stream.of(file.getKey(), file.getValue()))
                .toList());
    }

    private InputFile input(String name) {
        return new InputFile(locate(name), name);
    }

    /** A file of the same name in another folder, or else a neighbour that is spelled much like it. */
    public @Nullable String nearest(String name) {
        int slash = name.lastIndexOf('/');
        String own = name.substring(slash + 1);
        Stream<String> folders = listing(root).entrySet().stream()
                .filter(entry ->
                        !JunkFiles.is(entry.getKey()) && Files.isDirectory(entry.getValue(), LinkOption.NOFOLLOW_LINKS))
                .map(entry -> entry.getKey() + "/");
        Optional<String> elsewhere = Stream.concat(Stream.of(""), folders)
                .map(folder -> folder + own)
                .filter(this::isFile)
                .findFirst();
        return elsewhere.isPresent()
                ? elsewhere.get()
                : Spelling.nearest(name, filesIn(name.substring(0, Math.max(0, slash))));
    }

    boolean isFile(String name) {
        Path file = find(name);
        return file != null && Files.isRegularFile(file);
    }

    private @Nullable Path find(String name) {
        Path found = root;
        for (String part : name.isEmpty() ? List.<String>of() : Words.split(name, '/')) {
            found = Files.isDirectory(found) ? entry(listing(confined(name, found)), part) : null;
            if (found == null) {
                return null;
            }
        }
        return found;
    }

    /** Content written on Windows or macOS may spell a name in another letter case. */
    private static @Nullable Path entry(SortedMap<String, Path> listing, String name) {
        if (listing.containsKey(name)) {
            return listing.get(name);
        }
        List<String> alike =
                listing.keySet().stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 ? listing.get(alike.get(0)) : null;
    }

    private String nameOf(Path file) {
        Deque<String> parts = new ArrayDeque<>();
        for (Path part = file; part != null && !part.equals(root); part = part.getParent()) {
            parts.addFirst(ownName(part));
        }
        return String.join("/", parts);
    }

    /** A URI keeps the name's own bytes, where toString loses them under an ASCII locale. */
    private static String ownName(Path file) {
        String[] parts = file.toUri().getPath().split("/", 0);
        return Normalizer.normalize(parts[parts.length - 1], Normalizer.Form.NFC);
    }

    private Path confined(String name, Path file) {
        real(name, file);
        return file;
    }

    private Path real(String name, Path file) {
        try {
            Path real = file.toRealPath();
            if (!real.startsWith(root)) {
                throw FileNames.outside(name);
            }
            return real;
        } catch (IOException e) {
            throw new InputFile(file, name).unreadable(e);
        }
    }

    private SortedMap<String, Path> listing(Path folder) {
        return listings.computeIfAbsent(folder, key -> {
            SortedMap<String, Path> listing = new TreeMap<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    listing.put(ownName(file), file);
                }
            } catch (IOException e) {
                throw new BadInputException(folder + " cannot be listed: " + Failures.reason(e));
            }
            return listing;
        });
    }
}
