package org.arboretum.site.plant;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import org.arboretum.site.testing.Packaged;

/** A page that holds one element of the packaged script, as large as its window. */
public final class PlantPage {
    private PlantPage() {}

    public static Page open(BrowserContext window, String tree, String controls) {
        Page page = window.newPage();
        page.setContent(
                "<body style='margin: 0'><fractal-tree style='height: 100vh'></fractal-tree><p style='height: 300vh'>");
        page.evaluate("""
                ([tree, controls]) => {
                  window.element = document.querySelector('fractal-tree');
                  element.setAttribute('tree', tree);
                  element.setAttribute('controls', controls);
                  window.painted = [];
                  const paint = CanvasRenderingContext2D.prototype.putImageData;
                  CanvasRenderingContext2D.prototype.putImageData = function (...values) {
                    // A picture comes in parts, of which one starts at the top left.
                    if (values[1] === 0 && values[2] === 0) painted.push(this.canvas.width / this.canvas.clientWidth);
                    paint.apply(this, values);
                  };
                }""", new String[] {tree, controls});
        page.addScriptTag(new Page.AddScriptTagOptions().setPath(Packaged.GALLERY.resolve("arboretum.js")));
        return page;
    }

    /** How many pictures the element paints in this time. */
    public static int paintedIn(Page page, int milliseconds) {
        return (Integer) page.evaluate(
                "wait => new Promise(done => { painted = []; setTimeout(() => done(painted.length), wait); })",
                milliseconds);
    }
}
