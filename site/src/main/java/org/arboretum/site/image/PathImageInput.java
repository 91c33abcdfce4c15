package org.arboretum.site.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/** A file as ImageIO reads it. Unlike the JDK's own stream, it works on any kind of file system. */
final class PathImageInput extends ImageInputStreamImpl {
    private final long length;
    private final SeekableByteChannel channel;
    /** Some decoders read a byte at a time. It holds the file's bytes from {@link #bufferStart} on. */
    private final ByteBuffer buffer = ByteBuffer.allocate(16_384).limit(0);

    private long bufferStart;

    PathImageInput(Path file) throws IOException {
        length = Files.size(file);
        channel = Files.newByteChannel(file);
    }

    @Override
    public int read() throws IOException {
        return buffered() == 0 ? -1 : buffer.get((int) (streamPos++ - bufferStart)) & 0xff;
    }

    /** It gives fewer bytes than are wanted only at the file's end, as the methods that read numbers expect. */
    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        int done = 0;
        while (done < wanted && buffered() > 0) {
            int count = Math.min(wanted - done, buffered());
            buffer.get((int) (streamPos - bufferStart), into, offset + done, count);
            streamPos += count;
            done += count;
        }
        return done == 0 && wanted > 0 ? -1 : done;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void close() throws IOException {
        channel.close();
        super.close();
    }

    /** Fills the buffer if need be, and says how many bytes it has from the present position on. */
    private int buffered() throws IOException {
        checkClosed();
        bitOffset = 0;
        if (streamPos < bufferStart || streamPos >= bufferStart + buffer.limit()) {
            bufferStart = streamPos;
            channel.position(streamPos).read(buffer.clear());
            buffer.flip();
        }
        return (int) (bufferStart + buffer.limit() - streamPos);
    }
}
