package dev.waylark.testing.internal.real;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.input.Keymaps;
import java.util.List;

/** Input through a session of Mutter's remote desktop, which lasts as long as the connection to the bus. */
final class MutterInput implements Input {
    static final String REMOTE_DESKTOP = "org.gnome.Mutter.RemoteDesktop";

    private static final int VERTICAL = 0;
    private static final int HORIZONTAL = 1;
    private static final int FROM_A_WHEEL = 2;
    private static final double PARTS_PER_UNIT = 12;
    private static final int KEY_LEFTSHIFT = 42;
    private static final int KEY_F21 = 191;

    private final Mutter mutter;
    private final List<String> layouts;
    private final String session;
    private final String stream;

    MutterInput(Mutter mutter, List<String> layouts, int restX, int restY) {
        this.mutter = mutter;
        this.layouts = layouts;
        Bus bus = mutter.bus();
        session = Bus.path(
                bus.call(REMOTE_DESKTOP, "/org/gnome/Mutter/RemoteDesktop", REMOTE_DESKTOP + ".CreateSession", "()"));
        String reply = bus.call(
                REMOTE_DESKTOP,
                session,
                "org.freedesktop.DBus.Properties.Get",
                "('" + REMOTE_DESKTOP + ".Session', 'SessionId')");
        // The id is any printable characters, so it goes back as it was quoted.
        String id = reply.substring(1, reply.lastIndexOf(','));
        String cast = MutterCamera.createSession(bus, "{'remote-desktop-session-id': " + id + "}");
        call("Start", "()");
        // Positions are those in a stream, which need not run. One of a monitor would end at a change of scale.
        stream = Bus.path(MutterCamera.call(
                bus, cast, "RecordArea", "(0, 0, %d, %d, @a{sv} {})".formatted(restX + 1, restY + 1)));
        // Mutter plugs each device in at its first use, and a client would miss that event.
        touchDown(0, restX, restY);
        touchUp(0);
        tap(KEY_LEFTSHIFT);
        moveTo(restX, restY);
        if (takesKeymaps() && !layouts.getFirst().equals("us")) {
            layout(layouts.getFirst());
        }
    }

    static boolean takesKeymaps() {
        return Desktop.MUTTER.major() >= 50;
    }

    /**
     * Without GNOME Shell, Mutter 43 keeps the keymap that it starts with. So the private rules give it all the
     * layouts at once, and F21 to F24 choose among them.
     */
    static void prepareLayouts(Mutter mutter, List<String> layouts) {
        if (takesKeymaps()) {
            return;
        }
        var symbols = new StringBuilder("pc");
        var keys = new StringBuilder();
        for (int group = 1; group <= layouts.size(); group++) {
            symbols.append("+" + layouts.get(group - 1) + ":" + group);
            keys.append("replace key <FK2%d> { symbols[1] = [ VoidSymbol ], actions[1] = [ LockGroup(group=%d) ] };\n"
                    .formatted(group, group));
        }
        mutter.configure("xkb/symbols/choosers", "xkb_symbols {\n" + keys + "};\n");
        mutter.configure("xkb/rules/evdev", """
                ! model = keycodes
                  * = evdev+aliases(qwerty)
                ! model = types
                  * = complete
                ! model = compat
                  * = complete
                ! layout = symbols
                  * = %s+inet(evdev)+choosers
                """.formatted(symbols));
    }

    @Override
    public void layout(String xkbLayout) {
        if (takesKeymaps()) {
            // Mutter adds its own seals, and dies if it cannot.
            try (var keymap = OpenFd.memoryFile(Keymaps.of(xkbLayout))) {
                String options =
                        "({'keymap-type': <uint32 0>, 'xkb-keymap-format': <uint32 1>, 'xkb-keymap': <handle 0>},)";
                call("SetKeymap", options, keymap);
            }
        } else if (layouts.contains(xkbLayout)) {
            tap(KEY_F21 + layouts.indexOf(xkbLayout));
        } else {
            throw new IllegalArgumentException(
                    "this Mutter has only " + layouts + "; name " + xkbLayout + " in Mutter.builder().layouts");
        }
    }

    @Override
    public void key(int code, boolean pressed) {
        call("NotifyKeyboardKeycode", "(uint32 " + code + ", " + pressed + ")");
    }

    @Override
    public void button(int code, boolean pressed) {
        call("NotifyPointerButton", "(" + code + ", " + pressed + ")");
    }

    @Override
    public void moveTo(int x, int y) {
        call("NotifyPointerMotionAbsolute", "('" + stream + "', " + position(x, y) + ")");
    }

    @Override
    public void moveBy(int dx, int dy) {
        call("NotifyPointerMotionRelative", "(" + point(dx, dy) + ")");
    }

    @Override
    public void scroll(int right, int down) {
        turn(HORIZONTAL, right);
        turn(VERTICAL, down);
    }

    private void turn(int axis, int detents) {
        if (detents != 0) {
            call("NotifyPointerAxisDiscrete", "(uint32 " + axis + ", " + detents + ")");
        }
    }

    @Override
    public void scrollFinely(int right120, int down120) {
        call(
                "NotifyPointerAxis",
                "(" + point(right120 / PARTS_PER_UNIT, down120 / PARTS_PER_UNIT) + ", uint32 " + FROM_A_WHEEL + ")");
    }

    @Override
    public void touchDown(int finger, int x, int y) {
        call("NotifyTouchDown", "('" + stream + "', uint32 " + finger + ", " + position(x, y) + ")");
    }

    @Override
    public void touchMove(int finger, int x, int y) {
        call("NotifyTouchMotion", "('" + stream + "', uint32 " + finger + ", " + position(x, y) + ")");
    }

    @Override
    public void touchUp(int finger) {
        call("NotifyTouchUp", "(uint32 " + finger + ",)");
    }

    private String position(int x, int y) {
        return point(x / mutter.scale(), y / mutter.scale());
    }

    private static String point(double x, double y) {
        return x + ", " + y;
    }

    private void call(String method, String arguments, OpenFd... descriptors) {
        mutter.bus().call(REMOTE_DESKTOP, session, REMOTE_DESKTOP + ".Session." + method, arguments, descriptors);
    }
}
