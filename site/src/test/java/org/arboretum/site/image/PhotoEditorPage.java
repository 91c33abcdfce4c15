package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.link.Link;
import org.arboretum.site.browser.Widget;
import org.arboretum.tree.Tree;

/** Works the playground's photo editor as a visitor does, and reads what it shows. */
final class PhotoEditorPage {
    private final Page page;
    private final Frame frame;

    /** The frame holds the playground. */
    PhotoEditorPage(Frame frame) {
        this.frame = frame;
        page = frame.page();
    }

    void awaitPicture(String stem) {
        frame.waitForFunction("stem => document.querySelector('fractal-tree').tree.includes(stem + '-photo')", stem);
        settle();
    }

    void settle() {
        frame.locator("fractal-tree[page]:is([data-state=ready],[data-state=error])")
                .waitFor();
    }

    Locator button(String name) {
        return frame.getByRole(
                AriaRole.BUTTON, new Frame.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String name) {
        button(name).click();
    }

    void drag(Locator handle, double across, double down) {
        BoundingBox box = handle.boundingBox();
        double x = box.x + box.width / 2;
        double y = box.y + box.height / 2;
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(x + across, y + down, new Mouse.MoveOptions().setSteps(2));
        page.mouse().up();
    }

    /** Places are shares of the picture, as x, y, x, y and so on. */
    void draw(List<Double> places) {
        settle();
        BoundingBox sheet = frame.locator(".sheet").boundingBox();
        for (int i = 0; i < places.size(); i += 2) {
            page.mouse().move(sheet.x + places.get(i) * sheet.width, sheet.y + places.get(i + 1) * sheet.height);
            if (i == 0) {
                page.mouse().down();
            }
        }
        page.mouse().up();
    }

    /** Moves one finger or two. */
    void touch(List<Double> from, List<Double> to) {
        BoundingBox sheet = frame.locator(".sheet").boundingBox();
        CDPSession screen = page.context().newCDPSession(page);
        for (int step = 0; step < 3; step++) {
            List<Double> places = List.of(from, to, List.<Double>of()).get(step);
            StringJoiner points = new StringJoiner(",");
            for (int i = 0; i < places.size(); i += 2) {
                points.add("{id:" + i + ",x:" + (sheet.x + places.get(i) * sheet.width) + ",y:"
                        + (sheet.y + places.get(i + 1) * sheet.height) + "}");
            }
            String type = List.of("touchStart", "touchMove", "touchEnd").get(step);
            screen.send(
                    "Input.dispatchTouchEvent",
                    JsonParser.parseString("{type:" + type + ",touchPoints:[" + points + "]}")
                            .getAsJsonObject());
        }
    }

    void give(String way, String name, byte[] bytes) {
        frame.evaluate("""
                ([way, name, base64]) => {
                  const data = new DataTransfer();
                  data.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
                  dispatchEvent(way == 'drop' ? new DragEvent(way, {dataTransfer: data})
                                              : new ClipboardEvent(way, {clipboardData: data}));
                }""", List.of(way, name, Base64.getEncoder().encodeToString(bytes)));
    }

    Path download(String label, Path into) {
        Download download = page.waitForDownload(() -> press(label));
        Path file = into.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    boolean leavingAsks() {
        return (boolean) frame.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }

    /** Saves the two files of a gallery into a content folder. Only both together make it safe to leave. */
    void saveAsContent(Path content) {
        press("Picture and YAML");
        download("Save the picture", content.resolve("photos"));
        assertThat(leavingAsks()).isTrue();
        download("Save the YAML", content);
        assertThat(leavingAsks()).isFalse();
        page.keyboard().press("Escape");
    }

    Path saveAsFile(Path folder) {
        press("Embed");
        Path file = download("Download tree.html", folder);
        page.keyboard().press("Escape");
        return file;
    }

    Tree tree() {
        settle();
        return Link.parse((String) frame.evaluate("document.querySelector('fractal-tree').tree"))
                .tree();
    }

    List<Joint> joints() {
        return Joint.parseAll(tree().value("joints"));
    }

    int alphaAt(double x, double y) {
        settle();
        Bitmap cutOut = pixelsOf(".cut canvas");
        return cutOut.at((int) (x * cutOut.width()), (int) (y * cutOut.height())) >>> 24;
    }

    Bitmap exported() {
        settle();
        return Widget.decode(frame.evaluate("""
                async () => {
                  const png = await document.querySelector('fractal-tree').export('png', 400, 400);
                  const reader = new FileReader();
                  await new Promise(done => { reader.onload = done; reader.readAsDataURL(png); });
                  return reader.result;
                }"""));
    }

    Bitmap pixelsOf(String selector) {
        return Widget.decode(frame.locator(selector).evaluate("canvas => canvas.toDataURL()"));
    }
}
