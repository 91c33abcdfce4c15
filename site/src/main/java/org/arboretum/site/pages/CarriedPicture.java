package org.arboretum.site.pages;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.param.TextKind;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.png.Png;
import org.arboretum.tree.Assets;

/** A picture that a package's live trees are made of, as the template {@code lesson} sees it. */
public record CarriedPicture(String name, Assets assets) {
    static List<CarriedPicture> of(GalleryView gallery, Assets assets) {
        return gallery.sections().stream()
                .filter(section -> section.controls() != null)
                .flatMap(section -> section.plates().stream())
                .map(plate -> plate.specimen().link())
                .flatMap(link -> Stream.concat(Stream.of(link), Stream.ofNullable(link.pin())))
                .flatMap(link -> Specimen.filesOf(link.tree()).entrySet().stream())
                .filter(file -> file.getValue() == TextKind.FileUse.PICTURE)
                .map(Map.Entry::getKey)
                .distinct()
                .map(name -> new CarriedPicture(name, assets))
                .toList();
    }

    /** Its pixels, as a PNG in Base64. */
    public String png() {
        return Base64.getEncoder().encodeToString(Png.exact(assets.picture(name)));
    }
}
