package org.arboretum.site.build;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.FileNames;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.packaging.CoursePackage;
import org.arboretum.site.packaging.PackageFormat;
import org.arboretum.site.pages.SitePlan;
import org.arboretum.site.pages.TemplateException;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** The gallery that {@code package} was asked for, and the last stage of that command. */
record GalleryPackage(Gallery gallery) {
    /** Takes its file's name, with or without the ending, or nothing if there is only one gallery. */
    static GalleryPackage named(String given, Content content) {
        List<String> names = content.galleries().stream().map(Gallery::name).toList();
        if (given.isEmpty() && names.size() != 1) {
            throw new BadInputException(
                    "Say which gallery to pack, with --gallery and one of: " + String.join(", ", names) + ".");
        }
        String name = Normalizer.normalize(given, Normalizer.Form.NFC);
        name = name.isEmpty()
                ? names.get(0)
                : FileNames.isYaml(name) && !names.contains(name) ? FileNames.stem(name) : name;
        if (!names.contains(name)) {
            throw new BadInputException(Misspelling.describe("gallery", name, names));
        }
        return new GalleryPackage(content.galleries().get(names.indexOf(name)));
    }

    /** Gives one line that says what was done. */
    String write(SitePlan plan, PackageFormat format, Path output, Problems problems) throws IOException {
        Origin origin = new Origin(output.toString(), 0);
        Consumer<String> warn = warning -> problems.warn(origin, warning);
        CoursePackage made;
        try {
            made = new CoursePackage(plan.lessonOf(gallery), format, warn);
        } catch (TemplateException mistake) {
            mistake.report(problems);
            return "The theme has errors, so nothing was written.";
        }
        if (!made.droppedLinks().isEmpty()) {
            warn.accept(
                    "Links to " + String.join(", ", made.droppedLinks())
                            + " are now plain text, since those pages are not in the package. To keep them, set url in site.yaml.");
        }
        made.warnOfSize(warn);
        byte[] bytes = made.bytes();
        AtomicFile.write(output, bytes);
        long questions = gallery.questions().stream()
                .filter(question -> !question.prediction())
                .count();
        return "Packed " + gallery.name() + ", with " + questions + (questions == 1 ? " question" : " questions")
                + ", in " + output + ": " + (bytes.length + 999) / 1000 + " KB.";
    }
}
