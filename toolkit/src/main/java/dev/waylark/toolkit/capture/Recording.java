package dev.waylark.toolkit.capture;

import dev.waylark.Display;
import dev.waylark.protocol.extimagecapturesource.v1.ExtImageCaptureSourceV1;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a frame up to date. After a failure, or a change of the monitor, it starts a new copier: wlroots counts the
 * damage of a failed frame as delivered, so the old one would wait for the change after that.
 */
final class Recording implements Copier.Receiver, OutputListener {
    /** Each step of a resize that overtakes a frame fails it, so a few failures in a row mean nothing. */
    private static final int MOST_FAILURES = 50;

    final Scope scope = new Scope("ScreenCapture");
    final Listeners<ScreenCaptureListener> listeners = new Listeners<>();
    final @Nullable ExtImageCaptureSourceV1 source;
    private final CapturedFrame frame = new CapturedFrame();
    private final ScreenCapture face;
    private final Subject subject;
    private final boolean cursor;
    private final WlShm shm;
    private @Nullable Copier copier;
    private int failures;
    private boolean delivering;
    private boolean restartWanted;

    Recording(ScreenCapture face, Toolkit toolkit, Subject subject, boolean cursor) {
        Display display = toolkit.display();
        Extensions.requireUsable(subject.proxy(), display);
        this.face = face;
        this.subject = subject;
        this.cursor = cursor;
        source = subject.source(display);
        if (source != null) {
            scope.own(source);
        }
        shm = SharedShm.of(display);
        scope.endWith(shm);
        toolkit.addOutputListener(this);
        scope.onClose(() -> {
            toolkit.removeOutputListener(this);
            closeCopier();
        });
        restart();
    }

    @Override
    public void changed(Output output) {
        if (isOf(output)) {
            restartWanted = true;
            if (!delivering) {
                restart();
            }
        }
    }

    @Override
    public void removed(Output output) {
        if (isOf(output)) {
            stopped("it was unplugged");
        }
    }

    @Override
    public void copied(Copy copy) {
        failures = 0;
        PixelArea part = subject.part(copy.orientation().picture(copy.buffer()));
        if (part.isEmpty()) {
            stopped("the region lies outside it");
            return;
        }
        delivering = true;
        try {
            if (frame.update(copy, part, subject instanceof Subject.Screen)) {
                listeners.fire(ScreenCaptureListener::captured, frame);
            }
        } finally {
            delivering = false;
            if (restartWanted || isUnplugged()) {
                restart();
            } else if (copier != null) {
                copier.next();
            }
        }
    }

    @Override
    public void failed() {
        if (++failures > MOST_FAILURES) {
            stopped("the compositor fails every copy, as it does for a monitor that is switched off");
        } else {
            restart();
        }
    }

    @Override
    public void stopped(String reason) {
        if (!scope.isClosed()) {
            scope.close();
            String sentence = "Cannot capture " + subject + ": " + reason + ".";
            listeners.fire((listener, stream) -> listener.stopped(stream, sentence), face);
        }
    }

    private void restart() {
        restartWanted = false;
        closeCopier();
        frame.invalidate();
        if (isUnplugged()) {
            stopped("it was unplugged");
        } else if (scope.isClosed()) {
            return;
        } else if (source != null) {
            copier = new ExtCopier(shm, source, cursor, this);
        } else if (subject instanceof Subject.Screen screen) {
            copier = new WlrCopier(shm, screen.output(), cursor, this);
        }
    }

    private void closeCopier() {
        if (copier != null) {
            copier.close();
            copier = null;
        }
    }

    private boolean isOf(Output output) {
        return subject instanceof Subject.Screen screen && screen.output().equals(output);
    }

    /** A toolkit that closes takes its outputs with it, and tells no listener. */
    private boolean isUnplugged() {
        return subject instanceof Subject.Screen screen && screen.output().isRemoved();
    }
}
