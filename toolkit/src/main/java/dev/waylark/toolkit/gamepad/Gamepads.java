package dev.waylark.toolkit.gamepad;

import dev.waylark.EventQueue;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.gaminginput.v1.ZcrGamingInputV1;
import dev.waylark.protocol.gaminginput.v1.ZcrGamingSeatV1;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingInputV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingSeatV2;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.input.InputClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The gamepads of a seat, over gaming input v2 or else v1. Few compositors outside ChromeOS offer either.
 *
 * {@snippet :
 * Gamepads gamepads = Gamepads.open(seat);
 * while (running) {
 *     toolkit.poll();
 *     for (Gamepad pad : gamepads.gamepads()) {
 *         steer(pad.axis(GamepadAxes.LEFT_X), pad.isDown(GamepadButtons.SOUTH));
 *     }
 * }
 * }
 *
 * <p>Gamepads are announced by the dispatches that follow opening, so a listener added at once hears of all. This and
 * its gamepads are used on the thread that dispatches the seat's queue. It closes with its seat or display at the latest;
 * when the seat goes, listeners first hear that each gamepad was removed.
 */
public final class Gamepads implements AutoCloseable {
    final Listeners<GamepadListener> listeners = new Listeners<>();
    final InputClock clock = new InputClock();

    /** These include gamepads that are still being described. */
    private final List<Gamepad> all = new ArrayList<>();

    private final WaylandProxy gamingSeat;
    private final Scope scope = new Scope("Gamepads");
    private List<Gamepad> announced = List.of();

    private Gamepads(WlSeat seat, WaylandProxy gamingSeat) {
        this.gamingSeat = gamingSeat;
        scope.endWith(seat).onClose(this::end);
    }

    /**
     * Follows a seat's gamepads.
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

    /** {@return the protocol object, which this helper owns and listens to; nothing over v1} */
    public Optional<ZcrGamingSeatV2> zcrGamingSeatV2() {
        return gamingSeat instanceof ZcrGamingSeatV2 v2 ? Optional.of(v2) : Optional.empty();
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing over v2} */
    public Optional<ZcrGamingSeatV1> zcrGamingSeatV1() {
        return gamingSeat instanceof ZcrGamingSeatV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return whether this helper, its seat or its display is closed} */
    public boolean isClosed() {
        return scope.isClosed() || gamingSeat.isClosed();
    }

    /** Stops vibration and lets go of every gamepad, without telling listeners. Does nothing the second time. */
    @Override
    public void close() {
        listeners.clear();
        scope.close();
    }

    @Override
    public String toString() {
        return "Gamepads["
                + (isClosed()
                        ? "closed"
                        : announced.size() + " on " + gamingSeat.type().name()) + "]";
    }

    Gamepad add(WaylandProxy proxy) {
        all.add(new Gamepad(this, proxy));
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

    private void remove(Gamepad gamepad) {
        all.remove(gamepad);
        gamepad.disconnect();
        if (announced.contains(gamepad)) {
            announced =
                    announced.stream().filter(other -> !other.equals(gamepad)).toList();
            listeners.deliver(GamepadListener::gamepadRemoved, gamepad);
        }
    }

    private void end() {

        if (gamingSeat.display().isClosed()) {
            listeners.clear();
        }
        for (Gamepad gamepad : List.copyOf(all)) {
            gamepad.vibrator.silence();
            remove(gamepad);
        }
        gamingSeat.close();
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
