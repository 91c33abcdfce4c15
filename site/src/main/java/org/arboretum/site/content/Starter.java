package org.arboretum.site.content;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Installation;
import org.arboretum.text.Words;

/** Writes a small commented content folder, and never over anything. */
public final class Starter {
    private static final String SOURCE = "org/arboretum/site/starter/";

    private Starter() {}

    /**
     * Gives the names of the files that it wrote.
     *
     * @throws BadInputException before anything is written, if any of them is there already
     */
    public static List<String> writeTo(Path folder) throws IOException {
        SortedMap<String, byte[]> files = Installation.resources(SOURCE);
        for (ContentSchema schema : ContentSchema.values()) {
            files.put("schema/" + schema.word() + ".json", schema.json().getBytes(StandardCharsets.UTF_8));
        }
        files.keySet().forEach(name -> refuseObstacle(folder, name));
        if (Files.isDirectory(folder)) {
            for (String file : new ContentFolder(folder).filesIn("")) {
                if (FileNames.isYaml(file) && files.containsKey(Words.lower(FileNames.stem(file)) + ".yaml")) {
                    throw taken(folder.resolve(file));
                }
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Path parent = path.getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        return List.copyOf(files.keySet());
    }

    private static void refuseObstacle(Path folder, String name) {
        Path file = folder.resolve(name);
        for (Path path = file; path != null; path = path.getParent()) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && (path.equals(file) || !Files.isDirectory(path))) {
                throw taken(path);
            }
        }
    }

    private static BadInputException taken(Path path) {
        return new BadInputException(path + " exists already, so nothing was written. Name a new folder.");
    }
}
