package org.arboretum.family.photo.painted;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;

/** A built-in block, whose base and joints are part of its design. */
record PaintedBlock(Block block, JointLayout layout) implements JointedBlock {
    @Override
    public Base base() {
        return layout.base();
    }

    @Override
    public Base stalk() {
        return layout.base();
    }

    @Override
    public List<Joint> joints(Base base) {
        return layout.joints();
    }
}
