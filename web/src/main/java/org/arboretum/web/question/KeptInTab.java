package org.arboretum.web.question;

import org.arboretum.course.SavedState;
import org.arboretum.web.dom.TabStorage;
import org.teavm.jso.JSBody;

/** A student's work on this page where no course platform keeps it, so that a reload closes no section again. */
final class KeptInTab {
    private final String key = "arboretum-lesson:" + folderOrFile();
    private boolean erased;

    SavedState recall() {
        return SavedState.parse(TabStorage.recall(key));
    }

    void keep(SavedState state) {
        if (!erased) {
            TabStorage.remember(key, state.text());
        }
    }

    void startAgain() {
        erased = true;
        TabStorage.remember(key, "");
        reloadAtTop();
    }

    @JSBody(script = "return location.pathname.replace(/index\\.html$/, '');")
    private static native String folderOrFile();

    @JSBody(script = "scrollTo({top: 0, behavior: 'instant'}); location.reload();")
    private static native void reloadAtTop();
}
