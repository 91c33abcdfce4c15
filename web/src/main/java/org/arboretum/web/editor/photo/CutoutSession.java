package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.web.state.PictureStore;
import org.jspecify.annotations.Nullable;

/**
 * Makes cut-outs from a photo's edits. Each set of edits has a name of its own, so a tree's history undoes a brush
 * stroke like any other change. Only the last few cut-outs are kept, and an older one is made again.
 */
final class CutoutSession {
    private static final int KEPT = 3;
    private static final int DRAFT_SIDE = 512;

    private final Map<String, PhotoEdits> editsByName = new HashMap<>();
    private final List<CachedCutout> recent = new ArrayList<>();
    private final BackgroundCache full = new BackgroundCache(Integer.MAX_VALUE);
    private final BackgroundCache small = new BackgroundCache(DRAFT_SIDE);

    private record CachedCutout(PhotoEdits edits, Bitmap cutOut) {}

    /** Gives the edits a name, by which a tree finds their cut-out in the store. */
    String register(PhotoEdits edits, PictureStore pictureStore) {
        String name = nameOf(edits, "");
        for (int version = 2; editsByName.containsKey(name); version++) {
            name = nameOf(edits, Integer.toString(version));
        }
        editsByName.put(name, edits);
        pictureStore.putPrivate(name, () -> render(edits));
        return name;
    }

    /** The names suit a content folder, so that what is exported needs no renaming. */
    static String nameOf(PhotoEdits edits, String version) {
        return "photos/" + edits.stem() + "-cut" + version + ".png";
    }

    @Nullable
    PhotoEdits named(String name) {
        return editsByName.get(name);
    }

    /** The result is shared, and must not be changed. */
    @SuppressWarnings("ReferenceEquality") // Comparing edits by value would compare every dab, in every frame.
    Bitmap render(PhotoEdits edits) {
        for (CachedCutout cached : recent) {
            if (cached.edits == edits) {
                return cached.cutOut;
            }
        }
        Bitmap cutOut = copy(full.cut(edits));
        for (BrushDab dab : edits.dabs()) {
            dab.paint(cutOut, edits.photo(), edits.crop());
        }
        recent.add(new CachedCutout(edits, cutOut));
        if (recent.size() > KEPT) {
            recent.remove(0);
        }
        return cutOut;
    }

    /** A small cut-out, quick enough to follow the tolerance slider. */
    Bitmap draft(PhotoEdits edits) {
        Bitmap cutOut = copy(small.cut(edits));
        Crop crop = edits.crop();
        double step = small.step(crop);
        Bitmap photo = crop.of(edits.photo(), (int) step);
        for (BrushDab dab : edits.dabs()) {
            new BrushDab(
                            (dab.x() - crop.left()) / step,
                            (dab.y() - crop.top()) / step,
                            dab.radius() / step,
                            dab.restores())
                    .paint(cutOut, photo, Crop.whole(photo));
        }
        return cutOut;
    }

    /** What is known of the background of the crop. */
    Cutout background(PhotoEdits edits) {
        return full.background(edits);
    }

    static Bitmap copy(Bitmap picture) {
        return Crop.whole(picture).of(picture, 1);
    }
}
