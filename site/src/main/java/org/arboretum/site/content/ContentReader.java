package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.language.Languages;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;

/** Reads a content folder: site.yaml, every other YAML file as a gallery, and the photos. */
public final class ContentReader {

    private static final int MOST_GALLERIES = 500;

    private final ReadContext context;
    private final Problems problems;

    private ContentReader(ReadContext context) {
        this.context = context;
        problems = context.problems;
    }

    /** Reads all that it can, and notes the rest among the problems. */
    public static Content read(ContentFolder folder, Languages languages, Problems problems) {
        return new ContentReader(new ReadContext(folder, languages, problems)).read();
    }

    private Content read() {
        Map<String, String> files = yamlFiles();
        SettingsReader site = new SettingsReader(files.remove("site"), context);
        Settings settings = site.settings();
        List<Gallery> galleries = new ArrayList<>();
        for (String file : files.values()) {
            Gallery gallery = GalleryReader.read(file, context, true);
            if (gallery != null) {
                galleries.add(gallery);
            }
        }
        UnlistedPhotos.addTo(galleries, namedFiles(content(settings, galleries)), site.photos(), context);
        context.ignored.reportTo(problems);
        if (files.isEmpty() && galleries.isEmpty() && !problems.hasErrors()) {
            throw new BadInputException(context.folder.root() + " holds no gallery" + subfolders()
                    + ". Add a .yaml file, or start a gallery with: arboretum init my-gallery");
        }
        // After an error, the files that the unread part names would seem to be unused.
        if (!problems.hasErrors()) {
            UnusedFiles.report(context.folder, problems);
        }
        SortedSet<String> names = new TreeSet<>(files.keySet());
        galleries.forEach(gallery -> names.add(gallery.name()));
        List<String> order = site.order(List.copyOf(names));
        galleries.sort(Comparator.comparingInt(gallery -> order.indexOf(gallery.name())));
        return content(settings, byGroup(galleries, settings));
    }

    /** Names a folder in which the author may have put the galleries or the photos. */
    private String subfolders() {
        return Stream.of("photos", "")
                .flatMap(place -> context.folder.foldersIn(place).stream())
                .filter(inner -> !inner.matches("(?i)photos|theme|schema|languages"))
                .findFirst()
                .map(inner -> ", and folders such as " + inner + "/ are not searched for one")
                .orElse("");
    }

    /** Groups that site.yaml describes come in its order, and the rest where their first gallery stands. */
    private static List<Gallery> byGroup(List<Gallery> galleries, Settings settings) {
        Map<String, List<Gallery>> groups = new LinkedHashMap<>();
        settings.groups().keySet().forEach(title -> groups.put(title, new ArrayList<>()));
        galleries.forEach(gallery -> groups.computeIfAbsent(Words.lower(gallery.group()), title -> new ArrayList<>())
                .add(gallery));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private Content content(Settings settings, List<Gallery> galleries) {
        return new Content(
                context.folder,
                context.languages,
                settings,
                galleries,
                context.targets.links(),
                context.targets.illustrations(),
                context.targets.attachments(),
                context.formulas(),
                context.anchors);
    }

    private Set<String> namedFiles(Content content) {
        Set<String> named = new HashSet<>(context.targets.shownFiles());
        content.specimensAndCovers()
                .forEach(specimen -> named.addAll(specimen.files().keySet()));
        return named;
    }

    /** Each file under its name without the ending. */
    private Map<String, String> yamlFiles() {
        Map<String, String> files = new TreeMap<>();
        for (String file : context.folder.filesIn("")) {
            if (FileNames.isYaml(file)) {
                String twin = files.putIfAbsent(FileNames.galleryName(file), file);
                if (twin != null) {
                    problems.error(new Origin(file, 0), twin + " has the same name. Rename or remove one of the two.");
                }
            } else if (FileNames.isYamlSavedAsText(file)) {
                problems.warn(new Origin(file, 0), "This file is not read. Rename it to " + FileNames.stem(file) + ".");
            }
        }
        if (files.size() > MOST_GALLERIES) {
            throw new BadInputException(context.folder.root() + " holds " + files.size() + " YAML files. The limit is "
                    + MOST_GALLERIES + ": merge some, or make two sites.");
        }
        return files;
    }
}
