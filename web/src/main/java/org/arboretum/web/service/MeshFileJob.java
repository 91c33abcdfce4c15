package org.arboretum.web.service;

import org.arboretum.draw.Bitmap;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.jspecify.annotations.Nullable;

/** Makes a 3D file. The answer holds its words as the pixels of a bitmap, and then its note. */
public final class MeshFileJob implements Job {
    private final MeshJob mesh;

    MeshFileJob(GrownModel grown, Packet request) {
        MeshFormat format = request.flag() ? MeshFormat.STL : MeshFormat.GLB;
        mesh = grown.model.mesh(
                new MeshOptions(format, request.whole(), request.number(), request.number(), request.number()));
    }

    public static Request request(TreeInput input, MeshOptions options) {
        Request request = input.request(RenderService.MESH);
        request.packet().put(options.format() == MeshFormat.STL).put(options.triangles());
        request.packet().put(options.height()).put(options.thinnest()).put(options.thicken());
        return request;
    }

    @Override
    public @Nullable Packet advance() {
        if (!mesh.advance()) {
            return null;
        }
        int[] words = mesh.words();
        return Packet.answer().put(new Bitmap(words.length, 1, words)).put(mesh.note());
    }

    @Override
    public double progress() {
        return mesh.progress();
    }
}
