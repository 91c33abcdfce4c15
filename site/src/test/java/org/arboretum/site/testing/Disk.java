package org.arboretum.site.testing;

import static com.google.common.jimfs.PathNormalization.CASE_FOLD_ASCII;
import static com.google.common.jimfs.PathNormalization.NFD;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of file system that users have, in memory. */
public enum Disk {
    WINDOWS,
    /** It lists names with their accents taken apart, as HFS+ does. */
    MACOS,
    LINUX;

    public FileSystem open() {
        return Jimfs.newFileSystem(
                switch (this) {
                    case WINDOWS -> Configuration.windows();
                    case MACOS ->
                        Configuration.osX().toBuilder()
                                .setNameDisplayNormalization(NFD)
                                .setNameCanonicalNormalization(NFD, CASE_FOLD_ASCII)
                                .build();
                    case LINUX -> Configuration.unix();
                });
    }

    /** The files under a folder as the disk spells them, with / between folders. Hidden ones are left out. */
    public static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .map(file -> {
                        List<String> names = new ArrayList<>();
                        folder.relativize(file).forEach(name -> names.add(name.toString()));
                        return String.join("/", names);
                    })
                    .sorted()
                    .toList();
        }
    }
}
