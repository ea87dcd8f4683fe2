package dev.waylark.toolkit.capture;

import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has the compositor copy frames into one buffer, over either protocol. It asks for the first by itself, which comes
 * without waiting for a change.
 */
abstract sealed class Copier permits ExtCopier, WlrCopier {
    /** Hears one of these for each frame that was asked for. */
    interface Receiver {
        void copied(Copy copy);

        /** Another copier may do better. */
        void failed();

        void stopped(String reason);
    }

    final Receiver receiver;
    final List<PixelArea> damage = new ArrayList<>();
    private final WlShm shm;
    private @Nullable ShmBuffer buffer;
    private @Nullable PackedFormat packed;

    Copier(WlShm shm, Receiver receiver) {
        this.shm = shm;
        this.receiver = receiver;
    }

    /** Asks for the next frame that differs from the last. */
    abstract void next();

    void close() {
        if (buffer != null) {
            buffer.close();
        }
    }

    /** The buffer of the last frame if it fits, or else a new one. A stride of 0 is ours to choose. Null after a stop. */
    final @Nullable ShmBuffer bufferFor(WlShm.Format format, int width, int height, int stride) {
        if (buffer != null) {
            if (buffer.format().equals(format)
                    && buffer.width() == width
                    && buffer.height() == height
                    && (stride == 0 || buffer.stride() == stride)) {
                return buffer;
            }
            buffer.close();
            buffer = null;
        }
        packed = PackedFormat.of(format);
        if (packed == null) {
            receiver.stopped("the compositor offers only the format " + format + ", which is not RGB");
            return null;
        }
        try {
            if (stride != 0 && stride < (long) width * packed.bytes()) {
                throw new IllegalArgumentException(width + " pixels do not fit into a stride of " + stride);
            }
            buffer = stride == 0
                    ? ShmBuffer.create(shm, width, height, format)
                    : ShmBuffer.create(shm, width, height, stride, format);
        } catch (IllegalArgumentException impossible) {
            receiver.stopped("the compositor asks for a buffer that cannot be made: " + impossible.getMessage());
        }
        return buffer;
    }

    final void deliver(Orientation orientation, long timeNanos) {
        if (buffer == null || packed == null) {
            receiver.failed();
        } else {
            receiver.copied(new Copy(buffer, packed, orientation, damage, timeNanos));
        }
    }

    static long nanos(int secondsHigh, int secondsLow, int nanos) {
        return Extensions.join(secondsHigh, secondsLow) * 1_000_000_000 + nanos;
    }
}
