package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.wire.PlainClient;

/** Input through KWin's fake input protocol. That knows no detents, so the wheel is the X server's. */
final class KWinInput implements Input, AutoCloseable {
    // The requests of org_kde_kwin_fake_input.
    private static final int AUTHENTICATE = 0;
    private static final int POINTER_MOTION = 1;
    private static final int BUTTON = 2;
    private static final int TOUCH_DOWN = 4;
    private static final int TOUCH_MOTION = 5;
    private static final int TOUCH_UP = 6;
    private static final int TOUCH_FRAME = 8;
    private static final int POINTER_MOTION_ABSOLUTE = 9;
    private static final int KEYBOARD_KEY = 10;

    private final KWin kwin;
    private final PlainClient client;
    private final int device;

    KWinInput(KWin kwin) {
        this.kwin = kwin;
        client = new PlainClient(kwin.socket());
        device = client.bind("org_kde_kwin_fake_input", 4);
        send(AUTHENTICATE, "Waylark", "tests");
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
        send(KEYBOARD_KEY, code, pressed ? 1 : 0);
    }

    @Override
    public void button(int code, boolean pressed) {
        send(BUTTON, code, pressed ? 1 : 0);
    }

    @Override
    public void moveTo(int x, int y) {
        send(POINTER_MOTION_ABSOLUTE, x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void moveBy(int dx, int dy) {
        send(POINTER_MOTION, (double) dx, (double) dy);
    }

    @Override
    public void scroll(int right, int down) {
        kwin.xvfb().scroll(right, down);
    }

    @Override
    public void touchDown(int finger, int x, int y) {
        touch(TOUCH_DOWN, finger, x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void touchMove(int finger, int x, int y) {
        touch(TOUCH_MOTION, finger, x / kwin.scale(), y / kwin.scale());
    }

    @Override
    public void touchUp(int finger) {
        touch(TOUCH_UP, finger);
    }

    private synchronized void touch(int request, Object... arguments) {
        client.request(device, request, arguments);
        send(TOUCH_FRAME);
    }

    private synchronized void send(int request, Object... arguments) {
        client.request(device, request, arguments);
        client.roundtrip();
    }

    @Override
    public synchronized void close() {
        client.close();
    }
}
