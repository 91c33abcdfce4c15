package org.arboretum.codec;

import java.util.Map;

/** Writes a zip file without compression, where java.util.zip is not to be had. Paths must be ASCII. */
public final class StoredZip {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int DIRECTORY_HEADER = 0x02014b50;
    private static final int DIRECTORY_END = 0x06054b50;
    private static final int VERSION = 10;

    /** 1 January 2000, as MS-DOS wrote it. */
    private static final int DATE = (20 << 9) | (1 << 5) | 1;

    private static final int CRC_POLYNOMIAL = 0xedb88320;

    private StoredZip() {}

    public static byte[] of(Map<String, byte[]> files) {
        Bytes zip = new Bytes();
        Bytes directory = new Bytes();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            byte[] shared = sharedFields(path, file.getValue());
            directory.littleEndian32(DIRECTORY_HEADER).littleEndian16(VERSION).put(shared);
            directory.zeros(10).littleEndian32(zip.size()).ascii(path);
            zip.littleEndian32(LOCAL_HEADER).put(shared).ascii(path).put(file.getValue());
        }
        int directoryStart = zip.size();
        zip.put(directory.toArray()).littleEndian32(DIRECTORY_END).zeros(4);
        zip.littleEndian16(files.size()).littleEndian16(files.size());
        return zip.littleEndian32(directory.size(), directoryStart).zeros(2).toArray();
    }

    /** The fields that both headers have. The zeros are the flags, the method and the time of day. */
    private static byte[] sharedFields(String path, byte[] content) {
        Bytes fields = new Bytes().littleEndian16(VERSION).zeros(6).littleEndian16(DATE);
        fields.littleEndian32(checksum(content), content.length, content.length);
        return fields.littleEndian16(path.length()).zeros(2).toArray();
    }

    private static int checksum(byte[] content) {
        int crc = -1;
        for (byte next : content) {
            crc ^= next & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ (CRC_POLYNOMIAL & -(crc & 1));
            }
        }
        return ~crc;
    }
}
