package org.arboretum.web;

import org.arboretum.web.editor.photo.PhotoService;
import org.arboretum.web.service.ServiceExtension;

/** What single families add to the render service. It stands apart from {@link Extensions}, which needs a page. */
final class ServiceExtensions {
    private ServiceExtensions() {}

    static ServiceExtension create() {
        return new PhotoService();
    }
}
