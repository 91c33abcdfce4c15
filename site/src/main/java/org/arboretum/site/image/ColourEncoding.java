package org.arboretum.site.image;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.arboretum.draw.Bitmap;

/** What a picture's red, green and blue numbers mean. */
@FunctionalInterface
interface ColourEncoding {
    ColourEncoding SRGB = picture -> true;
    ColourEncoding UNREADABLE = picture -> false;

    /** Converts the pixels in place, and leaves their alpha. False means a garbled profile, and no change. */
    boolean toSrgb(Bitmap picture);

    /** For samples that are the light raised to this power. Writers say 1/2.2, or near it, when they mean sRGB. */
    static ColourEncoding ofGamma(double gamma) {
        if (gamma <= 0 || Math.abs(gamma * 2.2 - 1) < 0.05) {
            return SRGB;
        }
        int[] levels = new int[256];
        for (int level = 0; level < levels.length; level++) {
            double light = Math.pow(level / 255.0, 1 / gamma);
            double encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
            levels[level] = (int) Math.round(255 * encoded);
        }
        return picture -> {
            int[] pixels = picture.pixels();
            for (int i = 0; i < pixels.length; i++) {
                int pixel = pixels[i];
                pixels[i] = (pixel & 0xff000000)
                        | (levels[(pixel >> 16) & 0xff] << 16)
                        | (levels[(pixel >> 8) & 0xff] << 8)
                        | levels[pixel & 0xff];
            }
            return true;
        };
    }

    /** A profile that is not for red, green and blue is ignored. */
    static ColourEncoding ofProfile(byte[] profile) {
        try {
            return of(new ICC_ColorSpace(ICC_Profile.getInstance(profile)));
        } catch (IllegalArgumentException | CMMException e) {
            return UNREADABLE;
        }
    }

    static ColourEncoding of(ColorSpace space) {
        return space.isCS_sRGB() || space.getType() != ColorSpace.TYPE_RGB ? SRGB : picture -> convert(picture, space);
    }

    private static boolean convert(Bitmap picture, ColorSpace space) {
        int[] pixels = picture.pixels();
        int[] converted = new int[pixels.length];
        try {
            new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null)
                    .filter(rasterOf(pixels, picture), rasterOf(converted, picture));
        } catch (IllegalArgumentException | CMMException e) {
            // Some profiles show that they are garbled only when they are used.
            return false;
        }
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (pixels[i] & 0xff000000) | (converted[i] & 0xffffff);
        }
        return true;
    }

    private static WritableRaster rasterOf(int[] pixels, Bitmap size) {
        int[] masks = {0xff0000, 0xff00, 0xff};
        return Raster.createPackedRaster(
                new DataBufferInt(pixels, pixels.length), size.width(), size.height(), size.width(), masks, null);
    }
}
