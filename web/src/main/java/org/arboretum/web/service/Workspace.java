package org.arboretum.web.service;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;

/** What a job may use: the pictures that the service held when its request came, and the service's caches. */
public final class Workspace {
    private final Map<Integer, Bitmap> pictures;
    private final ModelCache models;
    private final GrowthCache parts;

    Workspace(Map<Integer, Bitmap> pictures, ModelCache models, GrowthCache parts) {
        this.pictures = pictures;
        this.models = models;
        this.parts = parts;
    }

    public Bitmap picture(int id) {
        return Objects.requireNonNull(pictures.get(id));
    }

    /** Assets that hold these pictures, by name. */
    public Assets assets(Map<String, Bitmap> named) {
        return new NamedPictures(named, parts);
    }

    /** Reads what {@link TreeInput#request} wrote. */
    GrownModel grow(Packet request) {
        String key = request.text();
        String text = request.text();
        Map<String, Bitmap> named = new HashMap<>();
        for (int left = request.whole(); left > 0; left--) {
            named.put(request.text(), picture(request.whole()));
        }
        return models.get(key, () -> new GrownModel(Link.parse(text).tree(), assets(named)));
    }

    private record NamedPictures(Map<String, Bitmap> named, GrowthCache cache) implements Assets {
        @Override
        public Bitmap picture(String name) {
            Bitmap picture = named.get(name);
            if (picture == null) {
                throw new ValidationException(ElementMessages.errorPictureMissing(Words.quote(name)));
            }
            return picture;
        }
    }
}
