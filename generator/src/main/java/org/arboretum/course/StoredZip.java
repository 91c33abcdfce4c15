package org.arboretum.course;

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

    private final byte[] bytes;
    private int at;

    private StoredZip(int length) {
        bytes = new byte[length];
    }

    public static byte[] of(Map<String, byte[]> files) {
        int entriesLength = 0;
        int directoryLength = 0;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            entriesLength += 30 + file.getKey().length() + file.getValue().length;
            directoryLength += 46 + file.getKey().length();
        }
        StoredZip zip = new StoredZip(entriesLength + directoryLength + 22);
        StoredZip directory = new StoredZip(directoryLength);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            byte[] content = file.getValue();
            int checksum = checksum(content);
            directory.number(DIRECTORY_HEADER, 4).number(VERSION, 2).describe(path, content.length, checksum);
            directory.zeros(10).number(zip.at, 4).path(path);
            zip.number(LOCAL_HEADER, 4)
                    .describe(path, content.length, checksum)
                    .path(path)
                    .copy(content);
        }
        zip.copy(directory.bytes).number(DIRECTORY_END, 4).zeros(4);
        zip.number(files.size(), 2)
                .number(files.size(), 2)
                .number(directoryLength, 4)
                .number(entriesLength, 4);
        return zip.bytes;
    }

    /** The fields that both headers have. The zeros are the flags, the method and the time of day. */
    private StoredZip describe(String path, int length, int checksum) {
        number(VERSION, 2).zeros(6).number(DATE, 2).number(checksum, 4);
        return number(length, 4).number(length, 4).number(path.length(), 2).zeros(2);
    }

    private StoredZip number(int value, int size) {
        for (int i = 0; i < size; i++) {
            bytes[at++] = (byte) (value >> (8 * i));
        }
        return this;
    }

    private StoredZip zeros(int count) {
        at += count;
        return this;
    }

    private StoredZip path(String path) {
        for (int i = 0; i < path.length(); i++) {
            char letter = path.charAt(i);
            number(letter, 1);
        }
        return this;
    }

    private StoredZip copy(byte[] content) {
        System.arraycopy(content, 0, bytes, at, content.length);
        at += content.length;
        return this;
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
