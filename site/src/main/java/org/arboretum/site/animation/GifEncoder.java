package org.arboretum.site.animation;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.ReducedPicture;

/** An animated GIF, which slide programs play. Each frame is opaque, and has its own 256 colours. */
final class GifEncoder implements AnimationEncoder {
    private static final int COLOURS = 256;
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private boolean begun;

    GifEncoder(OutputStream out) throws IOException {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    @Override
    public EncodedFrame encode(Bitmap picture, int hundredths) {
        ReducedPicture reduced = new ReducedPicture(picture, COLOURS);
        int[] palette = Arrays.copyOf(reduced.palette(), COLOURS);
        IndexColorModel model = new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage image =
                new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        reduced.indices().pixels());
        return () -> write(image, hundredths);
    }

    @Override
    public void finish() throws IOException {
        writer.endWriteSequence();
        writer.dispose();
        stream.close();
    }

    private void write(BufferedImage image, int hundredths) throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(hundredths));
        if (!begun) {
            IIOMetadataNode forEver = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            forEver.setAttribute("applicationID", "NETSCAPE");
            forEver.setAttribute("authenticationCode", "2.0");
            forEver.setUserObject(new byte[] {1, 0, 0});
            begun = true;
        }
        ImageWriteParam inRowOrder = writer.getDefaultWriteParam();
        inRowOrder.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), inRowOrder);
        metadata.mergeTree(METADATA, root);
        writer.writeToSequence(new IIOImage(image, null, metadata), inRowOrder);
        stream.flush();
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
