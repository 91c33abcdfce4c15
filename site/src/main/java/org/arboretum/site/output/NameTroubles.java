package org.arboretum.site.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.PortableNames;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The names in a site that Windows or macOS cannot keep as they are. They deserve a warning anywhere, since sites are
 * copied, and a refusal where the output folder itself would lose a file.
 */
public final class NameTroubles {
    /** Two files or folders that differ only in letter case, or in the form of an accent. */
    private record Clash(String one, String other) {
        String sentence() {
            return "The site has both " + Words.json(one) + " and " + Words.json(other)
                    + ", which are one name on Windows and macOS. Spell them alike to keep one, or rename one.";
        }
    }

    private final Set<Clash> clashes = new LinkedHashSet<>();
    private final List<String> windowsFaults = new ArrayList<>();
    /** Each file and folder of the site, by its folded name. */
    private final Map<String, String> spellings = new HashMap<>();

    public NameTroubles(List<Artifact> site) {
        for (Artifact artifact : site) {
            for (String name : withFolders(artifact.path())) {
                String earlier = spellings.putIfAbsent(PortableNames.folded(name), name);
                if (earlier != null && !earlier.equals(name)) {
                    clashes.add(new Clash(earlier, name));
                    break;
                }
            }
            String fault = PortableNames.faultOnWindows(artifact.path());
            if (fault != null) {
                windowsFaults.add(
                        "The site's " + artifact.path() + " cannot be kept on Windows. " + fault + " Rename it.");
            }
        }
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(windowsFaults);
        clashes.forEach(clash -> warnings.add(clash.sentence()));
        return warnings;
    }

    /** Refuses the site if this folder cannot hold it. */
    void refuseIn(Path folder) throws IOException {
        if (!windowsFaults.isEmpty() && PortableNames.isOnWindows(folder)) {
            throw new BadInputException(windowsFaults.get(0));
        }
        for (Clash clash : clashes) {
            // Any system may have a disk of either kind, so the folder itself is asked.
            Path probe = probe(folder, clash.one);
            Files.write(probe, new byte[0]);
            boolean same = Files.exists(probe(folder, clash.other));
            Files.delete(probe);
            if (same) {
                throw new BadInputException(clash.sentence());
            }
        }
    }

    /** How the site spells a file or a folder that some systems take for this one; null if it has none. */
    @Nullable
    String spellingOf(String path) {
        return spellings.get(PortableNames.folded(path));
    }

    /** The folders above a path, from the outermost, and then the path. */
    static List<String> withFolders(String path) {
        List<String> names = new ArrayList<>();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            names.add(path.substring(0, slash));
        }
        names.add(path);
        return names;
    }

    private static Path probe(Path folder, String path) {
        return folder.resolve(AtomicFile.UNFINISHED_PREFIX + path.substring(path.lastIndexOf('/') + 1));
    }
}
