package org.arboretum.family.photo.painted;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Premultiplied;
import org.arboretum.draw.Sampler;
import org.arboretum.geometry.Scalars;

/** Paints limbs as one piece of wood: rounded, grown together at the forks, and lit from the front and upper left. */
final class BranchShader implements ProceduralTexture.Shader {
    /** Limbs that come within about this many pixels of each other flow together. */
    private static final double FILLET = 4.5;

    private static final double NEAR = 5 * FILLET;

    private final Limb[] limbs;
    private final Bark bark;
    private final double ground;

    /** @param ground the row at which the trunk is sawn off */
    BranchShader(List<Limb> limbs, Bark bark, double ground) {
        this.limbs = limbs.toArray(new Limb[0]);
        this.bark = bark;
        this.ground = ground;
    }

    @Override
    public Sampler sampler(double footprint) {
        Limb.Location[] locations = new Limb.Location[limbs.length];
        for (int i = 0; i < limbs.length; i++) {
            locations[i] = new Limb.Location();
        }
        double[] weights = new double[limbs.length];
        return (x, y) -> {
            double nearness = 0;
            for (int i = 0; i < limbs.length; i++) {
                weights[i] = limbs[i].locate(x, y, NEAR, locations[i]) ? weight(locations[i]) : 0;
                nearness += weights[i];
            }
            double outside = nearness == 0 ? NEAR : -FILLET * Math.log(nearness);
            return outside > 4 + footprint || y > ground + footprint
                    ? 0
                    : shade(x, y, footprint, outside, nearness, locations, weights);
        };
    }

    private int shade(
            double x,
            double y,
            double footprint,
            double outside,
            double nearness,
            Limb.Location[] locations,
            double[] weights) {
        double total = 0;
        double height = 0;
        double tiltX = 0;
        double tiltY = 0;
        double radius = 0;
        double step = Math.max(0.15, footprint * 0.7);
        for (int i = 0; i < limbs.length; i++) {
            Limb.Location location = locations[i];
            double share = weights[i] / nearness;
            if (share > 0.08) {
                double weight = (share - 0.08) * (share - 0.08);
                double side = Scalars.clamp(location.across / location.radius, -1, 1);
                // Bark is finer on thinner wood, and crowds together towards the edges of a cylinder.
                double fineness = Math.min(2, Math.sqrt(40 / location.radius));
                double around = fineness * location.across * (1 + 0.4 * side * side) + 97 * i;
                double along = location.along * 1.2;
                double here = bark.height(along, around, footprint);
                double rise = (bark.height(along, around + step, footprint) - here) / step;
                double tilt = 0.95 * side - Scalars.clamp(1.6 * rise, -0.6, 0.6);
                total += weight;
                height += weight * here;
                radius += weight * location.radius;
                tiltX += weight * tilt * location.rightX;
                tiltY += weight * tilt * location.rightY;
            }
        }
        height /= total;
        radius /= total;
        double edge = outside + Math.min(1, radius / 25) * (2 * (0.8 - height) + 2.2 * ValueNoise.at(x / 26, y / 26));
        double rim = Scalars.saturate(1 + outside / radius);
        double opacity =
                Scalars.saturate(0.5 - Math.max(edge, y - ground + 9 * rim * rim + 4 * (1.2 - height)) / footprint);

        double facing = Math.sqrt(1 - 0.94 * rim * rim);
        double light = 0.2 + 0.85 * Math.max(0, 0.88 * facing - (0.36 * tiltX + 0.3 * tiltY) / total);
        int colour = Colours.mix(0x04050a, bark.colour(height, x, y, footprint), light);
        return Premultiplied.times(colour, (int) (255 * opacity + 0.5));
    }

    /** The limb's weight in the smooth minimum. It starts from nothing inside its parent, which so gets no bulge. */
    private static double weight(Limb.Location location) {
        return Math.exp(-location.outside / FILLET) * Scalars.smoothstep(location.along / location.radius, -1, 1.2);
    }
}
