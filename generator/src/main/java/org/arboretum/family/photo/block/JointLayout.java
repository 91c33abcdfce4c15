package org.arboretum.family.photo.block;

import java.util.List;

/** A base and joints that make a tree of a block. */
public record JointLayout(Base base, List<Joint> joints) {
    /** With every number rounded as its text is, so that writing it into a link changes nothing. */
    public static JointLayout rounded(Base base, List<Joint> joints) {
        return new JointLayout(Base.parse(base.text()), Joint.parseAll(Joint.text(joints)));
    }
}
