package dev.waylark.testing.internal.seat;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.protocol.wayland.WlPointerResource;
import dev.waylark.server.protocol.wayland.WlPointerResource.Axis;
import dev.waylark.server.protocol.wayland.WlPointerResource.ButtonState;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.testing.internal.scene.Placed;
import dev.waylark.testing.internal.scene.Scene;
import dev.waylark.testing.internal.scene.Surface;
import java.awt.Point;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The mouse. While a button is down, its events stay with the surface on which that was pressed. */
public final class Pointer {
    private static final int UNITS_PER_DETENT = 15;
    private static final int PARTS_PER_DETENT = 120;

    /** What has the pointer in place of a client, to move or resize a window. */
    public interface Drag {
        /** Takes the distance from where the button was pressed. */
        void moved(int dx, int dy);

        default void ended() {}
    }

    private final Devices<WlPointerResource> devices = new Devices<>();
    private final Set<Integer> held = new HashSet<>();
    private final IntSupplier serials;
    private final Scene scene;
    private Consumer<@Nullable Surface> onPress = surface -> {};
    private Point position;
    private Point pressedAt = new Point();
    private int pressSerial;
    private @Nullable Surface focus;
    private Point reported = new Point();
    private @Nullable Drag drag;

    Pointer(IntSupplier serials, Scene scene) {
        this.serials = serials;
        this.scene = scene;
        position = new Point(scene.screen().width - 1, scene.screen().height - 1);
        scene.onChange(this::update);
    }

    /** Sets who hears of the surface under the first button that goes down, before its client does. */
    public void onPress(Consumer<@Nullable Surface> shell) {
        onPress = shell;
    }

    public void moveTo(int x, int y) {
        position = new Point(x, y);
        if (drag != null) {
            drag.moved(x - pressedAt.x, y - pressedAt.y);
        }
        update();
    }

    public void button(int code, boolean pressed) {
        if (pressed && held.isEmpty()) {
            onPress.accept(focus);
        }
        if (!(pressed ? held.add(code) : held.remove(code))) {
            return;
        }
        int serial = serials.getAsInt();
        if (pressed) {
            pressSerial = serial;
            pressedAt = position;
        }
        frame(device -> device.button(serial, Scene.now(), code, pressed ? ButtonState.PRESSED : ButtonState.RELEASED));
        if (held.isEmpty() && drag != null) {
            drag.ended();
            drag = null;
        }
        update();
    }

    public void scroll(int right, int down) {
        turn(Axis.HORIZONTAL_SCROLL, right);
        turn(Axis.VERTICAL_SCROLL, down);
    }

    @SuppressWarnings("deprecation") // Clients of versions 5 to 7 know only axis_discrete.
    private void turn(Axis axis, int detents) {
        if (detents != 0) {
            frame(device -> {
                device.axisSource(WlPointerResource.AxisSource.WHEEL);
                if (device.version() < WlPointerResource.AXIS_VALUE120_SINCE) {
                    device.axisDiscrete(axis, detents);
                }
                device.axisValue120(axis, detents * PARTS_PER_DETENT);
                device.axis(Scene.now(), axis, (double) detents * UNITS_PER_DETENT);
            });
        }
    }

    /** Starts a drag, unless the button with that serial has been let go, and tells whether it did. */
    public boolean startDrag(int serial, Drag started) {
        if (held.isEmpty() || serial != pressSerial || drag != null) {
            return false;
        }
        drag = started;
        moveTo(position.x, position.y);
        return true;
    }

    /** Forgets a drag without ending it, if it is still going on. */
    public void cancelDrag(@Nullable Drag cancelled) {
        if (drag == cancelled) {
            drag = null;
        }
    }

    void add(WlPointerResource device) {
        devices.add(device);
        device.setListener(new WlPointerResource.Listener() {
            @Override
            public void setCursor(int serial, @Nullable WlSurfaceResource surface, int hotspotX, int hotspotY) {
                if (surface != null && !Surface.of(surface).takeRole("cursor", null)) {
                    device.postError(WlPointerResource.Error.ROLE, surface + " has another role");
                }
            }
        });
        if (Devices.owns(device, focus)) {
            enter(device);
            device.frame();
        }
    }

    /** Tells clients what has changed, whether the pointer moved or a surface did. */
    private void update() {
        Placed target = target().orElse(null);
        Surface before = focus;
        Surface next = target == null ? null : target.surface();
        Point last = reported;
        if (target != null) {
            reported = new Point(position.x - target.x(), position.y - target.y());
        }
        if (next != before) {
            if (before != null) {
                frame(device -> device.leave(serials.getAsInt(), before.resource()));
            }
            focus = next;
            frame(this::enter);
        } else if (!reported.equals(last)) {
            frame(device -> device.motion(Scene.now(), reported.x, reported.y));
        }
    }

    private Optional<Placed> target() {
        if (held.isEmpty()) {
            return scene.at(position.x, position.y);
        }
        return drag != null || focus == null ? Optional.empty() : scene.find(focus);
    }

    private void enter(WlPointerResource device) {
        device.enter(serials.getAsInt(), requireNonNull(focus).resource(), reported.x, reported.y);
    }

    private void frame(Consumer<WlPointerResource> events) {
        devices.of(focus).forEach(events.andThen(WlPointerResource::frame));
    }
}
