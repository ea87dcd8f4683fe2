package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.input.Input;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** Remembers what a test holds down or changes, so that the next test on the same compositor starts afresh. */
final class TrackedInput implements Input {
    private final Set<Integer> keys = new CopyOnWriteArraySet<>();
    private final Set<Integer> buttons = new CopyOnWriteArraySet<>();
    private final Set<Integer> fingers = new CopyOnWriteArraySet<>();
    private final Input devices;
    private final String firstLayout;
    private volatile String layout;

    TrackedInput(Input devices, String layout) {
        this.devices = devices;
        this.firstLayout = layout;
        this.layout = layout;
    }

    void reset() {
        keys.forEach(code -> key(code, false));
        buttons.forEach(code -> button(code, false));
        fingers.forEach(this::touchUp);
        if (!layout.equals(firstLayout)) {
            layout(firstLayout);
        }
    }

    @Override
    public void layout(String xkbLayout) {
        devices.layout(xkbLayout);
        layout = xkbLayout;
    }

    @Override
    public void key(int code, boolean pressed) {
        devices.key(code, pressed);
        note(keys, code, pressed);
    }

    @Override
    public void button(int code, boolean pressed) {
        devices.button(code, pressed);
        note(buttons, code, pressed);
    }

    @Override
    public void moveTo(int x, int y) {
        devices.moveTo(x, y);
    }

    @Override
    public void moveBy(int dx, int dy) {
        devices.moveBy(dx, dy);
    }

    @Override
    public void scroll(int right, int down) {
        devices.scroll(right, down);
    }

    @Override
    public void scrollFinely(int right120, int down120) {
        devices.scrollFinely(right120, down120);
    }

    @Override
    public void touchDown(int finger, int x, int y) {
        devices.touchDown(finger, x, y);
        fingers.add(finger);
    }

    @Override
    public void touchMove(int finger, int x, int y) {
        devices.touchMove(finger, x, y);
    }

    @Override
    public void touchUp(int finger) {
        devices.touchUp(finger);
        fingers.remove(finger);
    }

    private static void note(Set<Integer> held, int code, boolean pressed) {
        if (pressed) {
            held.add(code);
        } else {
            held.remove(code);
        }
    }
}
