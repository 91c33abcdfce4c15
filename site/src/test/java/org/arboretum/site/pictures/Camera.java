package org.arboretum.site.pictures;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Function;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.browser.Visit;
import org.arboretum.site.browser.Widget;
import org.arboretum.site.testing.Images;

/** A browser's window, in which one screenshot is set up and taken. */
final class Camera {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 720;
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int PAUSE_MILLIS = 150;

    /** Whether everything in view has been drawn. */
    private static final String DRAWN = """
            () => {
              const inView = element => {
                const box = element.getBoundingClientRect();
                return box.width > 0 && box.bottom > 0 && box.top < innerHeight;
              };
              const all = root => [...root.querySelectorAll('*')]
                  .flatMap(element => [element, ...element.shadowRoot ? all(element.shadowRoot) : []]);
              return !all(document).filter(inView).some(element => element.matches('img') ? !element.complete
                  : element.matches('[data-stale], [aria-busy=true], fractal-tree:not([data-state=ready])'));
            }""";

    final Page page;

    private Camera(Page page) {
        this.page = page;
    }

    static Bitmap take(Function<Camera, Bitmap> shot) {
        try (Visit visit = new Visit(WIDTH, HEIGHT)) {
            visit.drawThumbnails();
            visit.page.setDefaultTimeout(PATIENCE_MILLIS);
            return shot.apply(new Camera(visit.page));
        }
    }

    Camera sized(int width, int height) {
        page.setViewportSize(width, height);
        return this;
    }

    /** The address is whole, or lies within the built gallery. */
    Camera open(String address) {
        page.navigate(address.startsWith("file:") ? address : Visit.FOLDER + address);
        return this;
    }

    /** The page's first live tree. */
    Widget tree() {
        return new Widget(page.locator("fractal-tree").first()).settled();
    }

    Locator find(String selector) {
        return page.locator(selector).first();
    }

    Camera click(String selector) {
        find(selector).click();
        return this;
    }

    /** Rings what the reader is to press. */
    Camera ring(Locator control) {
        control.evaluate(
                "control => Object.assign(control.style, {outline: '3px solid #e2571b', outlineOffset: '3px'})");
        return this;
    }

    /** Scrolls so that the first match of the selector is in the middle of its panel or window. */
    Camera centre(String selector) {
        find(selector).evaluate("""
                element => {
                  element.closest('details')?.setAttribute('open', '');
                  element.scrollIntoView({block: 'center', behavior: 'instant'});
                }""");
        return this;
    }

    Bitmap window() {
        return shoot(new Rectangle(page.viewportSize().width, page.viewportSize().height));
    }

    /** The least part of the page that holds the first match of each selector, and a margin. */
    Bitmap around(int margin, String... selectors) {
        page.waitForFunction(DRAWN);
        Rectangle part = Arrays.stream(selectors)
                .map(this::placeOf)
                .reduce(Rectangle::union)
                .orElseThrow();
        part.grow(margin, margin);
        Rectangle window = new Rectangle(page.viewportSize().width, page.viewportSize().height);
        return shoot(part.intersection(window));
    }

    /** The open dialog, without the darkened page behind its round corners. */
    Bitmap dialog() {
        find("dialog[open]")
                .evaluate("dialog => Object.assign(dialog.style, {borderRadius: 0, borderColor: 'transparent'})");
        return around(-1, "dialog[open]");
    }

    private Rectangle placeOf(String selector) {
        find(selector).waitFor();
        BoundingBox box = find(selector).boundingBox();
        return new Rectangle((int) box.x, (int) box.y, (int) box.width, (int) box.height);
    }

    /** Waits until two screenshots in a row are the same. */
    private Bitmap shoot(Rectangle part) {
        page.mouse().move(0, 0);
        page.evaluate("document.activeElement.blur()");
        Page.ScreenshotOptions options = new Page.ScreenshotOptions()
                .setClip(part.x, part.y, part.width, part.height)
                .setAnimations(ScreenshotAnimations.DISABLED);
        byte[] last = {};
        for (int waited = 0; waited < PATIENCE_MILLIS; waited += PAUSE_MILLIS) {
            page.waitForTimeout(PAUSE_MILLIS);
            page.waitForFunction(DRAWN);
            byte[] shot = page.screenshot(options);
            if (Arrays.equals(shot, last)) {
                return bordered(Images.decode(shot));
            }
            last = shot;
        }
        throw new IllegalStateException(page.url() + " never came to rest.");
    }

    /** A thin line parts the screenshot from the white page that shows it. */
    private static Bitmap bordered(Bitmap shot) {
        BufferedImage image = Images.imageOf(shot);
        Graphics pen = image.getGraphics();
        pen.setColor(Plate.RULE);
        pen.drawRect(0, 0, shot.width() - 1, shot.height() - 1);
        return Images.bitmapOf(image);
    }
}
