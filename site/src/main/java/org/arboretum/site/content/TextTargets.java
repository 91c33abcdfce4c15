package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.arboretum.site.io.Digest;
import org.arboretum.site.markdown.Markdown;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds where the links and pictures of the content's Markdown lead, and keeps a list of each. */
final class TextTargets implements Markdown.Targets {
    private final ContentFolder folder;
    private final Problems problems;
    private final List<Content.Reference> links = new ArrayList<>();
    private final Map<String, Content.Illustration> illustrations = new TreeMap<>();

    TextTargets(ContentFolder folder, Problems problems) {
        this.folder = folder;
        this.problems = problems;
    }

    List<Content.Reference> links() {
        return List.copyOf(links);
    }

    List<Content.Illustration> illustrations() {
        return List.copyOf(illustrations.values());
    }

    @Override
    public @Nullable String page(String target, Origin origin) {
        int hash = (target + "#").indexOf('#');
        String path = target.substring(0, hash).replaceFirst("^\\.?/", "");
        if (path.contains(":") || path.startsWith("/")) {
            problems.warn(
                    origin,
                    "The link " + Words.quote(target)
                            + " is left out. Links go to https:, http:, mailto: or the site.");
            return null;
        }
        String page = FileNames.isYaml(path)
                ? problems.attempt(origin, () -> Gallery.pageOf(FileNames.stem(FileNames.tidy(unescaped(path)))))
                : path;
        if (page == null) {
            return null;
        }
        links.add(new Content.Reference(origin, unescaped(path), page + target.substring(hash)));
        return page + target.substring(hash);
    }

    @Override
    public @Nullable String picture(String target, Origin origin) {
        if (target.matches("(?s)(\\w{2,}:|//).*")) {
            problems.warn(
                    origin,
                    "The picture " + Words.quote(target)
                            + " is left out, since pages load nothing from elsewhere. Copy it into the content folder.");
            return null;
        }
        return problems.attempt(origin, () -> {
            String file = FileNames.tidy(unescaped(target));
            String ending = file.matches("(?is).*\\.(jpe?g|jfif)") ? ".jpg" : ".png";
            String path = "pictures/" + Digest.brief(folder.digest(file)) + ending;
            illustrations.putIfAbsent(path, new Content.Illustration(origin, file, path));
            return path;
        });
    }

    /** Markdown writes a space in a name as %20, but a name may hold a % of its own too. */
    private static String unescaped(String name) {

        return Objects.requireNonNullElse(PercentCoding.decode(name), name);
    }
}
