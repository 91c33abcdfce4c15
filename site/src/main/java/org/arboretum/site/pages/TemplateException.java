package org.arboretum.site.pages;

import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** A template that cannot be filled in, and where. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Origin origin;
    private final String reason;

    TemplateException(Origin origin, String reason, Throwable cause) {
        super(origin + ": " + reason, cause);
        this.origin = origin;
        this.reason = reason;
    }

    public void report(Problems problems) {
        problems.error(origin, "This template cannot be filled in: " + reason + ". Mend it, or remove the file.");
    }
}
