package org.arboretum.family.photo.joints;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.cutout.Stroke;
import org.jspecify.annotations.Nullable;

/** A cut-out whose base and joints are found from its silhouette. What was found is kept while a slider moves. */
public final class DetectedBlock implements JointedBlock {
    private final Block block;
    private volatile @Nullable Base base;
    private volatile @Nullable Base stalk;
    private volatile FootFinder.@Nullable Finding unaided;
    private volatile @Nullable Stroked stroked;
    private volatile @Nullable Planned planned;

    private record Stroked(String stroke, Base base) {}

    private record Planned(JointLayout layout, boolean full) {}

    /** The block must have a subject. */
    public DetectedBlock(Block block) {
        this.block = block;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public Base releasedBase() {
        Base found = base;
        if (found == null) {
            found = Base.parse(BaseFinder.find(block.silhouette, false).text());
            base = found;
        }
        return found;
    }

    @Override
    public boolean isReleasedBaseWrong() {
        return unaided().overrules();
    }

    @Override
    public Base foot(@Nullable Stroke stroke) {
        if (stroke == null) {
            return Base.parse(unaided().base().text());
        }
        String text = Stroke.text(List.of(stroke));
        Stroked found = stroked;
        if (found == null || !found.stroke.equals(text)) {
            found = new Stroked(text, Base.parse(FootFinder.along(block, stroke).text()));
            stroked = found;
        }
        return found.base;
    }

    /** It is taken to be below, since a leaf's stalk is too thin to be told from its tip. */
    @Override
    public Base stalk() {
        Base found = stalk;
        if (found == null) {
            found = Base.parse(BaseFinder.find(block.silhouette, true).text());
            stalk = found;
        }
        return found;
    }

    @Override
    public List<Joint> joints(Base from, boolean full) {
        Planned found = planned;
        if (found == null || found.full != full || !found.layout.base().text().equals(from.text())) {
            Base rounded = Base.parse(from.text());
            List<Joint> joints = full ? CrownPlanner.joints(block, rounded) : JointFinder.find(block, rounded);
            found = new Planned(JointLayout.rounded(from, joints), full);
            planned = found;
        }
        return found.layout.joints();
    }

    private FootFinder.Finding unaided() {
        FootFinder.Finding found = unaided;
        if (found == null) {
            found = FootFinder.unaided(block, releasedBase());
            unaided = found;
        }
        return found;
    }
}
