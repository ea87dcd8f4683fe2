package dev.waylark.toolkit.internal.input;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.RelativeMotionEvent;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** The mutable objects behind the event interfaces. Each device reuses its own, except inside another's delivery. */
final class InputEvents {
    private InputEvents() {}

    static class Base implements InputEvent {
        final Reporter reporter;
        private @Nullable Surface surface;
        private long nanos;
        private int resolution;
        private int serial;
        private boolean synthetic;

        Base(Reporter reporter) {
            this.reporter = reporter;
        }

        /** Fills in what all events share, with the time of the seat's latest. */
        final void begin(Surface where, int eventSerial, boolean madeUp) {
            surface = where;
            serial = eventSerial;
            synthetic = madeUp;
            setTime(reporter.clock.nanos(), reporter.clock.resolution());
        }

        final void setTime(long timeNanos, int resolutionNanos) {
            nanos = timeNanos;
            resolution = resolutionNanos;
        }

        @Override
        public final Seat seat() {
            return reporter.seat();
        }

        @Override
        public final AppSurface surface() {
            return target().face();
        }

        final Surface target() {
            return requireNonNull(surface);
        }

        @Override
        public final long timeNanos() {
            return nanos;
        }

        @Override
        public final int timeResolutionNanos() {
            return resolution;
        }

        @Override
        public final int serial() {
            return serial;
        }

        @Override
        public final boolean isSynthetic() {
            return synthetic;
        }

        @Override
        public final int modifiers() {
            return reporter.modifiers();
        }

        String details() {
            return "on " + surface;
        }

        @Override
        public final String toString() {
            return details() + (synthetic ? ", synthetic" : "");
        }
    }

    static final class Key extends Base implements KeyEvent {
        int key;
        int keysym;
        String text = "";
        boolean repeat;

        Key(Reporter reporter) {
            super(reporter);
        }

        @Override
        public int key() {
            return key;
        }

        @Override
        public int keysym() {
            return keysym;
        }

        @Override
        public String text() {
            return text;
        }

        @Override
        public boolean isRepeat() {
            return repeat;
        }

        @Override
        String details() {
            return Keys.name(key)
                    + (keysym == 0 ? "" : ", keysym " + Keysyms.name(keysym))
                    + (modifiers() == 0 ? "" : ", with " + Modifiers.name(modifiers()))
                    + (repeat ? ", repeat" : "");
        }
    }

    static class Position extends Base implements PointerEvent {
        double x;
        double y;

        Position(Reporter reporter) {
            super(reporter);
        }

        @Override
        public final double x() {
            return x;
        }

        @Override
        public final double y() {
            return y;
        }

        @Override
        String details() {
            return "at " + x + ", " + y;
        }
    }

    static final class Button extends Position implements ButtonEvent {
        int button;

        Button(Reporter reporter) {
            super(reporter);
        }

        @Override
        public int button() {
            return button;
        }

        @Override
        String details() {
            return Buttons.name(button) + " " + super.details();
        }
    }

    static final class Relative extends Position implements RelativeMotionEvent {
        double deltaX;
        double deltaY;
        double rawDeltaX;
        double rawDeltaY;

        Relative(Reporter reporter) {
            super(reporter);
        }

        @Override
        public double deltaX() {
            return deltaX;
        }

        @Override
        public double deltaY() {
            return deltaY;
        }

        @Override
        public double rawDeltaX() {
            return rawDeltaX;
        }

        @Override
        public double rawDeltaY() {
            return rawDeltaY;
        }

        @Override
        String details() {
            return "by " + deltaX + ", " + deltaY + " (raw " + rawDeltaX + ", " + rawDeltaY + ")";
        }
    }
}
