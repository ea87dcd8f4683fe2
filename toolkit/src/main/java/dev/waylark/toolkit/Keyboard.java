package dev.waylark.toolkit;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.input.CodeSet;
import dev.waylark.toolkit.internal.input.KeyDecoder;
import dev.waylark.toolkit.internal.input.KeyRepeat;
import dev.waylark.toolkit.internal.input.Timestamps;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A seat's keyboard. Its keys are polled on the {@link Seat} or the {@link Input}, and heard by an {@link InputListener}.
 *
 * <p>It is for the dispatching thread. xkbcommon is loaded when a key is first decoded; if it is missing, that one call
 * or dispatch throws a {@link WaylandException} that names the package, and physical keys go on working.
 */
public final class Keyboard {
    final CodeSet held = new CodeSet();

    private final Seat seat;
    private final KeyDecoder decoder = new KeyDecoder();
    private final KeyRepeat repeat = new KeyRepeat();
    private final Timestamps timestamps;
    private final InputEvents.Key reused;
    private @Nullable WlKeyboard wlKeyboard;
    private @Nullable AppSurface focus;

    private int serial;
    private long pressNanos;
    private int pressResolution;

    Keyboard(Seat seat) {
        this.seat = seat;
        timestamps = new Timestamps(seat.clock);
        reused = new InputEvents.Key(seat);
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return seat;
    }

    /** {@return whether the seat has a keyboard now} */
    public boolean isPresent() {
        return wlKeyboard != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a keyboard} */
    public Optional<WlKeyboard> wlKeyboard() {
        return Optional.ofNullable(wlKeyboard);
    }

    /** {@return the surface that keys go to, or null if it is none of this toolkit's} */
    public @Nullable AppSurface focus() {
        return focus;
    }

    /** {@return the {@link Modifiers} in effect} */
    public int modifiers() {
        return decoder.modifiers();
    }

    /** {@return the names of the keymap's layouts, such as {@code German}; none without a keymap} */
    public List<String> layouts() {
        return decoder.layouts();
    }

    /** {@return the index in {@link #layouts()} of the one in use} */
    public int layout() {
        return decoder.layout();
    }

    /**
     * Tells what a key means in the layout in use, whatever modifiers are held. Shortcuts match on this.
     *
     * @param key one of {@link Keys}
     * @return the keysym, or 0
     */
    public int baseKeysym(int key) {
        return decoder.baseKeysym(key);
    }

    /**
     * Names a key as its user knows it, for a list of controls: {@link Keys#W} is {@code Z} on a French keyboard.
     *
     * @param key one of {@link Keys}
     * @return its character in upper case, else its keysym's name, else {@link Keys#name}
     */
    public String label(int key) {
        int keysym = baseKeysym(key);
        if (keysym == 0) {
            return Keys.name(key);
        }
        int character = Keysyms.codePoint(keysym);
        return character == ' ' || Character.isISOControl(character)
                ? Keysyms.name(keysym)
                : Character.toString(Character.toUpperCase(character));
    }

    /** {@return whether a dead key or a compose sequence waits for more keys} */
    public boolean isComposing() {
        return decoder.isComposing();
    }

    /** {@return how often a held key repeats each second; 0 if it does not, or the compositor sends the repeats} */
    public int repeatRate() {
        return repeat.rate();
    }

    /** {@return how long a key is held before it repeats} */
    public Duration repeatDelay() {
        return Duration.ofMillis(repeat.delayMillis());
    }

    @Override
    public String toString() {
        return "Keyboard[" + seat.name() + (isPresent() ? "" : ", absent") + (focus == null ? "" : ", on " + focus)
                + "]";
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present) {
        WlKeyboard old = wlKeyboard;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            wlKeyboard = seat.wlSeat().getKeyboard();
            wlKeyboard.setListener(new Events());
            ZwpInputTimestampsManagerV1 manager = seat.input.globals.timestamps();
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

    void tick() {
        // A compositor need not send a leave for a surface that is gone.
        if (focus != null && focus.isClosed()) {
            leave(true);
        }

        if (repeat.isActive()) {
            long now = System.nanoTime();
            for (long since = repeat.take(now); since >= 0 && focus != null; since = repeat.take(now)) {
                InputEvents.Key event = event(focus, repeat.key(), false);
                event.setTime(pressNanos + since, pressResolution);
                repeated(event);
            }
        }
    }

    private InputEvents.Key event(AppSurface surface, int key, boolean synthetic) {
        InputEvents.Key event = seat.input.delivery.isBusy() ? new InputEvents.Key(seat) : reused;
        event.begin(surface, serial, synthetic);
        event.key = key;
        event.keysym = seat.isLive() ? decoder.keysym(key) : 0;
        event.text = "";
        event.repeat = false;
        return event;
    }

    private void pressed(AppSurface surface, int key) {
        seat.ownTally().keysPressed.add(key);
        seat.sharedTally().keysPressed.add(key);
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
        seat.ownTally().type(event.text);
        seat.sharedTally().type(event.text);
        seat.fire(InputSignal.KEY_PRESSED, event);
        if (!event.text.isEmpty()) {
            seat.fire(InputSignal.TEXT_TYPED, event);
        }
    }

    private void release(AppSurface surface, int key, boolean synthetic) {
        if (held.remove(key)) {
            if (repeat.key() == key) {
                repeat.stop();
            }
            seat.ownTally().keysReleased.add(key);
            seat.sharedTally().keysReleased.add(key);
            seat.fire(InputSignal.KEY_RELEASED, event(surface, key, synthetic));
        }
    }

    private void leave(boolean synthetic) {
        AppSurface old = focus;
        focus = null;
        repeat.stop();
        decoder.cancelCompose();
        while (old != null && focus == null && !held.isEmpty()) {
            release(old, held.last(), true);
        }
        if (focus == null && decoder.releaseModifiers()) {
            seat.fire(InputSignal.MODIFIERS_CHANGED, this);
        }
        if (old != null) {
            fireFocus(InputSignal.KEYBOARD_LEFT, old, synthetic);
        }
    }

    private void fireFocus(InputSignal signal, AppSurface surface, boolean synthetic) {
        InputEvents.Base event = new InputEvents.Base(seat);
        event.begin(surface, serial, synthetic);
        seat.fire(signal, event);
    }

    private final class Events implements WlKeyboard.Listener {
        @Override
        public void keymap(WlKeyboard.KeymapFormat format, Fd fd, int size) {
            repeat.stop();
            decoder.setKeymap(format.value(), fd, size);
            seat.fire(InputSignal.LAYOUT_CHANGED, Keyboard.this);
        }

        @Override
        public void repeatInfo(int rate, int delay) {
            repeat.configure(rate, delay);
        }

        @Override
        public void enter(int enterSerial, @Nullable WlSurface wlSurface, ByteBuffer keys) {
            if (focus != null) {
                Keyboard.this.leave(true);
            }
            serial = enterSerial;
            seat.noteInput(serial);

            AppSurface surface = seat.toolkit().surfaceOf(wlSurface);
            if (surface != null) {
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

            Keyboard.this.leave(false);
        }

        @Override
        public void key(int keySerial, int time, int key, WlKeyboard.KeyState state) {
            timestamps.stamp(time);
            serial = keySerial;
            if (state.value() == WlKeyboard.KeyState.PRESSED_VALUE) {
                seat.notePress(serial);
            } else {
                seat.noteInput(serial);
            }

            AppSurface surface = focus;
            if (surface == null) {
                return;
            }
            if (state.value() == WlKeyboard.KeyState.RELEASED_VALUE) {
                release(surface, key, false);
            } else if (state.value() == WlKeyboard.KeyState.PRESSED_VALUE && held.add(key)) {
                pressed(surface, key);
            } else if (state.value() == WlKeyboard.KeyState.REPEATED_VALUE && held.contains(key)) {
                repeated(event(surface, key, false));
            }
        }

        @Override
        public void modifiers(int modifiersSerial, int depressed, int latched, int locked, int group) {
            boolean otherLayout = group != decoder.requestedLayout();
            if (decoder.setModifiers(depressed, latched, locked, group)) {
                seat.fire(InputSignal.MODIFIERS_CHANGED, Keyboard.this);
            }
            if (otherLayout) {
                seat.fire(InputSignal.LAYOUT_CHANGED, Keyboard.this);
            }
        }
    }
}
