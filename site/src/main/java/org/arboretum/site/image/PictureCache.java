package org.arboretum.site.image;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.InputFile;

/** Keeps the last few pictures while memory allows, so that many trees of one photo decode it once. */
public final class PictureCache {
    private static final int MOST_KEPT = 8;

    private record Version(Path file, long size, FileTime changed) {}

    private final Map<Version, Slot> slots = new LinkedHashMap<>(2 * MOST_KEPT, 0.75f, true);

    /** As {@link PictureFile#read}. The pixels are shared, so they must not be changed. */
    public Bitmap read(InputFile file, Consumer<String> warn) {
        Version version;
        try {
            BasicFileAttributes facts = Files.readAttributes(file.path(), BasicFileAttributes.class);
            version = new Version(file.path().toAbsolutePath(), facts.size(), facts.lastModifiedTime());
        } catch (IOException e) {
            // The reader words the refusal.
            return PictureFile.read(file, warn);
        }
        return slotOf(version).read(file, warn);
    }

    private synchronized Slot slotOf(Version version) {
        Slot slot = slots.computeIfAbsent(version, key -> new Slot());
        if (slots.size() > MOST_KEPT) {
            slots.remove(slots.keySet().iterator().next());
        }
        return slot;
    }

    private static final class Slot {
        private final List<String> warnings = new ArrayList<>();
        private SoftReference<Bitmap> kept = new SoftReference<>(null);

        synchronized Bitmap read(InputFile file, Consumer<String> warn) {
            Bitmap picture = kept.get();
            if (picture == null) {
                warnings.clear();
                picture = PictureFile.read(file, warnings::add);
                kept = new SoftReference<>(picture);
            }
            warnings.forEach(warn);
            return picture;
        }
    }
}
