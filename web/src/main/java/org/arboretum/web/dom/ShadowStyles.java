package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Gives shadow roots the script's styles, and gives them again in each document that a root moves to. */
public final class ShadowStyles {
    private static final JSObject SHEETS = Native.newWeakMap();
    private static String css = "";

    private ShadowStyles() {}

    /** Sets the styles of all our elements. */
    public static void use(String styles) {
        css = styles;
    }

    /** Call it before anything is added to the root. {@code folder} is the site's, or empty. */
    public static void attach(Tag root, String folder) {
        Tag holder = root.child("div").visible(false);
        CustomElement.watchConnection(root, () -> {
            if (Browser.windowOf(holder) == null) {
                return;
            }
            if (!adopt(root, css, SHEETS)) {
                insert(holder, css, folder + "assets/embed.css");
            }
            copyColourScheme(holder);
        });
    }

    /** A sheet built by script is allowed where a content security policy forbids a style element. */
    @JSBody(
            params = {"root", "css", "sheets"},
            script = "var page = root.ownerDocument, view = page.defaultView;"
                    + "if (!root.adoptedStyleSheets || !view.CSSStyleSheet.prototype.replaceSync) return false;"
                    + "try { if (!sheets.has(page)) {"
                    + "    var sheet = new view.CSSStyleSheet(); sheet.replaceSync(css); sheets.set(page, sheet); }"
                    + "  root.adoptedStyleSheets = [sheets.get(page)]; return true;"
                    + "} catch (refused) { return false; }")
    private static native boolean adopt(Tag root, String css, JSObject sheets);

    /**
     * For Safari before 16.4. Where a policy refuses the style element, a script may still rewrite a sheet that was
     * linked from the page's own site, so the root links its own copy of any such sheet and fills that.
     */
    @JSBody(
            params = {"holder", "css", "spare"},
            script = "var page = holder.ownerDocument, style = page.createElement('style');"
                    + "style.textContent = css; holder.replaceChildren(style);"
                    + "if (style.sheet) return;"
                    + "var link = page.createElement('link'); link.rel = 'stylesheet';"
                    + "link.href = Array.from(page.styleSheets, function(sheet) { return sheet.href || ''; })"
                    + "  .find(function(address) { return address.startsWith(location.origin + '/'); }) || spare;"
                    + "link.onload = function() { var sheet = link.sheet;"
                    + "  while (sheet.cssRules.length) sheet.deleteRule(sheet.cssRules.length - 1);"
                    + "  sheet.insertRule('@media all{' + css + '}'); };"
                    + "holder.replaceChildren(link);")
    private static native void insert(Tag holder, String css, String spare);

    /** Before Safari 17.5, a style sheet cannot ask which colour scheme it has inherited. */
    @JSBody(
            params = "holder",
            script = "if (CSS.supports('color', 'light-dark(red,red)')) return;"
                    + "var night = matchMedia('(prefers-color-scheme: dark)');"
                    + "night.onchange = function() { var scheme = getComputedStyle(holder).colorScheme;"
                    + "  holder.toggleAttribute('data-dark',"
                    + "    /dark/.test(scheme) && (night.matches || !/light/.test(scheme))); };"
                    + "night.onchange();")
    private static native void copyColourScheme(Tag holder);
}
