package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The mutable objects behind the event interfaces. Each device reuses its own, except inside another's delivery. */
final class InputEvents {
    private InputEvents() {}

    static class Base implements InputEvent {
        final Seat seat;
        private @Nullable AppSurface surface;
        private long nanos;
        private int resolution;
        private int serial;
        private boolean synthetic;

        Base(Seat seat) {
            this.seat = seat;
        }

        /** Fills in what all events share, with the time of the seat's latest. */
        final void begin(AppSurface where, int eventSerial, boolean madeUp) {
            surface = where;
            serial = eventSerial;
            synthetic = madeUp;
            setTime(seat.clock.nanos(), seat.clock.resolution());
        }

        final void setTime(long timeNanos, int resolutionNanos) {
            nanos = timeNanos;
            resolution = resolutionNanos;
        }

        @Override
        public final Seat seat() {
            return seat;
        }

        @Override
        public final AppSurface surface() {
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
            return seat.keyboard().modifiers();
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

        Key(Seat seat) {
            super(seat);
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

        Position(Seat seat) {
            super(seat);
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

        Button(Seat seat) {
            super(seat);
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

        Relative(Seat seat) {
            super(seat);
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
