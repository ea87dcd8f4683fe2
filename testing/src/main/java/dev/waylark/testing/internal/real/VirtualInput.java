package dev.waylark.testing.internal.real;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.input.KeyboardState;
import dev.waylark.testing.internal.input.Keymaps;
import dev.waylark.testing.internal.wire.PlainClient;
import java.util.regex.Pattern;

/** A virtual keyboard and pointer on sway. They stay plugged in, so the seat's capabilities do not flicker. */
final class VirtualInput implements Input, AutoCloseable {
    // The requests of the two managers, of zwp_virtual_keyboard_v1, and of zwlr_virtual_pointer_v1.
    private static final int CREATE = 0;
    private static final int KEYMAP = 0;
    private static final int KEY = 1;
    private static final int MODIFIERS = 2;
    private static final int MOTION = 0;
    private static final int MOTION_ABSOLUTE = 1;
    private static final int BUTTON = 2;
    private static final int FRAME = 4;
    private static final int AXIS_SOURCE = 5;
    private static final int AXIS_DISCRETE = 7;

    private static final int XKB_V1 = 1;
    private static final int WHEEL = 0;
    private static final int VERTICAL = 0;
    private static final int HORIZONTAL = 1;
    private static final int UNITS_PER_DETENT = 15;

    /** sway describes its root first, and the root's rectangle is the whole layout. */
    private static final Pattern LAYOUT_SIZE = Pattern.compile("\"width\": (\\d+),\\s*\"height\": (\\d+)");

    private static final Pattern SCALE = Pattern.compile("\"scale\": ([\\d.]+)");

    private final Sway sway;
    private final PlainClient client;
    private final int keyboard;
    private final int pointer;
    private KeyboardState state;

    VirtualInput(Sway sway) {
        this.sway = sway;
        client = new PlainClient(sway.socket());
        int seat = client.bind("wl_seat", 1);
        int keyboards = client.bind("zwp_virtual_keyboard_manager_v1", 1);
        int pointers = client.bind("zwlr_virtual_pointer_manager_v1", 1);
        keyboard = client.newId();
        client.request(keyboards, CREATE, seat, keyboard);
        pointer = client.newId();
        client.request(pointers, CREATE, seat, pointer);
        state = upload("us");
    }

    private KeyboardState upload(String xkbLayout) {
        byte[] keymap = Keymaps.of(xkbLayout);
        var fresh = new KeyboardState(xkbLayout);
        try (var file = OpenFd.sealedFile(keymap)) {
            client.request(keyboard, KEYMAP, XKB_V1, file, keymap.length);
        }
        client.roundtrip();
        return fresh;
    }

    @Override
    public synchronized void layout(String xkbLayout) {
        KeyboardState fresh = upload(xkbLayout);
        state.close();
        state = fresh;
    }

    @Override
    public synchronized void key(int code, boolean pressed) {
        client.request(keyboard, KEY, now(), code, pressed ? 1 : 0);
        // Once unplugged this throws, before the freed state is touched.
        client.roundtrip();
        if (state.update(code, pressed)) {
            KeyboardState.Modifiers held = state.modifiers();
            client.request(keyboard, MODIFIERS, held.depressed(), held.latched(), held.locked(), held.group());
            client.roundtrip();
        }
    }

    @Override
    public void button(int code, boolean pressed) {
        frame(BUTTON, now(), code, pressed ? 1 : 0);
    }

    /** The protocol takes a fraction of the layout, and a screenshot shows the layout at the largest scale. */
    @Override
    public void moveTo(int x, int y) {
        String tree = sway.msg("-t", "get_tree");
        var size = LAYOUT_SIZE.matcher(tree).results().findFirst().orElseThrow();
        double scale = SCALE.matcher(tree)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .max()
                .orElseThrow();
        long width = Math.round(Integer.parseInt(size.group(1)) * scale);
        long height = Math.round(Integer.parseInt(size.group(2)) * scale);
        frame(MOTION_ABSOLUTE, now(), x, y, width, height);
    }

    @Override
    public void moveBy(int dx, int dy) {
        frame(MOTION, now(), (double) dx, (double) dy);
    }

    @Override
    public void scroll(int right, int down) {
        turn(HORIZONTAL, right);
        turn(VERTICAL, down);
    }

    private synchronized void turn(int axis, int detents) {
        int direction = Integer.signum(detents);
        for (int i = 0; i < Math.abs(detents); i++) {
            client.request(pointer, AXIS_SOURCE, WHEEL);
            frame(AXIS_DISCRETE, now(), axis, (double) direction * UNITS_PER_DETENT, direction);
        }
    }

    private synchronized void frame(int request, Object... arguments) {
        client.request(pointer, request, arguments);
        client.request(pointer, FRAME);
        client.roundtrip();
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }

    @Override
    public synchronized void close() {
        client.close();
        state.close();
    }
}
