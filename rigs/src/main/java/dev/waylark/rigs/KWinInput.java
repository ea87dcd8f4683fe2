package dev.waylark.rigs;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.rigs.wire.WireClient;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input through KWin's fake input protocol. That knows no detents, so the wheel is the X server's. */
final class KWinInput implements Input, AutoCloseable {
    private static final Path PROTOCOL = Path.of("/usr/share/plasma-wayland-protocols/fake-input.xml");

    private final KWin kwin;
    private final WireClient client;
    private final int device;

    KWinInput(KWin kwin) {
        this.kwin = kwin;
        client = new WireClient(Catalog.bundled().with(List.of(PROTOCOL)), kwin.socket(), Eventually.PATIENCE);
        device = client.bind("org_kde_kwin_fake_input", 4);
        send("authenticate", "Waylark", "tests");
    }

    static void writeLayout(KWin kwin, String xkbLayout) {
        kwin.configure("kxkbrc", "[Layout]\nUse=true\nLayoutList=" + xkbLayout + "\n");
    }

    @Override
    public void layout(String xkbLayout) {
        writeLayout(kwin, xkbLayout);
        Bus bus = kwin.bus();
        if (Desktop.KWIN.major() < 6) {
            bus.emit("/Layouts", "org.kde.keyboard.reloadConfig", "()");
        } else {
            bus.emit("/kxkbrc", "org.kde.kconfig.notify.ConfigChanged", "({'Layout': [b'LayoutList']},)");
        }
        // The answer comes after KWin has handled the signal.
        bus.call("org.kde.KWin", "/KWin", "org.kde.KWin.currentDesktop", "()");
    }

    @Override
    public void key(int code, boolean pressed) {
        send("keyboard_key", code, pressed ? 1 : 0);
    }

    @Override
    public void button(int code, boolean pressed) {
        send("button", code, pressed ? 1 : 0);
    }

    @Override
    public void moveTo(int x, int y) {
        send("pointer_motion_absolute", x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void moveBy(int dx, int dy) {
        send("pointer_motion", dx, dy);
    }

    @Override
    public void scroll(int right, int down) {
        kwin.xvfb().scroll(right, down);
    }

    @Override
    public void touchDown(int finger, int x, int y) {
        touch("touch_down", finger, x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void touchMove(int finger, int x, int y) {
        touch("touch_motion", finger, x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void touchUp(int finger) {
        touch("touch_up", finger);
    }

    private synchronized void touch(String request, @Nullable Object... arguments) {
        client.request(device, request, arguments);
        send("touch_frame");
    }

    private synchronized void send(String request, @Nullable Object... arguments) {
        client.request(device, request, arguments);
        client.roundtrip();
    }

    @Override
    public synchronized void close() {
        client.close();
    }
}
