package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.internal.input.CodeSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A tool's state. One gathers the frame under way, and another shows the last whole one. */
final class ToolState implements ToolSample {
    final CodeSet held = new CodeSet();
    final CodeSet pressed = new CodeSet();
    final CodeSet released = new CodeSet();

    @Nullable
    Tablet tablet;

    @Nullable
    WlSurface surface;

    @Nullable
    AppSurface appSurface;

    long timeNanos;
    int serial;
    boolean near;
    boolean down;
    boolean entered;
    boolean left;
    boolean wentDown;
    boolean wentUp;
    boolean synthetic;
    double x;
    double y;
    double pressure;
    double distance;
    double tiltX;
    double tiltY;
    double rotation;
    double slider;
    double wheelDegrees;
    int wheelClicks;

    private final TabletTool tool;

    ToolState(TabletTool tool) {
        this.tool = tool;
    }

    void copy(ToolState from) {
        copy(from.held, held);
        copy(from.pressed, pressed);
        copy(from.released, released);
        tablet = from.tablet;
        surface = from.surface;
        appSurface = from.appSurface;
        serial = from.serial;
        near = from.near;
        down = from.down;
        entered = from.entered;
        left = from.left;
        wentDown = from.wentDown;
        wentUp = from.wentUp;
        synthetic = from.synthetic;
        x = from.x;
        y = from.y;
        pressure = from.pressure;
        distance = from.distance;
        tiltX = from.tiltX;
        tiltY = from.tiltY;
        rotation = from.rotation;
        slider = from.slider;
        wheelDegrees = from.wheelDegrees;
        wheelClicks = from.wheelClicks;
    }

    /** Forgets what belongs to one frame only. */
    void beginFrame() {
        pressed.clear();
        released.clear();
        entered = false;
        left = false;
        wentDown = false;
        wentUp = false;
        synthetic = false;
        wheelDegrees = 0;
        wheelClicks = 0;
    }

    /** A compositor need not release what is held when the tool only moves on to another surface. */
    void leave() {
        synthetic |= down || !held.isEmpty();
        wentUp |= down;
        released.addAll(held);
        held.clear();
        down = false;
        near = false;
        left = true;
        pressure = 0;
    }

    @Override
    public TabletTool tool() {
        return tool;
    }

    @Override
    public @Nullable Tablet tablet() {
        return tablet;
    }

    @Override
    public @Nullable AppSurface surface() {
        return appSurface;
    }

    @Override
    public @Nullable WlSurface wlSurface() {
        return surface;
    }

    @Override
    public long timeNanos() {
        return timeNanos;
    }

    @Override
    public boolean isSynthetic() {
        return synthetic;
    }

    @Override
    public int serial() {
        return serial;
    }

    @Override
    public boolean isInProximity() {
        return near;
    }

    @Override
    public boolean entered() {
        return entered;
    }

    @Override
    public boolean left() {
        return left;
    }

    @Override
    public boolean isDown() {
        return down;
    }

    @Override
    public boolean wentDown() {
        return wentDown;
    }

    @Override
    public boolean wentUp() {
        return wentUp;
    }

    @Override
    public double x() {
        return x;
    }

    @Override
    public double y() {
        return y;
    }

    @Override
    public double pressure() {
        return pressure;
    }

    @Override
    public double distance() {
        return distance;
    }

    @Override
    public double tiltX() {
        return tiltX;
    }

    @Override
    public double tiltY() {
        return tiltY;
    }

    @Override
    public double rotation() {
        return rotation;
    }

    @Override
    public double slider() {
        return slider;
    }

    @Override
    public double wheelDegrees() {
        return wheelDegrees;
    }

    @Override
    public int wheelClicks() {
        return wheelClicks;
    }

    @Override
    public boolean isButtonDown(int button) {
        return held.contains(button);
    }

    @Override
    public boolean wasButtonPressed(int button) {
        return pressed.contains(button);
    }

    @Override
    public boolean wasButtonReleased(int button) {
        return released.contains(button);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "ToolSample[%s %s at %.1f,%.1f, pressure %.2f%s]",
                tool.type(),
                down ? "down" : near ? "hovering" : "away",
                x,
                y,
                pressure,
                synthetic ? ", synthetic" : "");
    }

    private static void copy(CodeSet from, CodeSet to) {
        to.clear();
        to.addAll(from);
    }
}
