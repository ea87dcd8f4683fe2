package dev.waylark.toolkit.internal.input;

import dev.waylark.Fd;
import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.surface.Surface;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A seat's keyboard, plugged in or not: its focus, held keys and repeats. */
public final class KeyboardDevice {
    private final Reporter reporter;
    private final KeyDecoder decoder;
    private final InputGlobals globals;
    private final Sinks sinks;
    private final Keyboard face;
    private final CodeSet held = new CodeSet();
    private final KeyRepeat repeat = new KeyRepeat();
    private final Timestamps timestamps;
    private final InputEvents.Key reused;
    private @Nullable WlKeyboard wlKeyboard;
    private @Nullable Surface focus;

    /** The sink whose surface has the keyboard on behalf of the focus. */
    private @Nullable InputSink holder;

    /**
     * A leave has come, and waits for the end of its batch. Weston 10 moves the keyboard between a window and its frame,
     * and the program is to hear nothing of that.
     */
    private boolean leaving;

    private int serial;
    private long pressNanos;
    private int pressResolution;

    KeyboardDevice(Reporter reporter, KeyDecoder decoder, InputGlobals globals, Sinks sinks, Seats.Naming naming) {
        this.reporter = reporter;
        this.decoder = decoder;
        this.globals = globals;
        this.sinks = sinks;
        timestamps = new Timestamps(reporter.clock);
        reused = new InputEvents.Key(reporter);
        face = naming.keyboard(this);
    }

    public Keyboard face() {
        return face;
    }

    public Seat seat() {
        return reporter.seat();
    }

    public @Nullable WlKeyboard wlKeyboard() {
        return wlKeyboard;
    }

    public @Nullable Surface focus() {
        return focus;
    }

    public boolean isDown(int key) {
        return held.contains(key);
    }

    public KeyDecoder decoder() {
        return decoder;
    }

    public KeyRepeat repeat() {
        return repeat;
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present) {
        WlKeyboard old = wlKeyboard;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            wlKeyboard = reporter.wlSeat().getKeyboard();
            wlKeyboard.setListener(new Events());
            ZwpInputTimestampsManagerV1 manager = globals.timestamps();
            if (manager != null) {
                timestamps.subscribe(manager.getKeyboardTimestamps(wlKeyboard));
            }
        } else {
            wlKeyboard = null;

            timestamps.unsubscribe();
            old.close();
            leave(true);
            decoder.close();
        }
        return true;
    }

    long deadline() {
        return repeat.isActive() ? repeat.due() : Long.MAX_VALUE;
    }

    void tick(long now) {
        finishLeaving();
        // A compositor need not send a leave for a surface that is gone.
        if (focus != null && focus.isClosed()) {
            leave(true);
        }

        if (repeat.isActive()) {
            for (long since = repeat.take(now); since >= 0 && focus != null; since = repeat.take(now)) {
                InputEvents.Key event = event(focus, repeat.key(), false);
                event.setTime(pressNanos + since, pressResolution);
                repeated(event);
            }
        }
    }

    private InputEvents.Key event(Surface surface, int key, boolean synthetic) {
        InputEvents.Key event = reporter.isNested() ? new InputEvents.Key(reporter) : reused;
        event.begin(surface, serial, synthetic);
        event.key = key;
        event.keysym = reporter.isLive() ? decoder.keysym(key) : 0;
        event.text = "";
        event.repeat = false;
        return event;
    }

    private void pressed(Surface surface, int key) {
        reporter.ownTally().keysPressed.add(key);
        reporter.sharedTally().keysPressed.add(key);
        InputEvents.Key event = event(surface, key, false);
        event.text = decoder.press(key);
        if (decoder.repeats(key)) {
            repeat.start(key, System.nanoTime());
            pressNanos = event.timeNanos();
            pressResolution = event.timeResolutionNanos();
        } else if (decoder.isComposing()) {
            repeat.stop();
        }
        typed(event);
    }

    private void repeated(InputEvents.Key event) {
        event.repeat = true;
        event.text = decoder.isComposing() ? "" : decoder.text(event.key);
        typed(event);
    }

    private void typed(InputEvents.Key event) {
        reporter.ownTally().type(event.text);
        reporter.sharedTally().type(event.text);
        reporter.fire(InputSignal.KEY_PRESSED, event);
        if (!event.text.isEmpty()) {
            reporter.fire(InputSignal.TEXT_TYPED, event);
        }
    }

    private void release(Surface surface, int key, boolean synthetic) {
        if (held.remove(key)) {
            if (repeat.key() == key) {
                repeat.stop();
            }
            reporter.ownTally().keysReleased.add(key);
            reporter.sharedTally().keysReleased.add(key);
            reporter.fire(InputSignal.KEY_RELEASED, event(surface, key, synthetic));
        }
    }

    private void finishLeaving() {
        if (leaving) {
            leave(false);
        }
    }

    private boolean holdsExactly(ByteBuffer keys) {
        boolean same = keys.remaining() == held.size() * Integer.BYTES;
        for (int i = keys.position(); same && i < keys.limit(); i += Integer.BYTES) {
            same = held.contains(keys.getInt(i));
        }
        return same;
    }

    private void setHolder(@Nullable InputSink next) {
        if (holder != null) {
            holder.keyboardLeft();
        }
        holder = next;
        if (next != null) {
            next.keyboardEntered();
        }
    }

    private void leave(boolean synthetic) {
        leaving = false;
        setHolder(null);
        Surface old = focus;
        focus = null;
        repeat.stop();
        decoder.cancelCompose();
        while (old != null && focus == null && !held.isEmpty()) {
            release(old, held.last(), true);
        }
        if (focus == null && decoder.releaseModifiers()) {
            reporter.fire(InputSignal.MODIFIERS_CHANGED, face);
        }
        if (old != null) {
            fireFocus(InputSignal.KEYBOARD_LEFT, old, synthetic);
        }
    }

    private void fireFocus(InputSignal signal, Surface surface, boolean synthetic) {
        InputEvents.Base event = new InputEvents.Base(reporter);
        event.begin(surface, serial, synthetic);
        reporter.fire(signal, event);
    }

    private final class Events implements WlKeyboard.Listener, Runnable {
        /** Stands in for {@link #tick} where the program dispatches the display itself. */
        @Override
        public void run() {
            finishLeaving();
        }

        @Override
        public void keymap(WlKeyboard.KeymapFormat format, Fd fd, int size) {
            repeat.stop();
            decoder.setKeymap(format.value(), fd, size);
            reporter.fire(InputSignal.LAYOUT_CHANGED, face);
        }

        @Override
        public void repeatInfo(int rate, int delay) {
            repeat.configure(rate, delay);
        }

        @Override
        public void enter(int enterSerial, @Nullable WlSurface wlSurface, ByteBuffer keys) {
            InputSink sink = sinks.sinkOf(wlSurface);
            boolean stays = leaving && Objects.equals(sinks.ownerOf(wlSurface), focus) && holdsExactly(keys);
            if (!stays && focus != null) {
                KeyboardDevice.this.leave(!leaving);
            }
            leaving = false;
            setHolder(sink);
            serial = enterSerial;
            reporter.serials.noteEnter(serial);

            Surface surface = sinks.ownerOf(wlSurface);
            if (surface != null && !stays) {
                surface.noteMapped();
                focus = surface;
                while (keys.remaining() >= Integer.BYTES) {
                    held.add(keys.getInt());
                }
                fireFocus(InputSignal.KEYBOARD_ENTERED, surface, false);
            }
        }

        @Override
        public void leave(int leaveSerial, @Nullable WlSurface wlSurface) {
            serial = leaveSerial;

            if (focus != null && sinks.hasSinkFor(focus)) {
                leaving = true;
                focus.wlSurface().display().execute(this);
            } else {
                KeyboardDevice.this.leave(false);
            }
        }

        @Override
        public void key(int keySerial, int time, int key, WlKeyboard.KeyState state) {
            finishLeaving();
            timestamps.stamp(time);
            serial = keySerial;
            if (state.value() == WlKeyboard.KeyState.PRESSED_VALUE) {
                reporter.serials.notePress(serial);
            } else {
                reporter.serials.noteInput(serial);
            }

            Surface surface = focus;
            if (surface == null) {
                return;
            }
            if (state.value() == WlKeyboard.KeyState.RELEASED_VALUE) {
                release(surface, key, false);
            } else if (state.value() == WlKeyboard.KeyState.PRESSED_VALUE && !surface.isBlocked() && held.add(key)) {
                pressed(surface, key);
            } else if (state.value() == WlKeyboard.KeyState.REPEATED_VALUE && held.contains(key)) {
                repeated(event(surface, key, false));
            }
        }

        @Override
        public void modifiers(int modifiersSerial, int depressed, int latched, int locked, int group) {
            finishLeaving();
            boolean otherLayout = group != decoder.requestedLayout();
            if (decoder.setModifiers(depressed, latched, locked, group)) {
                reporter.fire(InputSignal.MODIFIERS_CHANGED, face);
            }
            if (otherLayout) {
                reporter.fire(InputSignal.LAYOUT_CHANGED, face);
            }
        }
    }
}
