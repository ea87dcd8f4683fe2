package dev.waylark.toolkit.gamepad;

import static java.lang.System.Logger.Level.WARNING;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.evdev.DeviceInfo;
import dev.waylark.internal.evdev.InputDevice;
import dev.waylark.internal.evdev.InputDevice.Found;
import dev.waylark.internal.evdev.InputDevices;
import dev.waylark.internal.evdev.InputDevices.Node;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.loop.LoopHook;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Gamepads from the kernel's input devices. Another thread only wakes the loop. They are read on the dispatching
 * thread, so their state stands still between dispatches.
 */
final class KernelSource implements LoopHook {
    private static final int BTN_JOYSTICK = 0x120;
    private static final int BTN_THUMBR = 0x13e;

    /** From one device in one batch, so that a busy device and a slow listener cannot hold the loop. */
    private static final int MOST_EVENTS = 1024;

    final MappingStore mappings = new MappingStore();

    private final Gamepads owner;
    private final Loop loop;
    private final List<KernelGamepad> pads = new ArrayList<>();
    private final Set<String> refused = new HashSet<>();
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().name("waylark-vibration").daemon().factory());
    private @Nullable InputDevices devices;
    private volatile boolean unread;
    private boolean scanned;
    private boolean reading;

    KernelSource(Gamepads owner, Loop loop) {
        this.owner = owner;
        this.loop = loop;
        timer.setRemoveOnCancelPolicy(true);
    }

    void start() {
        loop.addHook(this);
        try {
            devices = new InputDevices(this::arrived);
            arrived();
        } catch (WaylandException unavailable) {
            warn("There will be no gamepads. " + unavailable.getMessage());
        }
    }

    @Override
    public long nextDeadlineNanos() {
        return unread && !reading ? System.nanoTime() : Waits.FOREVER;
    }

    /** A listener may dispatch. What arrives meanwhile waits until the frame that it is hearing is over. */
    @Override
    public void afterDispatch() {
        InputDevices open = devices;
        if (!unread || reading || open == null) {
            return;
        }
        unread = false;
        reading = true;
        try {
            // Input first, or a gamepad that has gone would lose its last frames.
            for (int i = 0; i < pads.size(); ) {
                i += read(pads.get(i)) ? 1 : 0;
            }
            if (!scanned) {
                scanned = true;
                open.scan().forEach(this::consider);
            }
            for (Node node = open.next(); node != null; node = open.next()) {
                consider(node);
            }
        } finally {
            reading = false;
        }
        owner.listeners.rethrow();
    }

    @Override
    public void loopClosed() {
        owner.close();
    }

    /** The gamepads close their own devices. */
    void close() {
        loop.removeHook(this);
        pads.clear();
        timer.shutdownNow();
        if (devices != null) {
            devices.close();
            devices = null;
        }
    }

    private void arrived() {
        unread = true;
        loop.wakeup();
    }

    /** False if the gamepad has gone. */
    private boolean read(KernelGamepad pad) {
        for (int i = 0; i < MOST_EVENTS; i++) {
            Found found = pad.read();
            if (found == Found.NOTHING) {
                return true;
            } else if (found == Found.END) {
                unplug(pad);
                return false;
            } else if (found == Found.FRAME) {
                loop.carry(1);
            }
        }
        arrived();
        return true;
    }

    private void consider(Node node) {
        KernelGamepad known = pads.stream()
                .filter(pad -> pad.path.equals(node.path()))
                .findFirst()
                .orElse(null);
        if (node.removed()) {
            refused.remove(node.path());
            if (known != null) {
                unplug(known);
            }
        } else if (known == null && devices != null) {
            try {
                plug(node.path(), devices.open(node.path()));
            } catch (AccessDeniedException denied) {
                refuse(
                        node,
                        node.path() + ": this user may not read it. Play in a session at the machine itself, add a"
                                + " udev rule with TAG+=\"uaccess\" for it, or join the group input.");
            } catch (IOException failure) {
                refuse(node, failure.getMessage());
            }
        }
    }

    private void plug(String path, InputDevice device) {
        DeviceInfo info = device.info();
        List<SdlBinding> bindings = mappings.find(info);
        // A gamepad's motion sensors are a device of their own, with the same numbers and no buttons.
        if (info.keys().stream().noneMatch(key -> bindings != null || (key >= BTN_JOYSTICK && key <= BTN_THUMBR))) {
            device.close();
            return;
        }
        KernelGamepad pad = new KernelGamepad(path, device, owner.add(device), bindings);
        pad.gamepad.motor = info.rumbles() ? new KernelMotor(device, timer) : null;
        pads.add(pad);
        loop.carry(1);
        owner.introduce(pad.gamepad);
        if (!pad.gamepad.isRemoved()) {
            pad.start();
        }
    }

    private void unplug(KernelGamepad pad) {
        pads.remove(pad);
        loop.carry(1);
        owner.remove(pad.gamepad);
    }

    /** It is tried again whenever udev reports a change. */
    private void refuse(Node node, @Nullable String reason) {
        if (node.joystick() && refused.add(node.path())) {
            warn("Cannot use the gamepad " + reason);
        }
    }

    private static void warn(String message) {
        System.getLogger("dev.waylark").log(WARNING, message);
    }
}
