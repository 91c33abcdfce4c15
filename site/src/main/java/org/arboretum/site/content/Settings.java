package org.arboretum.site.content;

import java.util.Map;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * What site.yaml says.
 *
 * @param url the public address, ending in a slash, or empty
 * @param groups a sentence for each group of galleries, under the group's title in lower case
 */
public record Settings(
        String title,
        String description,
        Prose text,
        String url,
        Translation language,
        @Nullable Specimen cover,
        Map<String, String> groups) {}
