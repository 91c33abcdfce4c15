package org.arboretum.colour;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.text.Words;

/** A ramp of colours from a tree's trunk to its tips. Published links name these, so their colours never change. */
public final class Palette {
    private static final List<Palette> ALL = List.of(
            new Palette("classic", 0x000000, 0x00ff00),
            new Palette("summer", 0x2e2119, 0x3d2d1f, 0x39401f, 0x24522b, 0x3a7a35, 0x74a840, 0xc3d666),
            new Palette("autumn", 0x2a1c17, 0x3a241b, 0x5a291c, 0x922c1c, 0xc9501e, 0xe88c27, 0xf6c94f),
            new Palette("blossom", 0x2a1d22, 0x38252b, 0x522c3a, 0x8c3a5c, 0xcf638b, 0xee9db8, 0xfbd5df),
            new Palette("ocean", 0x101c33, 0x152a4d, 0x174470, 0x176b8c, 0x2399a0, 0x5fc4b0, 0xb9e6c9),
            new Palette("ink", 0x16161a, 0x24262d, 0x4b505c),
            new Palette("gold", 0x8a5f2b, 0xa06f2c, 0xb9842c, 0xd5a035, 0xecc356, 0xfdeeb0),
            new Palette("frost", 0x6f7f9c, 0x7b93b5, 0x86b0d4, 0xaed6ee, 0xf4fbff));

    private final String name;
    private final int[] stops;

    private Palette(String name, int... stops) {
        this.name = name;
        this.stops = stops;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Palette palette : ALL) {
            names.add(palette.name);
        }
        return names;
    }

    /** The palette that a canonical value stands for: one of the {@link #names}, or hexadecimal colours joined by hyphens. */
    public static Palette of(String value) {
        int named = names().indexOf(value);
        if (named >= 0) {
            return ALL.get(named);
        }
        List<String> colours = Words.split(value, '-');
        int[] stops = new int[colours.size()];
        for (int stop = 0; stop < stops.length; stop++) {
            stops[stop] = Colours.ofHex(colours.get(stop));
        }
        return new Palette("", stops);
    }

    /** How far along the ramp bare twigs go. A named palette ends too pale for them, but one's own is used to its end. */
    public double twigShare() {
        return name.isEmpty() ? 1 : 0.85;
    }

    /** The colour at {@code share} of the way from the trunk (0) to the tips (1). */
    public int at(double share) {
        double place = Scalars.saturate(share) * (stops.length - 1);
        int stop = Math.min((int) place, stops.length - 2);
        return Colours.mix(stops[stop], stops[stop + 1], place - stop);
    }
}
