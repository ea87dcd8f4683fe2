package dev.waylark.toolkit;

import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.toolkit.internal.input.KeyDecoder;
import dev.waylark.toolkit.internal.input.KeyboardDevice;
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
    private final KeyboardDevice device;
    private final KeyDecoder decoder;

    Keyboard(KeyboardDevice device) {
        this.device = device;
        this.decoder = device.decoder();
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return device.seat();
    }

    /** {@return whether the seat has a keyboard now} */
    public boolean isPresent() {
        return device.wlKeyboard() != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a keyboard} */
    public Optional<WlKeyboard> wlKeyboard() {
        return Optional.ofNullable(device.wlKeyboard());
    }

    /** {@return the surface that keys go to, or null if it is none of this toolkit's} */
    public @Nullable AppSurface focus() {
        return Faces.of(device.focus());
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
     * Tells what a key means in the layout in use, whatever modifiers are held. Shortcuts match on this. Under a
     * layout of another script, such as Russian, the keys that type mean what they do in the keymap's first Latin layout,
     * or else on a US keyboard, so that Control and {@code c} is always there.
     *
     * @param key one of {@link Keys}
     * @return the keysym, or 0
     */
    public int baseKeysym(int key) {
        return decoder.baseKeysym(key);
    }

    /**
     * Names a key as its user knows it, for a list of controls: {@link Keys#W} is {@code Z} on a French keyboard.
     * A key of the keypad has its digit, and a dead key its accent.
     *
     * @param key one of {@link Keys}
     * @return its character in upper case, else its keysym's name, else {@link Keys#name}
     */
    public String label(int key) {
        return decoder.label(key);
    }

    /** {@return whether a dead key or a compose sequence waits for more keys} */
    public boolean isComposing() {
        return decoder.isComposing();
    }

    /** {@return how often a held key repeats each second; 0 if it does not, or the compositor sends the repeats} */
    public int repeatRate() {
        return device.repeat().rate();
    }

    /** {@return how long a key is held before it repeats} */
    public Duration repeatDelay() {
        return Duration.ofMillis(device.repeat().delayMillis());
    }

    @Override
    public String toString() {
        return "Keyboard[" + seat().name() + (isPresent() ? "" : ", absent")
                + (focus() == null ? "" : ", on " + focus()) + "]";
    }
}
