package org.arboretum.site.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.arboretum.course.ScormManifest;
import org.arboretum.site.formula.KatexFiles;
import org.arboretum.site.io.ZipArchive;
import org.arboretum.text.Decimals;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A lesson's page with just the files that its HTML and style sheets name. No link in it leads to a missing file. */
public final class CoursePackage {
    /** Where a site publishes the licences that its scripts require. */
    public static final String SCRIPT_LICENCES = "third-party-licences.txt";

    private final Lesson lesson;
    private final boolean inline;
    private final CarriedFiles carried;
    private final Set<String> droppedLinks = new TreeSet<>();
    private final byte[] bytes;

    /** Hands on the warnings of the files that it makes. */
    public CoursePackage(Lesson lesson, PackageFormat format, Consumer<String> warn) {
        this.lesson = lesson;
        inline = format == PackageFormat.SINGLE_PAGE;
        carried = new CarriedFiles(lesson.files(), inline, warn);
        Document page = Jsoup.parse(new String(lesson.page().maker().make(warn), UTF_8));
        page.outputSettings().prettyPrint(false);
        page.select("a[href]").forEach(this::redirect);
        if (inline) {
            page.select("script[src]").forEach(script -> inlineScript(script, page));
            page.select("link[rel=stylesheet]").forEach(this::inlineStyles);
        }
        page.select("[src]").forEach(element -> carry(element, "src"));
        page.select("link[href], image[href], use[href]").forEach(element -> carry(element, "href"));
        carryLicences(page);
        byte[] html = page.outerHtml().getBytes(UTF_8);
        bytes = inline ? html : zip(html);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** The pages of the site that the author's text links to, and that the package can only name. */
    public List<String> droppedLinks() {
        return List.copyOf(droppedLinks);
    }

    /** Tells of a size that many platforms refuse. */
    public void warnOfSize(Consumer<String> warn) {
        if (bytes.length >= ScormManifest.USUAL_UPLOAD_LIMIT) {
            warn.accept("The package has " + Decimals.fixed(bytes.length / 1048576.0, 1)
                    + " MB, and many course platforms take only 2 MB. Use fewer or smaller pictures and files.");
        }
    }

    /** A link never leads away in the same window, since that would end the session with the platform. */
    private void redirect(Element link) {
        String address = link.attr("href");
        String path = CarriedFiles.pathOf(address, "");
        if (address.startsWith("#")) {
            return;
        }
        if (path.equals(lesson.home())) {
            link.attr("href", address.contains("#") ? address.substring(address.indexOf('#')) : "#main");
            return;
        }
        if (carried.offers(path)) {
            if (inline && !link.hasAttr("download")) {
                // Browsers save a data: address, and refuse to open one.
                link.attr("download", path.substring(path.lastIndexOf('/') + 1));
            }
            link.attr("href", carried.addressOf(address, ""));
        } else if (!path.isEmpty() && lesson.siteUrl().isEmpty()) {
            if (link.closest(".prose") != null) {
                droppedLinks.add(path);
            }
            link.removeAttr("href").removeAttr("title").removeAttr("aria-label");
            return;
        } else if (!path.isEmpty()) {
            link.attr("href", lesson.siteUrl() + address);
        }
        if (!link.hasAttr("download")) {
            link.attr("target", "_blank").attr("rel", "noopener");
        }
    }

    private void carry(Element element, String attribute) {
        element.attr(attribute, carried.addressOf(element.attr(attribute), ""));
    }

    /** A single page has no place for them but a comment. */
    private void carryLicences(Document page) {
        Set<String> licences = new TreeSet<>();
        for (String path : carried.files().keySet()) {
            if (path.startsWith(KatexFiles.SITE_FOLDER)) {
                licences.add(KatexFiles.SITE_FOLDER + KatexFiles.LICENCES);
            } else if (path.endsWith(".js")) {
                licences.add(SCRIPT_LICENCES);
            }
        }
        for (String path : licences) {
            String text = carried.textOf(path);
            if (inline) {
                page.body().appendChild(new Comment("\n" + text));
            }
        }
    }

    /** A script in the page cannot be deferred, so it moves to the end. */
    private void inlineScript(Element script, Document page) {
        String path = CarriedFiles.pathOf(script.attr("src"), "");
        if (carried.offers(path)) {
            // Either could end the script early; in a string, the backslash changes nothing.
            String code = carried.textOf(path).replaceAll("(?i)<(?=/script|!--)", "<\\\\");
            page.body().appendChild(script.removeAttr("src").removeAttr("defer").appendChild(new DataNode(code)));
        }
    }

    private void inlineStyles(Element link) {
        String path = CarriedFiles.pathOf(link.attr("href"), "");
        if (carried.offers(path)) {
            String rules = carried.textOf(path).replaceAll("(?i)<(?=/style)", "<\\\\");
            link.tagName("style").removeAttr("rel").removeAttr("href").appendChild(new DataNode(rules));
        }
    }

    private byte[] zip(byte[] html) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(ScormManifest.PAGE, html);
        files.putAll(carried.files());
        String manifest = ScormManifest.xml(lesson.name(), lesson.title(), List.copyOf(files.keySet()));
        Map<String, byte[]> all = new LinkedHashMap<>(Map.of(ScormManifest.FILE, manifest.getBytes(UTF_8)));
        all.putAll(files);
        return ZipArchive.of(all);
    }
}
