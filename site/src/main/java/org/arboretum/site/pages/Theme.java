package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.JunkFiles;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.language.Languages;
import org.arboretum.site.language.Translation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The templates and assets: ours, with the content's theme folder laid over them file by file. Each template under
 * pages/ becomes a page at the site's root, and each file under assets/ is published as it is.
 */
public final class Theme {
    static final String FOLDER = "theme/";
    private static final String PAGES = "pages/";
    private static final String ASSETS = "assets/";
    private static final String HTML = ".html";
    private static final int MOST_BYTES = 10_000_000;
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._-]*");
    private static final Pattern NAV_LINE = Pattern.compile("<!--/\\* nav: (\\d{1,4}) (.+?) \\*/-->");
    private static final Pattern MESSAGE_KEY = Pattern.compile("#\\{(.+)}");

    /** An entry of the site's menu. */
    public record MenuEntry(int order, Message label, String page) {}

    private final SortedMap<String, byte[]> files;
    private final Map<String, Artifact> assets = new TreeMap<>();
    private final List<MenuEntry> menu = new ArrayList<>();
    private final Languages languages;
    private final Translation language;
    private final boolean sitesOwn;
    private final Scripts scripts;
    private boolean ownTemplates;

    public Theme(ContentFolder content, Languages languages, Translation language, Problems problems) {
        this.languages = languages;
        sitesOwn = true;
        this.language = language;
        files = Installation.resources("org/arboretum/site/" + FOLDER);
        for (String folder : List.of("theme", FOLDER + "pages", FOLDER + "assets")) {
            List<String> names = problems.attempt(new Origin(folder, 0), () -> content.filesIn(folder));
            for (String name : names == null ? List.<String>of() : names) {
                byte[] bytes = problems.attempt(new Origin(name, 0), () -> override(name, content, problems));
                if (bytes != null) {
                    files.put(name.substring(FOLDER.length()), bytes);
                    ownTemplates |= name.endsWith(HTML);
                }
            }
        }
        files.forEach((name, bytes) -> {
            if (name.startsWith(ASSETS)) {
                byte[] published = name.endsWith(".js")
                        ? problems.attempt(new Origin(FOLDER + name, 0), () -> ScriptMessages.addTo(bytes, language))
                        : bytes;
                assets.put(name.substring(ASSETS.length()), Artifact.of(name, published == null ? bytes : published));
            }
        });
        for (String page : pages()) {
            Matcher line = NAV_LINE.matcher(template(templateOf(page)));
            Message label = line.lookingAt()
                    ? problems.attempt(new Origin(FOLDER + PAGES + page, 1), () -> menuLabel(line.group(2)))
                    : null;
            if (label != null) {
                menu.add(new MenuEntry(Integer.parseInt(line.group(1)), label, page));
            }
        }
        menu.sort(Comparator.comparingInt(MenuEntry::order));
        scripts = new Scripts(languages, language.tag(), problems);
    }

    private Theme(Theme site, Translation language) {
        this.language = language;
        languages = site.languages;
        sitesOwn = false;
        files = site.files;
        scripts = site.scripts;
        ownTemplates = site.ownTemplates;
        menu.addAll(site.menu);
        assets.putAll(site.assets);
        files.forEach((name, bytes) -> {
            if (name.startsWith(ASSETS) && name.endsWith(".js")) {
                // The site's own theme has reported a script's mistakes.
                byte[] worded =
                        new Problems().attempt(new Origin(name, 0), () -> ScriptMessages.addTo(bytes, language));
                String own = name.substring(ASSETS.length());
                if (worded != null && !Arrays.equals(worded, bytes)) {
                    assets.put(own, Artifact.of(ASSETS + language.tag() + "/" + own, worded));
                }
            }
        });
    }

    /** The theme for the pages of a gallery. In another language, it has its own copy of each script with messages. */
    Theme in(Translation other) {
        return other.tag().equals(language.tag()) ? this : new Theme(this, other);
    }

    /** Whether the content brings templates of its own, which may hold mistakes. */
    public boolean hasOwnTemplates() {
        return ownTemplates;
    }

    /** A digest of the theme, our translations, the script and the code that fills them in. */
    String fingerprint() {
        List<String> parts = new ArrayList<>(List.of(Installation.VERSION));
        files.forEach((name, bytes) -> parts.add(name + Digest.of(bytes)));
        scripts.all().forEach(script -> parts.add(script.cacheKey()));
        parts.add(language.tag());
        parts.add(Digest.of(Installation.resources(Languages.RESOURCES).values().stream()
                .map(Digest::of)
                .toList()));
        return Digest.of(parts);
    }

    Languages languages() {
        return languages;
    }

    /** False for the theme of a gallery that names another language than the site's. */
    boolean speaksAsSite() {
        return sitesOwn;
    }

    Translation language() {
        return language;
    }

    Scripts scripts() {
        return scripts;
    }

    /** False under a gallery.html that was copied before there were questions. */
    public boolean showsQuestions() {
        return Pattern.compile("(section|questions)\\s*::")
                .matcher(template("gallery"))
                .find();
    }

    Map<String, Artifact> assets() {
        return assets;
    }

    List<MenuEntry> menu() {
        return menu;
    }

    /** The root pages, by their paths in the site. */
    List<String> pages() {
        return files.keySet().stream()
                .filter(name -> name.startsWith(PAGES) && name.endsWith(HTML))
                .map(name -> name.substring(PAGES.length()))
                .toList();
    }

    static String templateOf(String page) {
        return PAGES + page.substring(0, page.length() - HTML.length());
    }

    boolean hasTemplate(String name) {
        return files.containsKey(name + HTML);
    }

    String template(String name) {
        return new String(Objects.requireNonNull(files.get(name + HTML)), StandardCharsets.UTF_8);
    }

    private static Message menuLabel(String text) {
        Matcher key = MESSAGE_KEY.matcher(text);
        return key.matches() ? TemplateMessages.message(key.group(1), blank -> null) : Message.verbatim(text);
    }

    private static byte @Nullable [] override(String name, ContentFolder content, Problems problems) {
        String file = name.substring(name.lastIndexOf('/') + 1);
        if (!name.startsWith(FOLDER + ASSETS) && !file.endsWith(HTML)) {
            problems.warn(new Origin(name, 0), "This file is not used. Styles and pictures go in theme/assets.");
            return null;
        }
        if (JunkFiles.isCopy(file)) {
            problems.warn(new Origin(name, 0), "This file is not used, since its name is that of a spare copy.");
            return null;
        }
        if (!PLAIN_NAME.matcher(file).matches()) {
            throw new BadInputException("A theme file's name is its address. Use only A to Z, digits, ., _ and -.");
        }
        if (file.endsWith(HTML) || file.endsWith(".css") || file.endsWith(".js")) {
            return content.text(name, MOST_BYTES, problems).getBytes(StandardCharsets.UTF_8);
        }
        return content.bytes(name, MOST_BYTES);
    }
}
