package dev.waylark.toolkit.gamepad;

import dev.waylark.EventQueue;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.evdev.InputDevice;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.protocol.gaminginput.v1.ZcrGamingInputV1;
import dev.waylark.protocol.gaminginput.v1.ZcrGamingSeatV1;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingInputV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingSeatV2;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Loops;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.input.InputClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gamepads that are plugged in. They come from the kernel's input devices on a Linux desktop, and from the compositor
 * on ChromeOS, over gaming input v2 or else v1.
 *
 * {@snippet :
 * Gamepads gamepads = Gamepads.open(toolkit);
 * while (running) {
 *     toolkit.poll();
 *     for (Gamepad pad : gamepads.gamepads()) {
 *         steer(pad.axis(GamepadAxes.LEFT_X), pad.isDown(GamepadButtons.SOUTH));
 *     }
 * }
 * }
 *
 * <p>Gamepads are announced by the dispatches that follow opening, so a listener added at once hears of all. This and
 * its gamepads are used on the thread that dispatches the seat's queue. It closes with its toolkit, seat or display at
 * the latest; when the seat goes, listeners first hear that each gamepad was removed.
 */
public final class Gamepads implements AutoCloseable {
    final Listeners<GamepadListener> listeners = new Listeners<>();
    final InputClock clock = new InputClock();

    /** These include gamepads that are still being described. */
    private final List<Gamepad> all = new ArrayList<>();

    /** One of these two is where they come from. */
    private final @Nullable WaylandProxy gamingSeat;

    private final @Nullable KernelSource kernel;
    private final Scope scope = new Scope("Gamepads");
    private List<Gamepad> announced = List.of();

    private Gamepads(WlSeat seat, WaylandProxy gamingSeat) {
        this.gamingSeat = gamingSeat;
        kernel = null;
        scope.endWith(seat).onClose(this::end);
    }

    private Gamepads(Toolkit toolkit) {
        gamingSeat = null;
        kernel = new KernelSource(this, Loops.of(toolkit));
        scope.onClose(this::end);
        kernel.start();
    }

    /**
     * Follows the gamepads of whichever source this machine has: the compositor's for the first seat if it offers any
     * protocol for them, and otherwise the kernel's. The toolkit's loop methods deliver their input, and wake for it.
     *
     * <p>The kernel's input comes whichever window has the focus. A device that this user may not read is left out, and
     * without libudev or libevdev all are; a warning in the log then names the mend.
     *
     * @param toolkit the toolkit
     * @return the helper, which the caller may close
     * @throws IllegalStateException if the toolkit is closed
     */
    public static Gamepads open(Toolkit toolkit) {
        if (toolkit.isClosed()) {
            throw new IllegalStateException("Cannot open the gamepads: the toolkit is closed."
                    + PromptHook.of(toolkit.display()).adviseWhenClosed());
        }
        return toolkit.seats().stream().findFirst().flatMap(Gamepads::tryOpen).orElseGet(() -> new Gamepads(toolkit));
    }

    /**
     * Follows the gamepads that the compositor gives one seat. Few compositors outside ChromeOS give any.
     *
     * @param seat the seat
     * @return the helper, which the caller may close
     * @throws MissingGlobalException if the compositor lacks the protocol
     * @throws IllegalStateException if the seat is gone
     */
    public static Gamepads open(Seat seat) {
        return open(seat.wlSeat());
    }

    /**
     * As {@link #open(Seat)}, without a toolkit.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, which the caller may close
     */
    public static Gamepads open(WlSeat seat) {
        return tryOpen(seat)
                .orElseThrow(() ->
                        Extensions.missing("gamepad input", ZcrGamingInputV2.INTERFACE, ZcrGamingInputV1.INTERFACE));
    }

    /**
     * As {@link #open(Seat)}, for a program that can do without.
     *
     * @param seat the seat
     * @return the helper, or nothing if the compositor lacks the protocol
     */
    public static Optional<Gamepads> tryOpen(Seat seat) {
        return tryOpen(seat.wlSeat());
    }

    /**
     * As {@link #tryOpen(Seat)}, without a toolkit.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, or nothing if the compositor lacks the protocol
     */
    public static Optional<Gamepads> tryOpen(WlSeat seat) {
        EventQueue queue = Extensions.requireOpen(seat, "seat").queue();
        return queue.tryBind(ZcrGamingInputV2.INTERFACE, 3)
                .map(input -> open(seat, input))
                .or(() -> queue.tryBind(ZcrGamingInputV1.INTERFACE, 1).map(input -> open(seat, input)));
    }

    /** {@return an unmodifiable snapshot of the gamepads, oldest first; the same list until one comes or goes} */
    public List<Gamepad> gamepads() {
        return announced;
    }

    /**
     * Teaches it the layouts of more of the kernel's devices. They hold for the gamepads that are announced from now on,
     * so add them before the first dispatch. The user's own, in {@code SDL_GAMECONTROLLERCONFIG} and in the file that
     * {@code SDL_GAMECONTROLLERCONFIG_FILE} names, outrank them. A compositor's gamepads take none.
     *
     * @param mappings lines in SDL's format, as in {@code gamecontrollerdb.txt}; one that makes no sense is logged and
     *     left out
     */
    public void addMappings(String mappings) {
        Objects.requireNonNull(mappings, "mappings");
        if (kernel != null) {
            kernel.mappings.add(mappings);
        }
    }

    /**
     * Follows the gamepads from now on.
     *
     * @param listener joins any others
     */
    public void addListener(GamepadListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the gamepads.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(GamepadListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing except over v2} */
    public Optional<ZcrGamingSeatV2> zcrGamingSeatV2() {
        return gamingSeat instanceof ZcrGamingSeatV2 v2 ? Optional.of(v2) : Optional.empty();
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing except over v1} */
    public Optional<ZcrGamingSeatV1> zcrGamingSeatV1() {
        return gamingSeat instanceof ZcrGamingSeatV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return whether this helper, or what it was opened on, is closed} */
    public boolean isClosed() {
        return scope.isClosed() || (gamingSeat != null && gamingSeat.isClosed());
    }

    /** Stops vibration and lets go of every gamepad, without telling listeners. Does nothing the second time. */
    @Override
    public void close() {
        listeners.clear();
        scope.close();
    }

    @Override
    public String toString() {
        String source = gamingSeat == null ? "evdev" : gamingSeat.type().name();
        return "Gamepads[" + (isClosed() ? "closed" : announced.size() + " on " + source) + "]";
    }

    Gamepad add(WaylandProxy proxy) {
        all.add(new Gamepad(this, proxy, null));
        return all.getLast();
    }

    Gamepad add(InputDevice device) {
        all.add(new Gamepad(this, null, device));
        return all.getLast();
    }

    void announce(Gamepad gamepad) {
        introduce(gamepad);
        listeners.rethrow();
    }

    /** As {@link #announce}, within a step that throws what listeners threw when it ends. */
    void introduce(Gamepad gamepad) {
        if (!announced.contains(gamepad)) {
            announced = Stream.concat(announced.stream(), Stream.of(gamepad)).toList();
            listeners.deliver(GamepadListener::gamepadAdded, gamepad);
        }
    }

    void unplug(Gamepad gamepad) {
        remove(gamepad);
        listeners.rethrow();
    }

    /** As {@link #unplug}, within a step that throws what listeners threw when it ends. */
    void remove(Gamepad gamepad) {
        all.remove(gamepad);
        gamepad.disconnect();
        if (announced.contains(gamepad)) {
            announced =
                    announced.stream().filter(other -> !other.equals(gamepad)).toList();
            listeners.deliver(GamepadListener::gamepadRemoved, gamepad);
        }
    }

    private void end() {
        if (gamingSeat != null && gamingSeat.display().isClosed()) {
            listeners.clear();
        }
        for (Gamepad gamepad : List.copyOf(all)) {
            if (gamepad.motor != null) {
                gamepad.motor.silence();
            }
            remove(gamepad);
        }
        if (gamingSeat != null) {
            gamingSeat.close();
        }
        if (kernel != null) {
            kernel.close();
        }
        listeners.rethrow();
    }

    private static Gamepads open(WlSeat seat, ZcrGamingInputV2 input) {
        try (input) {
            ZcrGamingSeatV2 gamingSeat = input.getGamingSeat(seat);
            Gamepads gamepads = new Gamepads(seat, gamingSeat);
            gamingSeat.setListener(new GamepadReader.Arrivals(gamepads));
            return gamepads;
        }
    }

    private static Gamepads open(WlSeat seat, ZcrGamingInputV1 input) {
        try (input) {
            ZcrGamingSeatV1 gamingSeat = input.getGamingSeat(seat);
            Gamepads gamepads = new Gamepads(seat, gamingSeat);
            gamingSeat.setListener(new GamepadReader.Arrivals(gamepads));
            return gamepads;
        }
    }
}
