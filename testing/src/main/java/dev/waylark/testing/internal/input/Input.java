package dev.waylark.testing.internal.input;

/**
 * A compositor's keyboard and mouse, and perhaps its touch screen. Keys and buttons are Linux's codes, as on the wire, so a key is a
 * position: 16 types q in {@code us} and a in {@code fr}. Events may still be on their way when a method returns.
 */
public interface Input {
    /** The left mouse button. */
    int LEFT = 0x110;

    /** The right mouse button. */
    int RIGHT = 0x111;

    /** The middle mouse button. */
    int MIDDLE = 0x112;

    /** Changes a real compositor's layout to one such as {@code de} or {@code us(intl)}. */
    default void layout(String xkbLayout) {
        throw new UnsupportedOperationException(Ability.ANY_LAYOUT.lack());
    }

    /** Presses or releases a key. */
    void key(int code, boolean pressed);

    /** Presses or releases a button. */
    void button(int code, boolean pressed);

    /** Moves the pointer to a position in the screenshot. */
    void moveTo(int x, int y);

    /** Moves a real compositor's pointer by a distance: device pixels on Weston, and logical pixels elsewhere. */
    default void moveBy(int dx, int dy) {
        throw new UnsupportedOperationException("its pointer moves only to positions");
    }

    /** Turns the wheels by whole detents; right and down are positive. */
    void scroll(int right, int down);

    /** Turns the wheels by 120ths of a detent, given {@link Ability#FINE_SCROLL}. */
    default void scrollFinely(int right120, int down120) {
        throw new UnsupportedOperationException(Ability.FINE_SCROLL.lack());
    }

    /** Puts a finger, numbered from 0, on a position in the screenshot, given {@link Ability#TOUCH}. */
    default void touchDown(int finger, int x, int y) {
        throw new UnsupportedOperationException(Ability.TOUCH.lack());
    }

    /** Moves a finger that is down. */
    default void touchMove(int finger, int x, int y) {
        throw new UnsupportedOperationException(Ability.TOUCH.lack());
    }

    /** Lifts a finger. */
    default void touchUp(int finger) {
        throw new UnsupportedOperationException(Ability.TOUCH.lack());
    }

    /** Presses the keys in order and releases them in reverse, so modifiers come first. */
    default void tap(int... codes) {
        for (int code : codes) {
            key(code, true);
        }
        for (int i = codes.length - 1; i >= 0; i--) {
            key(codes[i], false);
        }
    }

    /** Presses and releases a button. */
    default void click(int code) {
        button(code, true);
        button(code, false);
    }
}
