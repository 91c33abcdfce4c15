package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.jspecify.annotations.Nullable;

/** A part of a photo, in its pixels. */
record Crop(int left, int top, int width, int height) {
    static Crop whole(Bitmap photo) {
        return new Crop(0, 0, photo.width(), photo.height());
    }

    static Bitmap copy(Bitmap picture) {
        return new Bitmap(picture.width(), picture.height(), picture.pixels().clone());
    }

    /** The least step that leaves neither side longer than this. */
    int stepWithin(int longestSide) {
        return 1 + (Math.max(width, height) - 1) / longestSide;
    }

    /** Every so many of its pixels, as a new picture. */
    Bitmap of(Bitmap photo, int step) {
        Bitmap part = new Bitmap((width + step - 1) / step, (height + step - 1) / step);
        for (int y = 0; y < part.height(); y++) {
            for (int x = 0; x < part.width(); x++) {
                part.pixels()[y * part.width() + x] = photo.at(left + x * step, top + y * step);
            }
        }
        return part;
    }

    /** The same places on the photo in another crop, less the joints outside it. Null if they make no tree there. */
    @Nullable
    JointLayout carry(JointLayout places, Crop to) {
        Base base = places.base();
        List<Joint> joints = new ArrayList<>();
        for (Joint joint : places.joints()) {
            double x = across(joint.x(), to);
            double y = down(joint.y(), to);
            if (inside(x, y)) {
                joints.add(new Joint(x, y, joint.scale(), joint.angle(), joint.mirrored()));
            }
        }
        Base moved = new Base(across(base.x(), to), down(base.y(), to), base.angle());
        return joints.isEmpty() || !inside(moved.x(), moved.y()) ? null : new JointLayout(moved, joints);
    }

    private double across(double share, Crop to) {
        return (left + share * width - to.left) / to.width;
    }

    private double down(double share, Crop to) {
        return (top + share * height - to.top) / to.height;
    }

    private static boolean inside(double x, double y) {
        return x >= 0 && x <= 1 && y >= 0 && y <= 1;
    }
}
