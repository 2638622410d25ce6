package org.crier.runtime.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/** The pixels of a PNG, JPEG or GIF picture, by its header. The picture itself is never decoded. */
public record PictureSize(int width, int height) {
    private static final int JPEG_START = 0xffd8;
    private static final Set<Integer> JPEG_FRAMES = Set.of(0xffc0, 0xffc1, 0xffc2);

    /** Empty for any other file. */
    public static Optional<PictureSize> of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        if (file.length < 24) {
            return Optional.empty();
        }
        if (start.equals("\u0089PNG")) {
            return Optional.of(new PictureSize(bytes.getInt(16), bytes.getInt(20)));
        }
        if (start.equals("GIF8")) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
            return Optional.of(new PictureSize(bytes.getChar(6), bytes.getChar(8)));
        }
        for (int at = 2; bytes.getChar(0) == JPEG_START && at + 9 <= file.length; at += 2 + bytes.getChar(at + 2)) {
            if (JPEG_FRAMES.contains((int) bytes.getChar(at))) {
                return Optional.of(new PictureSize(bytes.getChar(at + 7), bytes.getChar(at + 5)));
            }
        }
        return Optional.empty();
    }

    public int shorterSide() {
        return Math.min(width, height);
    }
}
