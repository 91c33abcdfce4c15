package org.arboretum.family.photo.block;

import java.util.List;
import org.arboretum.family.photo.cutout.Stroke;
import org.jspecify.annotations.Nullable;

/** A block, and where its base and joints lie for a tree that does not give them. Several threads may use it. */
public interface JointedBlock {
    Block block();

    /** The base that the first release found. */
    Base releasedBase();

    /** Whether that base is certainly not at the foot. */
    boolean isReleasedBaseWrong();

    /** The base of a new tree: where the stroke starts, if there is one. */
    Base foot(@Nullable Stroke stroke);

    /** The base when the block serves as a leaf. */
    Base stalk();

    /** The joints that suit a base: those of a full crown, or else those that the first release found. */
    List<Joint> joints(Base base, boolean full);
}
