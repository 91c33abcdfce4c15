package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.Base64;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Assets;

/** A fractal-tree element, as a user handles it. */
public record Widget(Locator host) {
    /** The mean difference, of 255, within which the browser's picture must match the JVM's. */
    static final double TOLERANCE = 1;

    static Bitmap jvmPicture(Link link, int width, int height) {
        return Drawing.of(Scene.of(link.tree(), link.tree().grow(Assets.NONE), link.view(), width, height));
    }

    public static Bitmap decode(Object dataUrl) {
        String address = (String) dataUrl;
        return Images.decode(Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1)));
    }

    /** Waits until it has stopped drawing for two frames, since a change of size shows only in the next. */
    public Widget settled() {
        host.evaluate("""
                async host => {
                  const end = Date.now() + 60000;
                  for (let calm = 0; calm < 3; calm = /ready|error/.test(host.dataset.state) ? calm + 1 : 0) {
                    if (Date.now() > end) throw new Error('Still ' + host.dataset.state + ': ' + host.tree);
                    await new Promise(requestAnimationFrame);
                  }
                }""");
        return this;
    }

    String state() {
        return host.getAttribute("data-state");
    }

    String text() {
        return (String) host.evaluate("host => host.tree");
    }

    Link link() {
        return Link.parse(text());
    }

    String value(String parameter) {
        return link().tree().value(parameter);
    }

    public Locator find(String selector) {
        return host.locator(selector).first();
    }

    Locator canvas() {
        return find(".main > canvas");
    }

    Locator slider(String parameter) {
        return find("[data-parameter=" + parameter + "] [type=range]");
    }

    Locator field(String parameter) {
        return find("[data-parameter=" + parameter + "] [type=text]");
    }

    public Locator button(String name) {
        return host.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    public Widget press(String name) {
        button(name).click();
        return settled();
    }

    /** Opens the diagram that links call by this name. */
    Widget chooseDiagram(String name) {
        find(".diagrams").selectOption(name);
        return settled();
    }

    public Widget enter(String parameter, String text) {
        field(parameter).fill(text);
        field(parameter).press("Enter");
        return settled();
    }

    /** Drags a slider from its middle to this share of its length. */
    Widget drag(Locator slider, double share) {
        slider.hover();
        BoundingBox box = slider.boundingBox();
        Mouse mouse = host.page().mouse();
        mouse.down();
        mouse.move(box.x + share * box.width, box.y + box.height / 2, new Mouse.MoveOptions().setSteps(3));
        mouse.up();
        return settled();
    }

    /** The text in the open dialog's field of this name. */
    String copyable(String label) {
        return find("dialog textarea[aria-label=\"" + label + "\"]").inputValue();
    }

    Bitmap picture() {
        return decode(canvas().evaluate("canvas => canvas.toDataURL()"));
    }

    /** Asserts that the canvas holds what the JVM draws for the element's own text, and gives that picture. */
    Bitmap assertDrawn() {
        assertThat(state()).as(() -> find(".problem p").textContent()).isEqualTo("ready");
        Bitmap shown = picture();
        assertThat(Math.min(shown.width(), shown.height())).isGreaterThan(100);
        assertThat(Images.meanDifference(shown, jvmPicture(link(), shown.width(), shown.height())))
                .as(this::text)
                .isLessThan(TOLERANCE);
        return shown;
    }

    /** Asserts that the picture is right before and after a drag, and that the comparison can tell the two apart. */
    void assertFollows(Locator slider) {
        Link before = link();
        assertDrawn();
        Bitmap after = drag(slider, 0.85).assertDrawn();
        assertThat(Images.meanDifference(after, jvmPicture(before, after.width(), after.height())))
                .as(this::text)
                .isGreaterThan(TOLERANCE);
    }
}
