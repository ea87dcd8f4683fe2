package dev.waylark.toolkit.capture;

import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wlrscreencopy.v1.ZwlrScreencopyFrameV1;
import dev.waylark.protocol.wlrscreencopy.v1.ZwlrScreencopyManagerV1;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.Output;
import org.jspecify.annotations.Nullable;

/** A run of frames from wlr-screencopy. */
final class WlrCopier extends Copier implements ZwlrScreencopyFrameV1.Listener {
    /** Our own, because the compositor keeps the damage for each binding. */
    private final ZwlrScreencopyManagerV1 manager;

    private final Output output;
    private final boolean cursor;
    private @Nullable ZwlrScreencopyFrameV1 frame;
    private @Nullable ShmBuffer current;
    private boolean copying;
    private boolean bottomRowFirst;

    WlrCopier(WlShm shm, Output output, boolean cursor, Receiver receiver) {
        super(shm, receiver);
        this.output = output;
        this.cursor = cursor;
        // Version 3 adds only GPU buffers, and with them the chance that shared memory is not offered.
        manager = shm.display().bind(ZwlrScreencopyManagerV1.INTERFACE, 2);
        next();
    }

    @Override
    void next() {
        damage.clear();
        copying = false;
        frame = manager.captureOutput(cursor ? 1 : 0, output.wlOutput());
        frame.setListener(this);
    }

    @Override
    void close() {
        closeFrame();
        manager.close();
        super.close();
    }

    @Override
    public void buffer(WlShm.Format format, int width, int height, int stride) {
        ShmBuffer buffer = copying ? null : bufferFor(format, width, height, stride);
        if (buffer != null && frame != null) {
            copying = true;
            if (buffer.equals(current) && frame.version() >= ZwlrScreencopyFrameV1.COPY_WITH_DAMAGE_SINCE) {
                frame.copyWithDamage(buffer.wlBuffer());
            } else {
                frame.copy(buffer.wlBuffer());
            }
            current = buffer;
        }
    }

    @Override
    public void flags(ZwlrScreencopyFrameV1.Flags flags) {
        bottomRowFirst = flags.contains(ZwlrScreencopyFrameV1.Flags.Y_INVERT);
    }

    @Override
    public void damage(int x, int y, int width, int height) {
        damage.add(new PixelArea(x, y, width, height));
    }

    @Override
    public void ready(int secondsHigh, int secondsLow, int nanos) {
        closeFrame();
        if (bottomRowFirst) {
            // The protocol does not say which way up the damage is then.
            damage.clear();
        }
        deliver(Orientation.of(output.transform(), bottomRowFirst), nanos(secondsHigh, secondsLow, nanos));
    }

    @Override
    public void failed() {
        receiver.failed();
    }

    private void closeFrame() {
        if (frame != null) {
            frame.close();
            frame = null;
        }
    }
}
