package org.arboretum.family.photo;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** A base and joints that make a tree of a cut-out. Its numbers are rounded as their text is. */
public record Proposal(Base base, List<Joint> joints) {
    /**
     * Finds the stem and the best branch ends from the silhouette.
     *
     * @throws BadInputException if the picture has no subject
     */
    public static Proposal of(Bitmap cutOut) {
        Block block = new Block("", Mipmap.of(cutOut), null);
        return block.proposal(block.base());
    }

    /** Finds the best branch ends as they are reached from the given base. */
    public static Proposal of(Bitmap cutOut, Base base) {
        return new Block("", Mipmap.of(cutOut), null).proposal(base);
    }

    /** The base and joints that a tree grows by: those it gives, and proposed ones where it says auto. */
    public static Proposal of(Tree tree, Assets assets) {
        return of(tree, Blocks.image(tree, assets));
    }

    static Proposal of(Tree tree, Block block) {
        Base base = tree.isAuto(PhotoFamily.BASE) ? block.base() : Base.parse(tree.value(PhotoFamily.BASE));
        return tree.isAuto(PhotoFamily.JOINTS)
                ? block.proposal(base)
                : new Proposal(base, Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
    }

    static Proposal rounded(Base base, List<Joint> joints) {
        return new Proposal(Base.parse(base.text()), Joint.parseAll(Joint.text(joints)));
    }
}
