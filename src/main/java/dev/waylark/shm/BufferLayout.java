package dev.waylark.shm;

import dev.waylark.protocol.wayland.WlShm;
import java.util.List;
import java.util.Objects;

/**
 * Where the planes of a buffer lie. {@code wl_shm} carries one offset and one stride, so planes follow each other
 * without a gap, and their strides are in proportion to the first.
 */
final class BufferLayout {
    final int width;
    final int height;
    final WlShm.Format format;
    final int[] strides;

    /** Where each plane starts, and then the whole size. */
    final int[] offsets;

    BufferLayout(int width, int height, int stride, WlShm.Format format) {
        this.width = width;
        this.height = height;
        this.format = format;
        List<Plane> planes = planes(width, height, format);
        if (planes.isEmpty()) {
            // The one thing that libwayland-server checks of a format that it does not know.
            planes = List.of(new Plane(1, 1, 1, 1));
        }
        strides = new int[planes.size()];
        offsets = new int[planes.size() + 1];
        for (int i = 0; i < strides.length; i++) {
            Plane plane = planes.get(i);
            long planeStride = strideOf(plane, planes.getFirst(), stride);
            if (planeStride < plane.rowBytes(width) || stride < width) {
                throw new IllegalArgumentException("A stride of " + stride + " bytes does not fit " + this
                        + ". Leave it out, or use " + stride(width, planes) + ".");
            }
            strides[i] = checked(planeStride);
            offsets[i + 1] = checked(offsets[i] + planeStride * plane.rows(height));
        }
    }

    static BufferLayout of(int width, int height, WlShm.Format format) {
        List<Plane> planes = planes(width, height, format);
        if (planes.isEmpty()) {
            throw new IllegalArgumentException("The layout of " + format + " is not known. Give a stride.");
        }
        long stride = stride(width, planes);
        if (stride > Integer.MAX_VALUE) {
            throw tooLarge(width, height, format);
        }
        return new BufferLayout(width, height, (int) stride, format);
    }

    int size() {
        return offsets[strides.length];
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format;
    }

    /** The least stride that fits every plane and is a multiple of four, which pixman and OpenGL need. */
    private static long stride(int width, List<Plane> planes) {
        Plane first = planes.getFirst();
        // libwayland-server refuses a stride below the width, even where a pixel is less than a byte.
        long stride = Math.ceilDiv(Math.max(width, first.rowBytes(width)), 4) * 4;
        for (Plane plane : planes) {
            while (strideOf(plane, first, stride) < plane.rowBytes(width)
                    || strideOf(planes.getLast(), first, stride) < 0
                    || stride % first.bytes() != 0) {
                stride += 4;
            }
        }
        return stride;
    }

    /** A plane's stride, or -1 if it would not be a whole number of bytes. */
    private static long strideOf(Plane plane, Plane first, long stride) {
        long dividend = stride * plane.bytes() * first.samples();
        long divisor = (long) first.bytes() * plane.samples() * plane.across();
        return dividend % divisor == 0 ? dividend / divisor : -1;
    }

    private static List<Plane> planes(int width, int height, WlShm.Format format) {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("A buffer's size must be positive, but is " + width + "x" + height);
        }
        return Plane.of(Objects.requireNonNull(format, "format"));
    }

    private int checked(long bytes) {
        if (bytes > Integer.MAX_VALUE) {
            throw tooLarge(width, height, format);
        }
        return (int) bytes;
    }

    private static IllegalArgumentException tooLarge(int width, int height, WlShm.Format format) {
        return new IllegalArgumentException(
                "A " + width + "x" + height + " " + format + " buffer is beyond wl_shm's limit of 2 GiB");
    }
}
