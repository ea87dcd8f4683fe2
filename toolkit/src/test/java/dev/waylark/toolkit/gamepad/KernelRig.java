package dev.waylark.toolkit.gamepad;

import dev.waylark.Display;
import dev.waylark.rigs.MockPad;
import dev.waylark.rigs.PadModel;
import dev.waylark.rigs.Umockdev;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Toolkit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** A toolkit that follows mock devices, with a line for each thing that it hears or logs. */
final class KernelRig implements GamepadListener {
    final List<String> heard = new ArrayList<>();
    final List<String> logged = new ArrayList<>();
    final Toolkit toolkit;
    final Gamepads gamepads;
    int frames;

    private final Umockdev machine;
    private final List<MockPad> plugged = new ArrayList<>();
    private final Logger log = Logger.getLogger("dev.waylark");
    private final Handler logHandler = new Handler() {
        @Override
        public void publish(LogRecord line) {
            logged.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    KernelRig(Umockdev machine, String socket) {
        this.machine = machine;
        log.addHandler(logHandler);
        toolkit = Toolkit.on(Display.connect(socket));
        gamepads = Gamepads.open(toolkit);
        gamepads.addListener(this);
    }

    MockPad plug(PadModel model) {
        plugged.add(machine.plug(model));
        return plugged.getLast();
    }

    MockPad plugLabelled(PadModel model, String... labels) {
        plugged.add(machine.plug(model, labels));
        return plugged.getLast();
    }

    void unplug(MockPad device) {
        plugged.remove(device);
        device.unplug();
    }

    /** Waits until there are this many, and gives the newest. */
    Gamepad awaitPads(int count) {
        until(() -> gamepads.gamepads().size() == count);
        return count == 0 ? null : gamepads.gamepads().getLast();
    }

    /** Ends a device's frame, and gives what was heard of it. */
    List<String> report(MockPad device) {
        device.report();
        return nextFrame();
    }

    List<String> nextFrame() {
        heard.clear();
        int before = frames;
        until(() -> frames > before);
        return List.copyOf(heard);
    }

    /** Input that does not wake the dispatch uses up all the patience, and so fails. */
    void until(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            toolkit.dispatch(Eventually.PATIENCE);
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(Eventually.PATIENCE) >= 0) {
                throw new AssertionError("gave up, having heard " + heard + " and logged " + logged);
            }
        }
    }

    void close() {
        log.removeHandler(logHandler);
        toolkit.display().close();
        plugged.forEach(MockPad::unplug);
    }

    @Override
    public void gamepadAdded(Gamepad pad) {
        heard.add("added");
    }

    @Override
    public void gamepadRemoved(Gamepad pad) {
        heard.add("removed");
    }

    @Override
    public void axisMoved(GamepadEvent event) {
        note("", event);
    }

    @Override
    public void buttonPressed(GamepadEvent event) {
        note("+", event);
    }

    @Override
    public void buttonReleased(GamepadEvent event) {
        note("-", event);
    }

    @Override
    public void gamepadFrame(Gamepad pad) {
        frames++;
    }

    private void note(String sign, GamepadEvent event) {
        heard.add(sign + event.toString().replaceAll("GamepadEvent\\[(.*)]", "$1"));
    }
}
