package org.arboretum.web.editor.photo;

import java.util.HashMap;
import java.util.Map;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.editor.EditorHost;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.state.PictureStore;

/** Names the pictures that only this browser has. The names suit a content folder, so an export needs no renaming. */
final class OwnPictures {
    static final String PHOTO = "-photo";
    static final String CUT_OUT = "-cut";

    private static final int LONGEST_STEM = 40;

    /** By the pictures' names. They outlive the editor, since Undo can come back to a photo from another family. */
    private static final Map<String, String> STEMS = new HashMap<>();

    private OwnPictures() {}

    /**
     * Gives the picture a name by which a tree finds it in the store. From then on, leaving unsaved work needs a yes.
     *
     * @param origin the file or the picture that it came from
     * @param kind {@link #PHOTO} or {@link #CUT_OUT}
     */
    static String add(String origin, String kind, SharedPicture picture, EditorHost host) {
        PictureStore store = host.pictureStore();
        if (STEMS.isEmpty()) {
            Browser.askBeforeLeaving(() -> !store.isSaved(host.tree()));
        }
        String stem = stemOf(origin);
        String name = pathOf(stem + kind);
        for (int version = 2; STEMS.containsKey(name); version++) {
            name = pathOf(stem + kind + version);
        }
        STEMS.put(name, stem);
        store.putPrivate(name, (loaded, failed) -> loaded.accept(picture));
        return name;
    }

    /** Whether an earlier load of the page gave this name to a file of this name. */
    static boolean isLost(String name, String file) {
        return !STEMS.containsKey(name) && name.startsWith("photos/" + stemOf(file) + PHOTO);
    }

    /** Where a tree's picture belongs in a content folder, once it is saved as a PNG. */
    static String nameInContent(String name) {
        return STEMS.containsKey(name) ? name : pathOf(stemOf(name) + PHOTO);
    }

    /** The file's name without folder and ending, in what every file system and download leaves as it is. */
    static String stemOf(String file) {
        StringBuilder stem = new StringBuilder();
        int start = file.lastIndexOf('/') + 1;
        int end = file.lastIndexOf('.') > start ? file.lastIndexOf('.') : file.length();
        for (int i = start; i < Math.min(end, start + LONGEST_STEM); i++) {
            char letter = file.charAt(i);
            stem.append(letter <= ' ' || "\\:*?\"<>|.%~".indexOf(letter) >= 0 ? '-' : letter);
        }
        return STEMS.getOrDefault(file, stem.toString());
    }

    private static String pathOf(String name) {
        return "photos/" + name + ".png";
    }
}
