package org.arboretum.web.measure;

import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.file.File;

/**
 * Brings the "Measure a tree" page to life. Its markup and styles stay in the site's theme, so that the script, which
 * every embedded tree loads, does not carry them.
 */
public final class MeasureElement {
    private final PageElements elements;
    private final NumbersSource numbers;
    private final PhotoSource photo;

    private MeasureElement(Tag host, Tag root, WorkerPool pool) {
        root.child("slot");
        elements = new PageElements(host);
        FitResults results = new FitResults(elements);
        numbers = new NumbersSource(elements, results);
        photo = new PhotoSource(elements, results, pool);
        TreeSource trees = new TreeSource(elements, results, pool, picture -> {
            elements.get("use-photo").click();
            photo.open(picture);
        });
        results.offer(elements.get("use-tree"), trees);
        results.offer(elements.get("use-photo"), photo);
        results.offer(elements.get("use-numbers"), numbers);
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
        CustomElement.define("arboretum-measure", (host, root) -> new MeasureElement(host, root, pool));
    }

    private void takeFile(UiEvent event) {
        File file = event.file();
        if (file == null) {
            return;
        }
        event.preventDefault();
        if (file.getType().startsWith("image/") || event.getTarget().matches("#photo-file")) {
            elements.get("use-photo").click();
            photo.open(file);
        } else {
            elements.get("use-numbers").click();
            numbers.open(file);
        }
        if (event.getTarget().matches("[type=file]")) {
            // Or choosing the same file again would be no change.
            event.getTarget().setValue("");
        }
    }
}
