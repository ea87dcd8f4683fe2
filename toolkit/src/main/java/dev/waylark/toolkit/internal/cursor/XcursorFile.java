package dev.waylark.toolkit.internal.cursor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the Xcursor format, in which themes keep each cursor at several sizes, each size with one frame or more. */
final class XcursorFile {
    /** The bytes {@code Xcur}. All numbers are little-endian. */
    private static final int MAGIC = 0x72756358;

    private static final int IMAGE = 0xfffd0002;
    private static final int FILE_HEADER_BYTES = 16;
    private static final int ENTRY_BYTES = 12;
    private static final int IMAGE_HEADER_BYTES = 36;

    static final int MOST_FRAMES = 256;
    static final int LONGEST_SIDE = 1024;

    /** Many entries may name one picture, so the file's own length bounds nothing. */
    static final int MOST_PIXELS = 1 << 24;

    private XcursorFile() {}

    /** The frames at the size nearest to the one wanted; none if the file is damaged or passes a limit. */
    static List<CursorImage> read(ByteBuffer bytes, int size) {
        ByteBuffer file = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        if (file.limit() < FILE_HEADER_BYTES || file.getInt(0) != MAGIC) {
            return List.of();
        }
        int table = file.getInt(4);
        int entries = file.getInt(12);
        if (table < FILE_HEADER_BYTES || entries < 0 || table + (long) entries * ENTRY_BYTES > file.limit()) {
            return List.of();
        }
        int end = table + entries * ENTRY_BYTES;
        long nearest = Long.MAX_VALUE / 2;
        for (int entry = table; entry < end; entry += ENTRY_BYTES) {
            long nominal = Integer.toUnsignedLong(file.getInt(entry + 4));
            if (file.getInt(entry) == IMAGE && Math.abs(nominal - size) < Math.abs(nearest - size)) {
                nearest = nominal;
            }
        }
        List<CursorImage> frames = new ArrayList<>();
        int pixels = 0;
        for (int entry = table; entry < end; entry += ENTRY_BYTES) {
            if (file.getInt(entry) == IMAGE && file.getInt(entry + 4) == (int) nearest) {
                CursorImage frame = image(file, file.getInt(entry + 8));
                pixels += frame == null ? 0 : frame.pixels().length;
                if (frame == null || frames.size() == MOST_FRAMES || pixels > MOST_PIXELS) {
                    return List.of();
                }
                frames.add(frame);
            }
        }
        return frames;
    }

    private static @Nullable CursorImage image(ByteBuffer file, int at) {
        if (at < 0 || at > file.limit() - IMAGE_HEADER_BYTES || file.getInt(at + 4) != IMAGE) {
            return null;
        }
        int width = file.getInt(at + 16);
        int height = file.getInt(at + 20);
        int hotspotX = file.getInt(at + 24);
        int hotspotY = file.getInt(at + 28);
        int start = at + IMAGE_HEADER_BYTES;
        if (!fits(width, hotspotX)
                || !fits(height, hotspotY)
                || width * height * Integer.BYTES > file.limit() - start) {
            return null;
        }
        int[] pixels = new int[width * height];
        file.position(start).asIntBuffer().get(pixels);
        return new CursorImage(width, height, hotspotX, hotspotY, Math.max(0, file.getInt(at + 32)), pixels);
    }

    private static boolean fits(int side, int hotspot) {
        return side > 0 && side <= LONGEST_SIDE && hotspot >= 0 && hotspot <= side;
    }
}
