package dev.waylark.toolkit.capture;

import dev.waylark.protocol.extimagecapturesource.v1.ExtImageCaptureSourceV1;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureFrameV1;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureFrameV1.FailureReason;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureManagerV1;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureManagerV1.Options;
import dev.waylark.protocol.extimagecopycapture.v1.ExtImageCopyCaptureSessionV1;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.shm.ShmBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One session of ext-image-copy-capture. */
final class ExtCopier extends Copier
        implements ExtImageCopyCaptureSessionV1.Listener, ExtImageCopyCaptureFrameV1.Listener {
    private final ExtImageCopyCaptureSessionV1 session;
    private final List<WlShm.Format> offered = new ArrayList<>();
    private int offeredWidth;
    private int offeredHeight;
    private @Nullable Shape shape;
    private @Nullable ExtImageCopyCaptureFrameV1 frame;

    /** The buffer that holds the last frame, of which the compositor need copy only what has changed. */
    private @Nullable ShmBuffer current;

    private WlOutput.Transform transform = WlOutput.Transform.NORMAL;
    private long timeNanos;

    private record Shape(WlShm.Format format, int width, int height) {}

    ExtCopier(WlShm shm, ExtImageCaptureSourceV1 source, boolean cursor, Receiver receiver) {
        super(shm, receiver);
        try (var manager = shm.display().bind(ExtImageCopyCaptureManagerV1.INTERFACE, 1)) {
            session = manager.createSession(source, cursor ? Options.PAINT_CURSORS : Options.of(0));
        }
        session.setListener(this);
    }

    @Override
    void next() {
        ShmBuffer buffer = shape == null ? null : bufferFor(shape.format, shape.width, shape.height, 0);
        if (buffer != null) {
            damage.clear();
            frame = session.createFrame();
            frame.setListener(this);
            frame.attachBuffer(buffer.wlBuffer());
            if (!buffer.equals(current)) {
                frame.damageBuffer(0, 0, buffer.width(), buffer.height());
            }
            frame.capture();
            current = buffer;
        }
    }

    @Override
    void close() {
        closeFrame();
        session.close();
        super.close();
    }

    @Override
    public void bufferSize(int width, int height) {
        offeredWidth = width;
        offeredHeight = height;
    }

    @Override
    public void shmFormat(WlShm.Format format) {
        offered.add(format);
    }

    @Override
    public void done() {
        Optional<WlShm.Format> best = offered.stream().min(Comparator.comparingInt(ExtCopier::rank));
        offered.clear();
        if (best.isEmpty()) {
            receiver.stopped("the compositor does not copy into shared memory");
            return;
        }
        // A frame that is under way fails by itself if it no longer fits.
        boolean first = shape == null;
        shape = new Shape(best.get(), offeredWidth, offeredHeight);
        if (first) {
            next();
        }
    }

    @Override
    public void stopped() {
        receiver.stopped("it is gone, or the compositor does not allow it");
    }

    @Override
    public void transform(WlOutput.Transform applied) {
        transform = applied;
    }

    @Override
    public void damage(int x, int y, int width, int height) {
        damage.add(new PixelArea(x, y, width, height));
    }

    @Override
    public void presentationTime(int secondsHigh, int secondsLow, int nanos) {
        timeNanos = nanos(secondsHigh, secondsLow, nanos);
    }

    @Override
    public void ready() {
        closeFrame();
        deliver(Orientation.of(transform, false), timeNanos);
    }

    @Override
    public void failed(FailureReason reason) {
        if (reason.equals(FailureReason.STOPPED)) {
            stopped();
        } else {
            receiver.failed();
        }
    }

    private void closeFrame() {
        if (frame != null) {
            frame.close();
            frame = null;
        }
    }

    /** Lowest is best: what needs no conversion, then what loses nothing, then what can be read at all. */
    private static int rank(WlShm.Format format) {
        PackedFormat packed = PackedFormat.of(format);
        if (packed == null) {
            return 4;
        }
        if (format.equals(WlShm.Format.ARGB8888)) {
            return 0;
        }
        return format.equals(WlShm.Format.XRGB8888) ? 1 : packed.bytes() >= 3 ? 2 : 3;
    }
}
