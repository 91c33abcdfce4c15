package org.arboretum.web;

import java.util.Map;
import org.arboretum.web.editor.Editor;
import org.arboretum.web.editor.photo.PhotoEditor;
import org.arboretum.web.editor.photo.PublishedPictures;
import org.arboretum.web.editor.window.OutlineEditor;
import org.arboretum.web.measure.MeasureElement;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.Site;
import org.arboretum.web.twin.TwinElement;

/** The list of what single families add to the script: with {@link ServiceExtensions}, all that names them. */
final class Extensions {
    /** By the name of the family that each edits. */
    static final Map<String, Editor.Maker> EDITORS = Map.of("photo", PhotoEditor::new, "window", OutlineEditor::new);

    static final PictureLoader PICTURES = new PublishedPictures();

    private Extensions() {}

    static void defineElements(Site site) {
        MeasureElement.define(site.pool());
        TwinElement.define(site.pool());
    }
}
