package org.arboretum.site.image;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;

/** What a picture's red, green and blue numbers mean. */
@FunctionalInterface
interface ColourEncoding {
    ColourEncoding SRGB = picture -> true;
    ColourEncoding UNREADABLE = picture -> false;

    /** Converts the pixels in place, and leaves their alpha. False means a garbled profile, and no change. */
    boolean toSrgb(Bitmap picture);

    /** This conversion, and then the next. */
    default ColourEncoding then(ColourEncoding next) {
        return picture -> toSrgb(picture) && next.toSrgb(picture);
    }

    static double srgbToLight(double signal) {
        return signal <= 0.04045 ? signal / 12.92 : Math.pow((signal + 0.055) / 1.055, 2.4);
    }

    /** For samples that are the light raised to this power. Writers say 1/2.2, or near it, when they mean sRGB. */
    static ColourEncoding ofGamma(Primaries primaries, double gamma) {
        boolean usual = gamma <= 0 || Math.abs(gamma * 2.2 - 1) < 0.05;
        return of(primaries, usual ? ColourEncoding::srgbToLight : signal -> Math.pow(signal, 1 / gamma));
    }

    /** Colours that sRGB lacks, and light brighter than its white, are clipped. */
    static ColourEncoding of(Primaries primaries, DoubleUnaryOperator toLight) {
        Matrix matrix = primaries.toSrgb();
        if (!Double.isFinite(matrix.row(0, new double[] {1, 1, 1}))) {
            return UNREADABLE;
        }
        return picture -> {
            // The steps are fine enough for each dark level of sRGB to have its own.
            int[] levels = IntStream.rangeClosed(0, 1 << 14)
                    .mapToDouble(step -> step / (double) (1 << 14))
                    .map(light -> light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055)
                    .mapToInt(signal -> (int) Math.round(255 * signal))
                    .toArray();
            return mixing(toLight, matrix, levels).toSrgb(picture);
        };
    }

    /** Changes red, green and blue alike, each from 0 to 1. */
    static ColourEncoding ofCurve(DoubleUnaryOperator curve) {
        return mixing(curve, Matrix.scaling(1, 1, 1), IntStream.range(0, 256).toArray());
    }

    /** A profile that is neither for red, green and blue nor for grey is ignored. */
    static ColourEncoding ofProfile(byte[] profile) {
        try {
            return of(new ICC_ColorSpace(ICC_Profile.getInstance(profile)));
        } catch (IllegalArgumentException | CMMException e) {
            return UNREADABLE;
        }
    }

    static ColourEncoding of(ColorSpace space) {
        // Decoders label any grey with Java's own, which is linear, though files mean the grey of sRGB.
        if (space.getType() == ColorSpace.TYPE_GRAY && !space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY))) {
            return picture -> convertGrey(picture, space);
        }
        return space.isCS_sRGB() || space.getType() != ColorSpace.TYPE_RGB ? SRGB : picture -> convert(picture, space);
    }

    /** @param levels for results at even steps from 0 to 1 */
    private static ColourEncoding mixing(DoubleUnaryOperator curve, Matrix matrix, int[] levels) {
        double[] decoded = IntStream.range(0, 256)
                .mapToDouble(level -> curve.applyAsDouble(level / 255.0))
                .toArray();
        return picture -> {
            int[] pixels = picture.pixels();
            double[] colour = new double[3];
            for (int i = 0; i < pixels.length; i++) {
                colour[0] = decoded[(pixels[i] >> 16) & 0xff];
                colour[1] = decoded[(pixels[i] >> 8) & 0xff];
                colour[2] = decoded[pixels[i] & 0xff];
                int pixel = pixels[i] >>> 24;
                for (int channel = 0; channel < colour.length; channel++) {
                    double share = Scalars.saturate(matrix.row(channel, colour));
                    pixel = (pixel << 8) | levels[(int) (share * (levels.length - 1) + 0.5)];
                }
                pixels[i] = pixel;
            }
            return true;
        };
    }

    /** A picture in colour has no use for such a profile. */
    private static boolean convertGrey(Bitmap picture, ColorSpace space) {
        try {
            return IntStream.of(picture.pixels()).anyMatch(pixel -> (pixel & 0xffff) != ((pixel >> 8) & 0xffff))
                    || ofCurve(signal -> space.toRGB(new float[] {(float) signal})[1])
                            .toSrgb(picture);
        } catch (IllegalArgumentException | CMMException e) {
            return false;
        }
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
