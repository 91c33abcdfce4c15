package org.arboretum.site.build;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.ContentReader;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.TreePageNames;
import org.arboretum.site.io.Workers;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.output.BuildCache;
import org.arboretum.site.output.NameTroubles;
import org.arboretum.site.output.OutputFolder;
import org.arboretum.site.output.WarningLog;
import org.arboretum.site.packaging.PackageFormat;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.pages.Omissions;
import org.arboretum.site.pages.PageCacheKeys;
import org.arboretum.site.pages.SitePlan;
import org.arboretum.site.pages.TemplateException;
import org.arboretum.site.pages.Theme;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** The stages from a content folder to a site: read, validate, plan, and write what has changed. */
public final class SiteBuild {
    private final Problems mistakes = new Problems();
    private final Problems fileErrors = new Problems();
    private final ValidationWarnings validated = new ValidationWarnings();
    private final LanguageCheck languages;
    private final Content content;
    private final Theme theme;
    private final GrownTrees grown;
    private final int threads;

    private SiteBuild(ContentFolder folder, int threads) {
        this.threads = threads;
        languages = new LanguageCheck(folder);
        content = ContentReader.read(folder, languages.languages, mistakes);
        theme = new Theme(folder, content.languages(), content.language(), mistakes);
        grown = new GrownTrees(folder);
    }

    /** Finds all that a build would complain of before it draws, and writes nothing. */
    public static BuildResult check(Path contentFolder, int threads) throws IOException {
        SiteBuild build = new SiteBuild(new ContentFolder(contentFolder), threads);
        build.plan(BuildCache.empty());
        BuildResult result = build.result(
                build.verdict() == BuildResult.Verdict.OK
                        ? "Checked " + build.extent() + ": no errors."
                        : "The content has errors.");
        // The long list comes first, so that the mistakes are what stays in sight.
        return new BuildResult(
                result.verdict(),
                Stream.concat(build.languages.missingKeys().stream(), result.problems().stream())
                        .toList(),
                result.summary());
    }

    /** Writes what has changed, showing a bar on a terminal and plain lines of progress elsewhere. */
    public static BuildResult build(Path contentFolder, Path output, int threads, PrintWriter progress)
            throws IOException {
        ContentFolder folder = new ContentFolder(contentFolder);
        refuseOverlap(folder.root(), output);
        OutputFolder.refuseForeignFiles(output);
        SiteBuild build = new SiteBuild(folder, threads);
        BuildCache cache = BuildCache.in(output);
        SitePlan plan = build.plan(cache);
        if (build.mistakes.hasErrors()) {
            build.reportPictures(plan, cache.warnings());
            return build.result("The content has errors, so nothing was written.");
        }
        try (OutputFolder site = OutputFolder.open(output)) {
            OutputFolder.Changes changes = site.update(plan.artifacts(), build.validated.log(), threads, progress);
            build.reportPictures(plan, site.warnings());
            return build.result("Built " + build.extent() + " in " + output + ": " + changes.made() + " files made, "
                    + changes.kept() + " kept, " + changes.removed() + " removed."
                    + (build.fileErrors.hasErrors() ? " What needs a damaged file is left out." : "")
                    + (build.languages.problems.hasErrors() ? " What is broken in a language file is left out." : ""));
        }
    }

    /**
     * Writes one gallery into a file for a course, or nothing if any of it would be missing.
     *
     * @param name may be empty if there is only one gallery
     */
    public static BuildResult pack(Path contentFolder, String name, Path output, int threads) throws IOException {
        PackageFormat format = PackageFormat.of(output);
        if (Files.isDirectory(output)) {
            throw new BadInputException(output + " is a folder. Name a file for the package.");
        }
        SiteBuild build = new SiteBuild(new ContentFolder(contentFolder), threads);
        String refused = "The content has errors, so nothing was written.";
        if (build.mistakes.hasErrors()) {
            return build.result(refused);
        }
        GalleryPackage wanted = GalleryPackage.named(name, build.content);
        SitePlan plan = build.plan(BuildCache.empty(), List.of(wanted.gallery()));
        if (build.verdict() != BuildResult.Verdict.OK) {
            return build.result(refused);
        }
        return build.result(wanted.write(plan, format, output, build.mistakes));
    }

    /** A good place for the site of a content folder. */
    public static Path outputBeside(Path content) {
        Path name = content.normalize().getFileName();
        boolean named =
                name != null && !name.toString().isEmpty() && !name.toString().equals("..");
        Path beside = named
                ? content.normalize().resolveSibling("public")
                : content.resolve("../public").normalize();
        return beside.equals(content.normalize()) ? beside.resolveSibling("site") : beside;
    }

    private SitePlan plan(BuildCache cache) throws IOException {
        return plan(cache, content.galleries());
    }

    /** Validates only those galleries that no earlier build has, and repeats those builds' warnings for the rest. */
    private SitePlan plan(BuildCache cache, List<Gallery> galleries) throws IOException {
        PageCacheKeys keys = new PageCacheKeys(content, theme, Omissions.NONE);
        boolean changed = !cache.keys().contains(keys.whole());
        ValidationPass pass = new ValidationPass(grown, mistakes, fileErrors);
        for (Gallery gallery : galleries) {
            if (!gallery.questions().isEmpty() && !theme.showsQuestions()) {
                mistakes.warn(
                        gallery.questions().get(0).origin(),
                        "Your theme/gallery.html does not show questions. Remove it, or start again from the present one.");
            }
            if (changed && !cache.keys().contains(keys.of(gallery))) {
                pass.add(gallery, validated.sinkFor(keys.of(gallery)));
                pass.addFormulas(content.formulasOf(gallery.name()), validated.sinkFor(keys.of(gallery)));
            } else {
                validated.takeOver(keys.of(gallery), cache.warnings());
            }
        }
        if (changed) {
            pass.addShared(content, validated.sinkFor(keys.whole()));
        } else {
            validated.takeOver(keys.whole(), cache.warnings());
        }
        SitePlan plan = new SitePlan(content, theme, grown, pass.run(threads));
        if (changed && !mistakes.hasErrors()) {
            LinkCheck.run(content, plan, grown, validated.sinkFor(keys.whole()));
        }
        if (changed && theme.hasOwnTemplates()) {
            List<Artifact> pages = new ArrayList<>(plan.pages());
            galleries.stream()
                    .filter(gallery -> !gallery.questions().isEmpty())
                    .forEach(gallery -> pages.add(plan.lessonOf(gallery).page()));
            Workers.inOrder(pages.size(), threads, index -> validatePage(pages.get(index)), page -> {});
        }
        // Every other name in the site is a slug.
        new NameTroubles(plan.artifacts())
                .warnings()
                .forEach(warning -> mistakes.warn(new Origin("theme", 0), warning));
        validated.reportTo(mistakes);
        return plan;
    }

    private void reportPictures(SitePlan plan, WarningLog drawn) {
        drawn.forEach((key, warning) -> plan.originsOf(key).forEach(origin -> mistakes.warn(origin, warning)));
    }

    private byte[] validatePage(Artifact page) {
        try {
            return page.maker().make(warning -> {});
        } catch (TemplateException mistake) {
            mistake.report(mistakes);
            return new byte[0];
        }
    }

    private BuildResult.Verdict verdict() {
        boolean partial = fileErrors.hasErrors() || languages.problems.hasErrors();
        return mistakes.hasErrors()
                ? BuildResult.Verdict.FAILED
                : partial ? BuildResult.Verdict.PARTIAL : BuildResult.Verdict.OK;
    }

    private BuildResult result(String summary) {
        return new BuildResult(
                verdict(),
                Stream.of(fileErrors, mistakes, languages.problems)
                        .flatMap(problems -> problems.lines().stream())
                        .toList(),
                summary);
    }

    private String extent() {
        int galleries = content.galleries().size();
        long trees = content.galleries().stream()
                .mapToLong(gallery -> gallery.specimens().stream()
                        .map(new TreePageNames(gallery)::of)
                        .distinct()
                        .count())
                .sum();
        return trees + (trees == 1 ? " tree" : " trees") + " of " + galleries
                + (galleries == 1 ? " gallery" : " galleries");
    }

    private static void refuseOverlap(Path content, Path output) throws IOException {
        Path wanted = output.toAbsolutePath();
        Path existing = wanted;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Path real = existing.toRealPath().resolve(existing.relativize(wanted)).normalize();
        if (real.startsWith(content) || content.startsWith(real)) {
            throw new BadInputException("The output folder " + output
                    + (real.startsWith(content) ? " is inside the content folder" : " holds the content folder")
                    + ". Put the two side by side, as in -o " + outputBeside(content) + ".");
        }
    }
}
