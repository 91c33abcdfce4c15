package org.arboretum.site.packaging;

import java.util.Map;
import org.arboretum.site.output.Artifact;

/**
 * A gallery's page, made to stand at a site's root, and what is known of that site.
 *
 * @param name tells it from other lessons, in letters, digits and hyphens
 * @param home the gallery's own page in the site
 * @param siteUrl the site's public address, or empty
 * @param files what the page may take with it, by path from the site's root
 */
public record Lesson(
        String name, String title, Artifact page, String home, String siteUrl, Map<String, Artifact> files) {}
