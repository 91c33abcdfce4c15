package org.arboretum.site.image;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a HEIC or an AVIF says of its main picture. Thumbnails and depth maps in the same file may say otherwise. */
final class HeifProperties {
    private static final int NO_ITEM = -1;

    private record Box(String type, ByteBuffer data) {}

    /** The main picture's, and then those of its first tile. */
    private final List<Box> properties = new ArrayList<>();

    HeifProperties(byte[] file) {
        try {
            List<Box> meta =
                    boxesIn(find(boxesIn(ByteBuffer.wrap(file)), "meta").position(4));
            ByteBuffer primary = find(meta, "pitm");
            int main = itemIn(primary, primary.getInt() >>> 24);
            List<Box> tables = boxesIn(find(meta, "iprp"));
            gather(tables, main);
            gather(tables, firstTile(meta, main));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            // The converter judges whether the file is damaged.
            properties.clear();
        }
    }

    Optional<byte[]> profile() {
        return colour("prof").or(() -> colour("rICC")).map(data -> {
            byte[] profile = new byte[data.remaining()];
            data.get(profile);
            return profile;
        });
    }

    /** A profile counts for more than code points. */
    ColourEncoding encoding() {
        return profile()
                .map(ColourEncoding::ofProfile)
                .or(() -> colour("nclx")
                        .filter(data -> data.remaining() >= 4)
                        .map(data -> new CodePoints(data.getShort(), data.getShort()).encoding()))
                .orElse(ColourEncoding.SRGB);
    }

    boolean hasOverEightBits() {
        return (byteOf("hvcC", 17) & 7) != 0 || (byteOf("av1C", 2) & 0x40) != 0;
    }

    private int byteOf(String type, int at) {
        ByteBuffer data = find(properties, type);
        return at < data.limit() ? data.get(at) : 0;
    }

    private Optional<ByteBuffer> colour(String kind) {
        return properties.stream()
                .filter(box -> box.type.equals("colr") && box.data.limit() > 4)
                .filter(box -> nameIn(box.data.duplicate()).equals(kind))
                .map(box -> box.data.duplicate().position(4))
                .findFirst();
    }

    private void gather(List<Box> tables, int item) {
        List<Box> all = boxesIn(find(tables, "ipco"));
        ByteBuffer links = find(tables, "ipma");
        int versionAndFlags = links.getInt();
        for (int items = links.getInt(); items > 0; items--) {
            boolean wanted = itemIn(links, versionAndFlags >>> 24) == item;
            for (int left = links.get() & 0xff; left > 0; left--) {
                int ordinal = (versionAndFlags & 1) == 0 ? links.get() & 0x7f : links.getShort() & 0x7fff;
                if (wanted && ordinal > 0) {
                    properties.add(all.get(ordinal - 1));
                }
            }
        }
    }

    private static int firstTile(List<Box> meta, int grid) {
        ByteBuffer references = find(meta, "iref");
        int version = references.hasRemaining() ? references.getInt() >>> 24 : 0;
        for (Box reference : boxesIn(references)) {
            if (reference.type.equals("dimg")
                    && itemIn(reference.data, version) == grid
                    && reference.data.getShort() != 0) {
                return itemIn(reference.data, version);
            }
        }
        return NO_ITEM;
    }

    private static int itemIn(ByteBuffer data, int version) {
        return version == 0 ? data.getShort() & 0xffff : data.getInt();
    }

    /** Empty if there is no such box. */
    private static ByteBuffer find(List<Box> boxes, String type) {
        return boxes.stream()
                .filter(box -> box.type.equals(type))
                .map(box -> box.data.duplicate())
                .findFirst()
                .orElseGet(() -> ByteBuffer.allocate(0));
    }

    /** Each begins with its length and its name. A length of 1 is followed by the real one, and 0 takes the rest. */
    private static List<Box> boxesIn(ByteBuffer data) {
        List<Box> boxes = new ArrayList<>();
        while (data.remaining() >= 8) {
            int length = data.getInt();
            String type = nameIn(data);
            long size = length == 1 ? data.getLong() - 16 : length == 0 ? data.remaining() : length - 8L;
            if (size < 0 || size > data.remaining()) {
                break;
            }
            boxes.add(new Box(type, data.slice(data.position(), (int) size)));
            data.position(data.position() + (int) size);
        }
        return boxes;
    }

    private static String nameIn(ByteBuffer data) {
        byte[] name = new byte[4];
        data.get(name);
        return new String(name, StandardCharsets.ISO_8859_1);
    }
}
