package dev.waylark.toolkit;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A window on a scripted compositor with one seat, for the events that real ones cannot be made to send. */
public abstract class ScriptedInput {
    protected static final int PRESSED = 1;
    protected static final int RELEASED = 0;

    @RegisterExtension
    protected final CompositorExtension<ScriptedDesktop> desktop = CompositorExtension.of(ScriptedDesktop::start);

    protected ScriptedCompositor server;
    protected ScriptedGlobal seatGlobal;
    protected InputRig rig;
    protected Input input;
    protected Resource surface;

    /** Opens the window on a compositor that also has these globals. */
    protected void open(String... globals) {
        open(11, globals);
    }

    protected void open(int seatVersion, String... globals) {
        server = desktop.get().compositor();
        for (String global : globals) {
            server.advertise(global);
        }
        seatGlobal = desktop.get().addSeat("seat0", seatVersion, 7);
        rig = new InputRig(desktop.get(), window -> window);
        input = rig.input;
        rig.heard();
        surface = desktop.get().awaitWindow().surface();
    }

    @AfterEach
    protected void closeTheWindow() {
        if (rig != null) {
            rig.close();
        }
    }

    protected void send(String type, String event, Object... arguments) {
        server.awaitObject(type).send(event, arguments);
    }

    protected void enterKeyboard(int... held) {
        ByteBuffer keys = ByteBuffer.allocate(4 * held.length).order(ByteOrder.nativeOrder());
        keys.asIntBuffer().put(held);
        send("wl_keyboard", "enter", server.nextSerial(), surface, keys.array());
    }

    protected int enterPointer() {
        int serial = server.nextSerial();
        send("wl_pointer", "enter", serial, surface, 10.0, 20.0);
        server.awaitObject("wl_pointer").sendIfSupported("frame");
        return serial;
    }

    protected void key(int key, int state) {
        send("wl_keyboard", "key", server.nextSerial(), 1000, key, state);
    }

    protected int button(int button, int state) {
        int serial = server.nextSerial();
        send("wl_pointer", "button", serial, 1000, button, state);
        return serial;
    }

    /** The requests since the last call whose names match, in order. */
    protected List<String> requests(String pattern) {
        rig.toolkit.roundtrip();
        rig.toolkit.roundtrip();
        List<String> names = server.requests().stream()
                .map(Request::name)
                .filter(name -> name.matches(pattern))
                .toList();
        server.clearRequests();
        return names;
    }
}
