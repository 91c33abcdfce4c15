package org.arboretum.web.dom;

import java.util.function.Consumer;
import org.teavm.jso.file.File;

/** The browser's dialog for opening a file. */
public final class FileChooser {
    private FileChooser() {}

    /** A hidden input for these file types. Put it in the page, and click it to open the dialog. */
    public static Tag of(String accepted, Consumer<File> receiver) {
        Tag input =
                Tag.of("input").with("type", "file").with("accept", accepted).visible(false);
        return input.on("change", event -> {
            File file = event.file();
            if (file != null) {
                receiver.accept(file);
            }
            reset(input);
        });
    }

    /** Empties the element if it is an input for files. Otherwise the same file could not be chosen twice. */
    public static void reset(Tag element) {
        if (element.matches("[type=file]")) {
            element.setValue("");
        }
    }
}
