package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.input.InputSink;
import dev.waylark.toolkit.internal.input.Sinks;
import dev.waylark.toolkit.internal.settings.DesktopSettings;
import dev.waylark.toolkit.internal.shell.Framed;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** Takes the input of a frame's strips, for one pointer and one finger at a time, and lights up the buttons. */
final class FrameInput {
    private final Framed window;
    private final Strips strips;
    private final DesktopSettings settings;
    private final Contact pointer;
    private final Contact finger;
    private int fingerId;

    /** Null once the frame has closed. */
    private @Nullable Layout layout;

    FrameInput(Framed window, Strips strips, Sinks sinks, DesktopSettings settings) {
        this.window = window;
        this.strips = strips;
        this.settings = settings;
        pointer = new Contact(window, false);
        finger = new Contact(window, true);
        for (Strip strip : strips.all) {
            sinks.add(strip.wlSurface, new Sink(strip));
        }
    }

    /** It paints nothing, since the caller is about to. */
    void use(@Nullable Layout next) {
        layout = next;
        if (next != null) {
            pointer.lookAgain(next);
            finger.lookAgain(next);
        }
    }

    Part lit() {
        return leading().lit();
    }

    boolean isPressed() {
        return leading().isHeld() && lit() != Part.NOTHING;
    }

    long deadline() {
        return finger.menuDeadline();
    }

    void tick(long now) {
        if (deadline() != Waits.FOREVER && now - deadline() >= 0) {
            finger.longPress();
            respond();
        }
    }

    private Contact leading() {
        return finger.isHeld() ? finger : pointer;
    }

    private void respond() {
        if (layout != null && !window.surface().isClosed()) {
            strips.light(lit(), isPressed());
            strips.flush();
        }
    }

    private final class Sink implements InputSink {
        private final Strip strip;

        Sink(Strip strip) {
            this.strip = strip;
        }

        @Override
        public Surface owner() {
            return window.surface();
        }

        @Override
        public void keyboardEntered() {
            strip.keyboardEntered();
        }

        @Override
        public void keyboardLeft() {
            strip.keyboardLeft();
        }

        @Override
        public void pointerMoved(WlSeat seat, double x, double y) {
            if (pointer.accepts(seat)) {
                move(pointer, x, y);
                respond();
            }
        }

        @Override
        public Cursor cursorAt(double x, double y) {
            return pointer.isHeld() ? Cursor.DEFAULT : partAt(x, y).cursor();
        }

        @Override
        public void pointerLeft(WlSeat seat) {
            if (pointer.accepts(seat)) {
                pointer.leave();
                respond();
            }
        }

        @Override
        public void button(WlSeat seat, int serial, int millis, int button, boolean pressed) {
            if (!pointer.accepts(seat)) {
                return;
            }
            if (button == Buttons.LEFT && pressed) {
                pointer.press(seat, serial, millis, settings.current().doubleClickMillis);
            } else if (button == Buttons.LEFT) {
                pointer.release();
            } else if (button == Buttons.RIGHT && pressed && !pointer.isHeld()) {
                pointer.openMenu(seat, serial);
            }
            respond();
        }

        @Override
        public void touchDown(WlSeat seat, int serial, int millis, int id, double x, double y) {
            if (!finger.isHeld()) {
                fingerId = id;
                move(finger, x, y);
                finger.press(seat, serial, millis, settings.current().doubleClickMillis);
                respond();
            }
        }

        @Override
        public void touchMoved(WlSeat seat, int id, double x, double y) {
            if (isOurs(seat, id)) {
                move(finger, x, y);
                respond();
            }
        }

        @Override
        public void touchUp(WlSeat seat, int id, boolean cancelled) {
            if (isOurs(seat, id)) {
                if (cancelled) {
                    finger.leave();
                } else {
                    finger.release();
                }
                respond();
            }
        }

        private boolean isOurs(WlSeat seat, int id) {
            return finger.isHeld() && finger.accepts(seat) && id == fingerId;
        }

        private void move(Contact contact, double x, double y) {
            contact.move(partAt(x, y), x + strip.box.left(), y + strip.box.top());
        }

        private Part partAt(double x, double y) {
            return layout == null ? Part.NOTHING : layout.partAt(x + strip.box.left(), y + strip.box.top());
        }
    }
}
