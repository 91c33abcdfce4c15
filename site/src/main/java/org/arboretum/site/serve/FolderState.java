package org.arboretum.site.serve;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.arboretum.site.content.JunkFiles;
import org.jspecify.annotations.Nullable;

/**
 * The size and date of every file in a folder. Comparing two of these works where the system's notices of change do
 * not: on network drives, in containers, and after an editor saves by replacing a file or a folder.
 */
record FolderState(Map<Path, String> files) {
    private static final int DEEPEST = 12;

    static FolderState of(Path folder) throws IOException {
        Map<Path, String> files = new HashMap<>();
        Files.walkFileTree(folder, Set.of(), DEEPEST, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inside, BasicFileAttributes attributes) {
                return !inside.equals(folder) && isScratch(inside)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isScratch(file)) {
                    files.put(file, attributes.size() + " " + attributes.lastModifiedTime() + attributes.fileKey());
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path inside, @Nullable IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
        return new FolderState(files);
    }

    /** Editors and version control keep such files, and change them as one types. */
    private static boolean isScratch(Path file) {
        return JunkFiles.is(String.valueOf(file.getFileName()));
    }
}
