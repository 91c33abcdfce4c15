package org.arboretum.family.photo.block;

import java.util.List;

/** A block, and where its base and joints lie for a tree that leaves them at auto. Several threads may use it. */
public interface JointedBlock {
    Block block();

    Base base();

    /** The base when the block serves as a leaf. */
    Base stalk();

    /** The joints that suit a base. */
    List<Joint> joints(Base base);
}
