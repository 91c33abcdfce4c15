package org.arboretum.web.editor.photo;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.Site;
import org.teavm.jso.JSBody;

/**
 * Fetches the pictures that a site's trees name. They come as classic scripts, the one route that works from file://
 * and in a sandbox and leaves a canvas readable. An index gives each one's address, so a link can ask for no other.
 */
public final class PublishedPictures implements PictureLoader {
    @Override
    public void load(Site site, String name, Consumer<Bitmap> loaded, Runnable failed) {
        if (site.folder().isEmpty()) {
            failed.run();
            return;
        }
        fetch(
                site.folder(),
                name,
                png -> site.pool().decode(Blobs.ofBase64(png), PhotoFamily.LONGEST_SIDE, loaded, failed),
                failed::run);
    }

    /** Each script leaves its value on its own element. */
    @JSBody(
            params = {"folder", "name", "receiver", "failed"},
            script = "var run = function(address, then) {"
                    + "if (typeof address !== 'string') return failed();"
                    + "var script = document.createElement('script'); script.src = folder + address;"
                    + "script.onload = script.onerror = function() {"
                    + "script.remove(); if (script.published) then(script.published); else failed(); };"
                    + "document.head.append(script); };"
                    + "run('blocks/index.js?t=' + Date.now(), function(index) { run(index[name], receiver); });")
    private static native void fetch(String folder, String name, Blobs.TextReceiver receiver, Callback failed);
}
