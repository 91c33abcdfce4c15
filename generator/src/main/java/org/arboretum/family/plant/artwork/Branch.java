package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.tree.PathHash;

/**
 * The branch that leads to a node, full grown and in still air. The root's rises from the origin and is 1 long.
 * Headings are in radians, clockwise from straight up.
 */
public final class Branch {

    public final Node node;
    public final List<Branch> children = new ArrayList<>();
    /** The headings at its foot, of the straight line from foot to end, and at its end. */
    final double leaving;

    final double heading;
    final double arriving;
    final double length;
    /** The width at its end. Its square goes with the number of tips carried, which is Leonardo's rule. */
    public final double width;

    public final double endX;
    public final double endY;
    /** Where its colour has drifted to, in turns of the colour wheel. */
    final double hue;
    /** How far back it seems, from 0 to 1. Twigs stay near their bough's, so a crown has light and dark masses. */
    final double depth;

    Branch(Species species, Node root) {
        node = root;
        double bend = 0.4 * species.curve * spread(0);
        leaving = -bend;
        heading = 0;
        arriving = bend / 2;
        length = 1;
        // A plant with hardly any tips stays slender, so that a lone flower does not stand on a trunk.
        width = species.thickness * Math.min(1, Math.sqrt(root.tips / 8.0));
        endX = 0;
        endY = 1;
        hue = PathHash.uniform(PathHash.child(root.hash, Node.LIMB), 3);
        depth = 0.45;
        branchOut(species);
    }

    private Branch(Species species, Branch parent, Node node, double turn) {
        this.node = node;
        boolean leads = node.level == parent.node.level;
        double aim = parent.arriving + turn + (leads ? 0 : species.jitter * spread(1));
        double slightness = 1 - (double) node.tips / parent.node.tips / 2;
        // A leader sways about its parent's direction, and any other branch bends away to a new one.
        double bend = species.curve * spread(0) * (leads ? 0.5 : 1)
                + species.droop * Math.sin(aim) * (species.droop > 0 && leads ? slightness : 1);
        heading = aim + bend / 2;
        arriving = aim + bend * (leads && node.level == 1 ? 0 : 1);
        leaving = aim - turn * Math.min(0.6, species.curve);
        double unevenness = Math.min(0.35, 1.6 * species.jitter) * (node.children.isEmpty() ? 1.7 : 1);
        double wanted = Math.pow(species.shrink, node.level - 1) * (1 + unevenness * spread(2));
        // Curved branches stop short of the ground. Straight ones keep to the bare geometry.
        double descent = species.curve > 0 ? -Math.cos(heading) : 0;
        length = descent > 0 ? Math.min(wanted, Math.max(0.1 * wanted, 0.4 * (parent.endY - 0.6) / descent)) : wanted;
        width = parent.width * Math.sqrt((double) node.tips / parent.node.tips);
        endX = parent.endX + length * Math.sin(heading);
        endY = parent.endY + length * Math.cos(heading);
        hue = parent.hue + 0.05 + 0.09 * spread(3);
        double wander = node.tips > 4 ? 0.42 : 0.15;
        // Sprays that point to the light, at the upper left, come forward.
        double shade = node.tips < 16 ? 0.05 - 0.13 * Math.cos(heading + 0.6) : 0;
        depth = Scalars.saturate(parent.depth + shade + wander * (spread(4) + 0.5 - parent.depth));
        branchOut(species);
    }

    /** The box round its end and the ends of all that it carries. */
    Box ends() {
        Box box = new Box(endX, endY, endX, endY);
        for (Branch child : children) {
            box = box.union(child.ends());
        }
        return box;
    }

    /** Children fan out evenly. Where one leads, the others take the two sides of it in turn. */
    private void branchOut(Species species) {
        int count = node.children.size();
        int side = PathHash.uniform(node.hash, 0) < 0.5 ? 1 : -1;
        int aside = 0;
        for (int i = 0; i < count; i++) {
            Node child = node.children.get(i);
            double slot = i - (count - 1) / 2.0;
            if (child.level == node.level) {
                slot = 0;
            } else if (species.leader) {
                slot = side * (1 + (aside++ >> 1));
                side = -side;
            }
            children.add(new Branch(species, this, child, slot * species.angle));
        }
    }

    private double spread(int question) {
        return 2 * PathHash.uniform(PathHash.child(node.hash, Node.LIMB), question) - 1;
    }
}
