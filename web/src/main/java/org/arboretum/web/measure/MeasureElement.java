package org.arboretum.web.measure;

import java.util.List;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.FileChooser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.Blob;
import org.teavm.jso.file.File;

/**
 * Brings the "Measure a tree" page to life. Its markup and styles stay in the site's theme, so that the script, which
 * every embedded tree loads, does not carry them.
 */
public final class MeasureElement {
    private static final String FORKS = "forks";
    private static final String DIAMETERS = "diameters";

    private final Tag host;
    private final PageElements elements;
    private final FitResults results;
    private final NumbersSource numbers;
    private final PhotoSource photo;
    private final TreeSource trees;
    private final @Nullable ForkResults forks;

    private MeasureElement(Tag host, WorkerPool pool) {
        this.host = host;
        elements = new PageElements(host);
        forks = elements.has("fork-rows") ? new ForkResults(elements) : null;
        results = new FitResults(elements);
        numbers = new NumbersSource(elements, results);
        photo = new PhotoSource(elements, results, pool);
        trees = new TreeSource(elements, results, pool, picture -> {
            elements.get("use-photo").click();
            photo.open(picture);
        });
        results.offer(elements.get("use-tree"), trees);
        results.offer(elements.get("use-photo"), photo);
        results.offer(elements.get("use-numbers"), numbers);
        followAddress();
        Browser.window().on("hashchange", event -> followAddress());
        host.on("change", this::takeFile);
        Browser.window().on("dragover", UiEvent::preventDefault).on("drop", this::takeFile);
        // A spreadsheet copies its cells as text and as a picture, and in the text box the text is meant.
        Browser.window().on("paste", event -> {
            if (!event.getTarget().matches("textarea,input[type=text]")) {
                takeFile(event);
            }
        });
    }

    public static void define(WorkerPool pool) {
        PageTool.define("arboretum-measure", host -> new MeasureElement(host, pool)::redraw);
    }

    private void redraw() {
        results.changed();
        if (forks != null) {
            forks.show();
        }
    }

    /** The address names a method, or a tree to fit by its diameters. */
    private void followAddress() {
        String fragment = Browser.fragment();
        if (fragment.equals("main") && !method().isEmpty()) {
            // The skip link changes nothing.
            return;
        }
        boolean plain = fragment.isEmpty() || fragment.equals("main") || fragment.equals(FORKS);
        choose(plain && forks != null ? FORKS : DIAMETERS);
        if (!plain && !fragment.equals(DIAMETERS)) {
            elements.get("use-tree").click();
            trees.open(fragment);
        }
    }

    private String method() {
        return host.attribute("data-method");
    }

    private void choose(String method) {
        host.with("data-method", method);
        for (String offered : List.of(FORKS, DIAMETERS)) {
            elements.optional("by-" + offered, "a").with("aria-current", offered.equals(method) ? "true" : "false");
        }
        if (method.equals(DIAMETERS)) {
            results.wake();
        }
    }

    private void takeFile(UiEvent event) {
        File file = event.file();
        if (file == null) {
            return;
        }
        event.preventDefault();
        if (file.getType().startsWith("image/") || event.getTarget().matches("#photo-file")) {
            elements.optional("by-" + DIAMETERS, "a").click();
            elements.get("use-photo").click();
            photo.open(file);
        } else if (forks != null && method().equals(FORKS)) {
            elements.get("fork-problem").visible(false);
            forks.sheet.open(List.of(filesOf(event)));
        } else {
            elements.get("use-numbers").click();
            numbers.open(file);
        }
        FileChooser.reset(event.getTarget());
    }

    @JSBody(
            params = "event",
            script = "return Array.from((event.dataTransfer || event.clipboardData || event.target).files);")
    private static native Blob[] filesOf(UiEvent event);
}
