package dev.waylark.testing.internal.seat;

import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.wayland.WlKeyboardResource;
import dev.waylark.server.protocol.wayland.WlPointerResource;
import dev.waylark.server.protocol.wayland.WlSeatResource;
import dev.waylark.server.protocol.wayland.WlSeatResource.Capability;
import dev.waylark.server.protocol.wayland.WlTouchResource;
import dev.waylark.testing.internal.scene.Scene;

/** The one seat. */
public final class Seat implements AutoCloseable {
    private final Keyboard keyboard;
    private final Pointer pointer;

    public Seat(WaylandServer server, Scene scene, String layout) {
        keyboard = new Keyboard(server::nextSerial, layout, new Clipboard(server));
        pointer = new Pointer(server::nextSerial, scene);
        server.addGlobal(WlSeatResource.INTERFACE, 9, this::serve);
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    public Pointer pointer() {
        return pointer;
    }

    private void serve(WlSeatResource seat) {
        seat.name("seat0");
        seat.capabilities(Capability.of(Capability.POINTER_VALUE | Capability.KEYBOARD_VALUE));
        seat.setListener(new WlSeatResource.Listener() {
            @Override
            public void getPointer(WlPointerResource id) {
                pointer.add(id);
            }

            @Override
            public void getKeyboard(WlKeyboardResource id) {
                keyboard.add(id);
            }

            @Override
            public void getTouch(WlTouchResource id) {
                seat.postError(WlSeatResource.Error.MISSING_CAPABILITY, "this seat has no touch screen");
            }
        });
    }

    @Override
    public void close() {
        keyboard.close();
    }
}
