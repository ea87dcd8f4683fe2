package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletV2;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a tool's events: its description first, and then frames, each of which becomes one sample. */
final class ToolSampler implements ZwpTabletToolV2.Listener {
    static final double FULL_SCALE = 65535;

    final ToolState sample;

    private final ToolState next;
    private final Tablets owner;
    private final TabletTool tool;

    ToolSampler(Tablets owner, TabletTool tool) {
        this.owner = owner;
        this.tool = tool;
        sample = new ToolState(tool);
        next = new ToolState(tool);
    }

    static double fraction(int unsigned) {
        return Math.min(1, Integer.toUnsignedLong(unsigned) / FULL_SCALE);
    }

    void tabletRemoved(Tablet tablet) {
        if (tablet.equals(next.tablet)) {
            abandon();
        }
    }

    /** Drops half a frame, and ends what the program has seen begin. */
    void abandon() {
        tool.cursor.left();
        next.copy(sample);
        next.beginFrame();
        if (next.near) {
            next.leave();
            next.synthetic = true;
            publish();
        }
    }

    @Override
    public void type(ZwpTabletToolV2.Type type) {
        tool.type = type;
    }

    @Override
    public void hardwareSerial(int high, int low) {
        tool.hardwareSerial = OptionalLong.of(Extensions.join(high, low));
    }

    @Override
    public void hardwareIdWacom(int high, int low) {
        tool.wacomId = OptionalLong.of(Extensions.join(high, low));
    }

    @Override
    public void capability(ZwpTabletToolV2.Capability capability) {
        tool.capabilities.add(capability);
    }

    @Override
    public void done() {
        if (!tool.announced) {
            tool.announced = true;
            owner.listeners.fire(TabletListener::toolAdded, tool);
        }
    }

    @Override
    public void removed() {
        tool.remove();
        owner.listeners.rethrow();
    }

    @Override
    public void proximityIn(int serial, @Nullable ZwpTabletV2 tablet, @Nullable WlSurface surface) {
        // A sample has one surface, so a frame that changes surface becomes two.
        proximityOut();
        if (next.left) {
            publish();
        }
        next.tablet = owner.find(tablet);
        next.surface = surface;
        next.appSurface = owner.surfaceOf(surface);
        next.serial = serial;
        next.near = true;
        next.entered = true;
        tool.cursor.entered(serial);
        owner.listeners.rethrow();
    }

    @Override
    public void proximityOut() {
        tool.cursor.left();
        if (next.near) {
            next.leave();
        }
    }

    @Override
    public void down(int serial) {
        if (next.near && !next.down) {
            next.serial = serial;
            next.down = true;
            next.wentDown = true;
        }
    }

    @Override
    public void up() {
        next.wentUp |= next.down;
        next.down = false;
    }

    @Override
    public void motion(double x, double y) {
        next.x = x;
        next.y = y;
    }

    @Override
    public void pressure(int pressure) {
        next.pressure = next.near ? fraction(pressure) : 0;
    }

    @Override
    public void distance(int distance) {
        next.distance = fraction(distance);
    }

    @Override
    public void tilt(double tiltX, double tiltY) {
        next.tiltX = tiltX;
        next.tiltY = tiltY;
    }

    @Override
    public void rotation(double degrees) {
        next.rotation = degrees;
    }

    @Override
    public void slider(int position) {
        next.slider = Math.clamp(position / FULL_SCALE, -1, 1);
    }

    @Override
    public void wheel(double degrees, int clicks) {
        next.wheelDegrees += degrees;
        next.wheelClicks += clicks;
    }

    @Override
    public void button(int serial, int button, ZwpTabletToolV2.ButtonState state) {
        next.serial = serial;
        if (state.value() != ZwpTabletToolV2.ButtonState.PRESSED_VALUE) {
            if (next.held.remove(button)) {
                next.released.add(button);
            }
        } else if (next.near && next.held.add(button)) {
            next.pressed.add(button);
        }
    }

    @Override
    public void frame(int time) {
        owner.clock.setMillis(time);
        if (next.near || next.left) {
            publish();
            owner.listeners.rethrow();
        } else {
            next.beginFrame();
        }
    }

    private void publish() {
        sample.copy(next);
        sample.timeNanos = owner.clock.nanos();
        next.beginFrame();
        owner.listeners.deliver(TabletListener::toolSampled, sample);
    }
}
