package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;

/** The colours that every plant shares, and the ways of mixing them. */
public final class PlantColours {
    public static final int IVORY = 0xfffffbee;
    static final int SEPIA = 0xff2a2118;
    public static final int SHADE = 0xff1f4540;
    static final int SPRING = 0xffc6d470;
    public static final int GOLD = 0xfff0c23e;
    public static final int RUST = 0xffcf3a1e;
    static final int BROWN = 0xff96673a;

    private static final int[] WHEEL = {0x4a5596, 0x2f8796, 0x6fae88, 0xe3bd58, 0xdf7a52, 0xb04f7c, 0x714a8f};

    private PlantColours() {}

    /** The engraved line round a wash of this colour. */
    static int line(int colour) {
        return Colours.mix(deep(colour), SEPIA, 0.55);
    }

    /** The same wash laid on twice. */
    static int deep(int colour) {
        double red = Colours.red(colour);
        double green = Colours.green(colour);
        double blue = Colours.blue(colour);
        return Colours.rgb(red * red / 275, green * green / 275, blue * blue / 275);
    }

    /** A colour from a wheel of soft jewel tones. One turn goes all the way round. */
    static int wheel(double turns) {
        double at = (turns - Math.floor(turns)) * WHEEL.length;
        int stop = (int) at;
        return Colours.mix(WHEEL[stop % WHEEL.length], WHEEL[(stop + 1) % WHEEL.length], at - stop);
    }
}
