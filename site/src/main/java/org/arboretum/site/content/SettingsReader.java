package org.arboretum.site.content;

import java.net.URI;
import java.net.URISyntaxException;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.message.SiteMessages;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads site.yaml. */
final class SettingsReader {
    static final List<String> KEYS =
            List.of("format", "title", "description", "text", "url", "language", "cover", "order", "groups", "photos");

    private final ReadContext context;
    private final Problems problems;
    private final Fields site;

    /** @param file null where the content has none, which leaves every setting at its default */
    SettingsReader(@Nullable String file, ReadContext context) {
        this.context = context;
        problems = context.problems;
        Fields fields = file == null ? null : context.open(file, "site", KEYS);
        site = fields != null
                ? fields
                : new Fields(new Node.Mapping(new Origin("site.yaml", 0), Map.of()), "The site", problems);
    }

    Settings settings() {
        context.siteLanguage = context.speakAs(site);
        String title = context.title(site, "title");
        return new Settings(
                title.isEmpty() ? SiteMessages.defaultTitle().in(context.siteLanguage) : title,
                context.sentence(site, "description"),
                context.prose(site, "text"),
                site.read("url", SettingsReader::publicUrl, ""),
                context.siteLanguage,
                context.cover(site, TreeValues.NONE),
                groups());
    }

    /** The values that the trees of unlisted photos start from. */
    @Nullable
    Node photos() {
        return site.node("photos");
    }

    /** The galleries that site.yaml lists, and then the rest by name. */
    List<String> order(List<String> names) {
        Set<String> order = new LinkedHashSet<>();
        for (Node entry : site.list("order")) {
            String given = Normalizer.normalize(Fields.textOf("order", entry, problems), Normalizer.Form.NFC);
            String name = FileNames.isYaml(given) ? FileNames.stem(given) : given;
            Optional<String> match = names.contains(name)
                    ? Optional.of(name)
                    : names.stream().filter(name::equalsIgnoreCase).findFirst();
            match.ifPresentOrElse(
                    order::add, () -> problems.warn(entry.origin(), Misspelling.describe("gallery", name, names)));
        }
        order.addAll(names);
        return List.copyOf(order);
    }

    private Map<String, String> groups() {
        Map<String, String> sentences = new LinkedHashMap<>();
        Node node = site.node("groups");
        if (node != null) {
            Fields groups = new Fields(node, "groups", problems);
            groups.all().keySet().forEach(title -> sentences.put(title, context.sentence(groups, title)));
        }
        return sentences;
    }

    private static String publicUrl(String text) {
        BadInputException refusal =
                new BadInputException("url must be the site's public address, such as https://example.org/trees/, not "
                        + Words.quote(text) + ".");
        if (!text.matches("(?i)https?://[^/?#]+[^?#]*")) {
            throw refusal;
        }
        try {
            String url = new URI(text.replace(" ", "%20")).toASCIIString().replaceFirst("/index\\.html$", "/");
            return url.endsWith("/") ? url : url + "/";
        } catch (URISyntaxException e) {
            throw refusal;
        }
    }
}
