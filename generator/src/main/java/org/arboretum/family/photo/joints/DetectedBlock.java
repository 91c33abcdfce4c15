package org.arboretum.family.photo.joints;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.jspecify.annotations.Nullable;

/** A cut-out whose base and joints are found from its silhouette. What was found is kept while a slider moves. */
public final class DetectedBlock implements JointedBlock {
    private final Block block;
    private volatile @Nullable Base base;
    private volatile @Nullable Base stalk;
    private volatile @Nullable JointLayout latest;

    /** The block must have a subject. */
    public DetectedBlock(Block block) {
        this.block = block;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public Base base() {
        Base found = base;
        if (found == null) {
            found = Base.parse(BaseFinder.find(block.silhouette, false).text());
            base = found;
        }
        return found;
    }

    /** It is taken to be below, since a leaf's stalk is too thin to be told from its tip. */
    @Override
    public Base stalk() {
        Base found = stalk;
        if (found == null) {
            found = BaseFinder.find(block.silhouette, true);
            stalk = found;
        }
        return found;
    }

    @Override
    public List<Joint> joints(Base from) {
        JointLayout layout = latest;
        if (layout == null || !layout.base().text().equals(from.text())) {
            layout = JointLayout.rounded(from, JointFinder.find(block, Base.parse(from.text())));
            latest = layout;
        }
        return layout.joints();
    }
}
