package org.arboretum.family.photo.painted;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.cutout.Stroke;
import org.jspecify.annotations.Nullable;

/** A built-in block, whose base and joints are part of its design. */
record PaintedBlock(Block block, JointLayout layout) implements JointedBlock {
    @Override
    public Base releasedBase() {
        return layout.base();
    }

    @Override
    public boolean isReleasedBaseWrong() {
        return false;
    }

    @Override
    public Base foot(@Nullable Stroke stroke) {
        return layout.base();
    }

    @Override
    public Base stalk() {
        return layout.base();
    }

    @Override
    public List<Joint> joints(Base base, boolean full) {
        return layout.joints();
    }
}
