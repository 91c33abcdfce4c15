package org.arboretum.frozen;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.FractalTree;

/** A published link, and the name of the picture that it gave. The library and the commands are held to the same ones. */
public record FrozenLink(String name, String address) {
    /** The side in pixels at which the links are drawn. */
    public static final int SIZE = 512;

    /** Links name their photos from here. */
    public static final Path FOLDER = Path.of("../site/src/test/frozen");

    public static List<FrozenLink> all() {
        try {
            return Files.readAllLines(FOLDER.resolve("links.txt")).stream()
                    .map(line -> line.split(" ", 2))
                    .map(words -> new FrozenLink(words[0], words[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static FrozenLink named(String name) {
        return all().stream().filter(link -> link.name.equals(name)).findFirst().orElseThrow();
    }

    public Path pictureFile() {
        return FOLDER.resolve("links").resolve(name + ".png");
    }

    public Thumbnail picture() {
        return Thumbnail.read(pictureFile());
    }

    /** How far the library's picture of a tree is from this link's. */
    Difference differenceOf(FractalTree tree) {
        return Thumbnail.of(tree.draw(SIZE, SIZE)).differenceFrom(picture());
    }

    public String family() {
        return address.replaceFirst(".*#", "").replaceFirst("\\?.*", "");
    }

    /** The values that the link itself spells out, still escaped. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        Arrays.stream(address.split("[?&]"))
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> values.put(pair[0], pair[1]));
        return values;
    }

    /** The values that name a photo's file. */
    public Map<String, String> photos() {
        Map<String, String> photos = values();
        photos.values().removeIf(value -> !value.startsWith("photos/"));
        return photos;
    }

    /** The library's tree, with the photos that it needs. */
    public FractalTree tree() {
        FractalTree tree = FractalTree.parse(address);
        for (String file : photos().values()) {
            BufferedImage photo = Thumbnail.decode(FOLDER.resolve(file));
            tree = tree.withPicture(file, photo.getWidth(), photo.getHeight(), Thumbnail.pixelsOf(photo));
        }
        return tree;
    }

    @Override
    public String toString() {
        return name;
    }
}
