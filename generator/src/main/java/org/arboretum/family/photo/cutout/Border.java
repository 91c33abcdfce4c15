package org.arboretum.family.photo.cutout;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;

/** The band round a picture's edge, which is background except where the subject runs out of the picture. */
final class Border {
    /** The band's pixels that are taken for background. */
    final ScalarField background;

    /** Whether all of those lie on one smooth surface, such as a wall or a clear sky. */
    final boolean isCalm;

    /**
     * Where a smooth surface explains most of the band, the rest is the subject's. That excepts clouds, and long
     * stretches round a corner, which are the ground or a table.
     */
    Border(WorkingPicture picture) {
        BackgroundModel surface = new BackgroundModel(new Bitmap(picture.width, picture.height, picture.colours));
        boolean smooth = surface.noise <= 9 && surface.borderShare >= 0.5;
        int band = picture.longerSide / 40;
        int[] roughness = picture.roughness;
        int[] behind = new int[picture.width];
        background = picture.field();
        ScalarField crossing = picture.field();
        int clouds = 0;
        for (int at = 0; at < picture.size; at++) {
            if (at % picture.width == 0) {
                surface.fillRow(behind, at / picture.width, picture.height);
            }
            if (picture.margin(at) <= band) {
                background.values[at] = 1;
                int colour = picture.colours[at];
                int expected = behind[at % picture.width];
                if (smooth && BackgroundModel.distance(colour, expected) > 10 + 4 * surface.noise) {
                    boolean cloud = (colour & 0xff) > Math.max(150, (expected & 0xff) - 8) && roughness[at] < 20;
                    crossing.values[at] = cloud ? 0 : 1;
                    clouds += cloud ? 1 : 0;
                }
            }
        }
        List<Integer> sizes = new ArrayList<>();
        int[] stretches = Mask.grown(crossing, 1.5).patches(1, true, sizes);
        boolean[] kept = new boolean[sizes.size()];
        boolean any = false;
        for (int corner = 0; corner < 4; corner++) {
            int inset = Math.min(band, Math.min(picture.width, picture.height) / 2) / 2;
            int stretch = stretches[
                    picture.pixel(
                            corner < 2 ? inset : picture.width - 1 - inset,
                            corner % 2 == 0 ? inset : picture.height - 1 - inset)];
            kept[stretch] = stretch != 0 && sizes.get(stretch) > (band + 1) * picture.longerSide / 3;
            any |= kept[stretch];
        }
        for (int at = 0; at < picture.size; at++) {
            background.values[at] &= stretches[at] == 0 || kept[stretches[at]] ? 1 : 0;
        }
        isCalm = smooth && !any && surface.noise <= 7 && clouds < band * picture.longerSide / 4;
    }
}
