package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.course.ScormManifest;
import org.arboretum.site.content.Attachment;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Guide;
import org.arboretum.site.content.PageAnchors;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.io.Digest;
import org.arboretum.site.language.Translation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.packaging.CoursePackage;
import org.arboretum.site.packaging.Lesson;
import org.arboretum.site.packaging.PackageFormat;
import org.arboretum.site.yaml.Origin;
import org.jspecify.annotations.Nullable;

/** Every file that the site should hold, each with its cache key. Making the plan grows no tree and draws nothing. */
public final class SitePlan {
    private static final int NEIGHBOURS = 6;

    /** What makes the pages of one language. */
    private record Speaker(Theme theme, Lazy<Templates> templates) {}

    private final Content content;
    private final Theme theme;
    private final GrownTrees grown;
    private final PageCacheKeys cacheKeys;
    private final Illustrations illustrations;
    private final FormulaSheets formulaSheets;
    private final Map<String, Speaker> speakers = new HashMap<>();
    private final List<GalleryView> galleries = new ArrayList<>();
    private final GalleryView.@Nullable Cover cover;
    private final Map<String, Artifact> files = new LinkedHashMap<>();
    private final Map<String, Artifact> pages = new LinkedHashMap<>();
    private final Map<String, Set<Origin>> pictureOrigins = new HashMap<>();
    private final List<Artifact> packages = new ArrayList<>();
    private final List<String> indexed = new ArrayList<>();

    public SitePlan(Content content, Theme theme, GrownTrees grown, Omissions omissions) {
        this.content = content;
        this.theme = theme;
        this.grown = grown;
        cacheKeys = new PageCacheKeys(content, theme, omissions);
        illustrations = new Illustrations(content, grown.assets(), omissions.illustrations());
        theme.scripts().all().forEach(this::add);
        theme.scripts().languages.files().forEach(this::add);
        add(PackageParts.of(theme));
        speakerOf(content.language());
        content.galleries().forEach(gallery -> speakerOf(gallery.language()));
        add(ScriptLicences.file());
        illustrations.files().forEach(this::add);
        formulaSheets = new FormulaSheets(content);
        formulaSheets.files().forEach(this::add);
        for (Attachment linked : content.attachments()) {
            String cacheKey = Digest.of(List.of(linked.file(), linked.digest()));
            add(new Artifact(linked.path(), cacheKey, () -> linked.bytes(content.folder())));
        }
        List<Specimen> sound = content.specimensAndCovers().stream()
                .filter(specimen -> !omissions.trees().contains(specimen.tree()))
                .toList();
        PictureScripts.of(sound, content.folder(), grown.assets()).forEach(this::add);
        GalleryViews views =
                new GalleryViews(new TreePictures(content.folder(), grown, this::addPicture), grown, omissions.trees());
        List<GalleryView> retired = new ArrayList<>();
        for (Gallery gallery : content.galleries()) {
            galleries.add(views.of(gallery, galleries.size() + 1));
            if (!gallery.retired().isEmpty()) {
                retired.add(views.of(gallery.ofRetired(), galleries.size()));
            }
        }
        cover = Stream.concat(
                        Stream.ofNullable(views.cover(content.settings().cover(), TreePictures.Resolution.FULL)),
                        galleries.stream().flatMap(gallery -> Stream.ofNullable(gallery.cover())))
                .findFirst()
                .orElse(null);
        // First, so that a tree which is also shown gets its gallery's page, and none is in the sitemap.
        retired.forEach(this::addTreePages);
        indexed.clear();
        galleries.forEach(this::addPages);
        galleries.forEach(this::addGuide);
        galleries.forEach(this::addPackage);
        for (String page : theme.pages()) {
            addPage(page, cacheKeys.whole(), Theme.templateOf(page), cover == null ? null : cover.picture(), Map.of());
        }
        indexed.add("index.html");
        theme.menu().forEach(entry -> indexed.add(entry.page()));
        if (!content.settings().url().isEmpty()) {
            add(new Artifact(
                    "sitemap.xml",
                    cacheKeys.whole(),
                    () -> Sitemap.xml(content.settings().url(), indexed)));
        }
    }

    /** Pictures come before the pages that show them, and pages before those that link to them. */
    public List<Artifact> artifacts() {
        return Stream.of(files.values(), packages, pages.values())
                .flatMap(Collection::stream)
                .toList();
    }

    public List<Artifact> pages() {
        return List.copyOf(pages.values());
    }

    /** The places in the content that ask for the picture with this cache key. */
    public Set<Origin> originsOf(String cacheKey) {
        return pictureOrigins.getOrDefault(cacheKey, Set.of());
    }

    /** One gallery's page for a package, with all that it may take along. */
    public Lesson lessonOf(Gallery source) {
        GalleryView gallery = galleries.get(content.galleries().indexOf(source));
        Map<String, Object> variables =
                Map.of("gallery", gallery, "pictures", CarriedPicture.of(gallery, grown.assets()));
        return new Lesson(
                source.slug(),
                source.title(),
                page(ScormManifest.PAGE, cacheKeys.of(source), "lesson", null, variables),
                source.page(),
                content.settings().url(),
                files);
    }

    /** The site's own copies of its pictures tell of their warnings. */
    private void addPackage(GalleryView gallery) {
        String path = gallery.coursePackage();
        if (path != null) {
            String cacheKey = Digest.of(List.of(path, cacheKeys.of(gallery.source())));
            packages.add(new Artifact(path, cacheKey, warn -> {
                CoursePackage made = new CoursePackage(lessonOf(gallery.source()), PackageFormat.SCORM, warning -> {});
                made.warnOfSize(warn);
                return made.bytes();
            }));
            pictureOrigins.put(
                    cacheKey,
                    Set.of(new Origin(gallery.questions().get(0).origin().file(), 0)));
        }
    }

    /** It stays out of the sitemap, since it holds the answers. */
    private void addGuide(GalleryView gallery) {
        String path = gallery.guidePage();
        Guide guide = gallery.source().guide();
        if (path != null && guide != null) {
            Map<String, Object> variables = Map.of("gallery", gallery, "guide", new GuideView(guide, grown));
            addPage(path, cacheKeys.of(gallery.source()), "guide", null, variables);
        }
    }

    private void addTreePages(GalleryView gallery) {
        IdentityHashMap<TreeView, Integer> owners = new IdentityHashMap<>();
        gallery.plates().forEach(plate -> owners.put(plate, owners.size()));
        for (SectionView section : gallery.sections()) {
            for (TreeView plate : section.plates()) {
                Integer place = owners.get(plate);
                if (place != null) {
                    addTreePage(gallery, section, place);
                }
            }
        }
    }

    private void addPages(GalleryView gallery) {
        addTreePages(gallery);
        String cacheKey = cacheKeys.of(gallery.source());
        Picture preview = gallery.cover() == null ? null : gallery.cover().picture();
        for (SectionView section : gallery.sections()) {
            if (!section.barePage().isEmpty()) {
                addPage(section.barePage(), cacheKey, "grid", preview, Map.of("gallery", gallery, "section", section));
            }
        }
        // The next two galleries, going round to the first after the last.
        List<GalleryView> onward = IntStream.range(0, Math.min(2, galleries.size() - 1))
                .mapToObj(step -> galleries.get((gallery.number() + step) % galleries.size()))
                .toList();
        String withCards = Digest.of(Stream.concat(Stream.of(gallery), onward.stream())
                .map(shown -> cacheKeys.of(shown.source()))
                .toList());
        addPage(gallery.page(), withCards, "gallery", preview, Map.of("gallery", gallery, "onward", onward));
        indexed.add(gallery.page());
    }

    private void addTreePage(GalleryView gallery, SectionView section, int place) {
        TreeView plate = gallery.plates().get(place);
        Map<String, Object> variables = new HashMap<>(Map.of("gallery", gallery, "section", section, "plate", plate));
        variables.put("number", place + 1);
        if (place > 0) {
            variables.put("previous", gallery.plates().get(place - 1));
        }
        if (place + 1 < gallery.plates().size()) {
            variables.put("next", gallery.plates().get(place + 1));
        }
        Grid grid = section.grid();
        if (grid != null) {
            variables.put(
                    "nearGrid",
                    grid.around(indexOf(plate.specimen(), section.source().specimens())));
        } else {
            List<TreeView> among = section.plates().size() > 1 ? section.plates() : gallery.plates();
            variables.put("nearList", Grid.window(among, indexOf(plate, among), NEIGHBOURS));
        }
        addPage(plate.page(), cacheKeys.of(gallery.source()), "tree", plate.large(), variables);
        indexed.add(plate.page());
    }

    /** By identity, since comparing two trees spells both out. */
    private static int indexOf(Object item, List<?> items) {
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i) == item)
                .findFirst()
                .orElseThrow();
    }

    private void addPage(
            String path, String cacheKey, String template, @Nullable Picture preview, Map<String, Object> variables) {
        pages.put(path, page(path, cacheKey, template, preview, variables));
    }

    private Artifact page(
            String path, String cacheKey, String template, @Nullable Picture preview, Map<String, Object> variables) {
        Speaker speaker = speakerOf(
                variables.get("gallery") instanceof GalleryView shown
                        ? shown.source().language()
                        : content.language());
        return new Artifact(path, cacheKey, () -> {
            Map<String, Object> all = new HashMap<>(variables);
            SiteView site =
                    new SiteView(content.settings(), speaker.theme, illustrations, galleries, cover, path, preview);
            all.put("site", site);
            boolean showsSections = template.equals("gallery") || template.equals("lesson");
            PageAnchors anchors = showsSections && variables.get("gallery") instanceof GalleryView gallery
                    ? content.anchors().get(gallery.page())
                    : null;
            String html = new String(speaker.templates.get().fill(template, all), StandardCharsets.UTF_8);
            return finish(withLanguage(html, template, site), site.root(), anchors);
        });
    }

    /** The first call for a language adds its assets, so make it while planning. */
    private Speaker speakerOf(Translation language) {
        return speakers.computeIfAbsent(language.tag(), tag -> {
            Theme worded = theme.in(language);
            worded.assets().values().forEach(this::add);
            return new Speaker(worded, new Lazy<>(() -> new Templates(worded)));
        });
    }

    /** On embed.html and play.html a link may name another language, so those wait to be told. */
    private String withLanguage(String html, String template, SiteView site) {
        Scripts scripts = theme.scripts();
        String tag = site.theme().language().tag();
        if (template.equals("lesson")) {
            return scripts.languages.carryIn(html, tag);
        }
        boolean runsScript = scripts.all().stream().anyMatch(script -> html.contains(script.address()));
        return runsScript && !Set.of("pages/embed", "pages/play").contains(template)
                ? scripts.languages.preloadIn(html, tag, site.root())
                : html;
    }

    /** Adds what the content's texts need of a page, and no template has to know of. */
    private byte[] finish(String filled, String root, @Nullable PageAnchors anchors) {
        String html = formulaSheets.link(filled, root);
        return (anchors == null ? html : HeadingIds.addTo(html, anchors.bySection())).getBytes(StandardCharsets.UTF_8);
    }

    private void addPicture(Artifact picture, Origin origin) {
        add(picture);
        pictureOrigins
                .computeIfAbsent(picture.cacheKey(), key -> new HashSet<>())
                .add(origin);
    }

    private void add(Artifact file) {
        files.putIfAbsent(file.path(), file);
    }
}
