package dev.waylark.toolkit;

import java.awt.event.KeyEvent;
import java.util.Arrays;

/** GLFW's and AWT's numbers for our keys. The compiler copies AWT's constants in, so this never loads AWT. */
final class ForeignKeys {
    private static final int NO_GLFW_KEY = -1;
    private static final int[] GLFW = new int[Keys.F24 + 1];
    private static final int[] AWT = new int[GLFW.length];

    static {
        Arrays.fill(GLFW, NO_GLFW_KEY);
        putRun(
                'A',
                KeyEvent.VK_A,
                Keys.A,
                Keys.B,
                Keys.C,
                Keys.D,
                Keys.E,
                Keys.F,
                Keys.G,
                Keys.H,
                Keys.I,
                Keys.J,
                Keys.K,
                Keys.L,
                Keys.M);
        putRun(
                'N',
                KeyEvent.VK_N,
                Keys.N,
                Keys.O,
                Keys.P,
                Keys.Q,
                Keys.R,
                Keys.S,
                Keys.T,
                Keys.U,
                Keys.V,
                Keys.W,
                Keys.X,
                Keys.Y,
                Keys.Z);
        putRun(
                290,
                KeyEvent.VK_F1,
                Keys.F1,
                Keys.F2,
                Keys.F3,
                Keys.F4,
                Keys.F5,
                Keys.F6,
                Keys.F7,
                Keys.F8,
                Keys.F9,
                Keys.F10,
                Keys.F11,
                Keys.F12);
        put(Keys.DIGIT_0, '0', KeyEvent.VK_0);
        for (int i = 0; i < 9; i++) {
            put(Keys.DIGIT_1 + i, '1' + i, KeyEvent.VK_1 + i);
        }
        for (int i = 0; i < 12; i++) {
            put(Keys.F13 + i, 302 + i, KeyEvent.VK_F13 + i);
        }
        putRun(320, KeyEvent.VK_NUMPAD0, Keys.KEYPAD_0, Keys.KEYPAD_1, Keys.KEYPAD_2, Keys.KEYPAD_3, Keys.KEYPAD_4);
        putRun(325, KeyEvent.VK_NUMPAD5, Keys.KEYPAD_5, Keys.KEYPAD_6, Keys.KEYPAD_7, Keys.KEYPAD_8, Keys.KEYPAD_9);
        put(Keys.ESCAPE, 256, KeyEvent.VK_ESCAPE);
        put(Keys.ENTER, 257, KeyEvent.VK_ENTER);
        put(Keys.TAB, 258, KeyEvent.VK_TAB);
        put(Keys.BACKSPACE, 259, KeyEvent.VK_BACK_SPACE);
        put(Keys.SPACE, 32, KeyEvent.VK_SPACE);
        put(Keys.GRAVE, 96, KeyEvent.VK_BACK_QUOTE);
        put(Keys.MINUS, 45, KeyEvent.VK_MINUS);
        put(Keys.EQUAL, 61, KeyEvent.VK_EQUALS);
        put(Keys.LEFT_BRACKET, 91, KeyEvent.VK_OPEN_BRACKET);
        put(Keys.RIGHT_BRACKET, 93, KeyEvent.VK_CLOSE_BRACKET);
        put(Keys.BACKSLASH, 92, KeyEvent.VK_BACK_SLASH);
        put(Keys.SEMICOLON, 59, KeyEvent.VK_SEMICOLON);
        put(Keys.APOSTROPHE, 39, KeyEvent.VK_QUOTE);
        put(Keys.COMMA, 44, KeyEvent.VK_COMMA);
        put(Keys.PERIOD, 46, KeyEvent.VK_PERIOD);
        put(Keys.SLASH, 47, KeyEvent.VK_SLASH);
        put(Keys.INTL_BACKSLASH, 162, KeyEvent.VK_LESS);
        put(Keys.KEYPAD_DECIMAL, 330, KeyEvent.VK_DECIMAL);
        put(Keys.KEYPAD_COMMA, NO_GLFW_KEY, KeyEvent.VK_SEPARATOR);
        put(Keys.KEYPAD_DIVIDE, 331, KeyEvent.VK_DIVIDE);
        put(Keys.KEYPAD_MULTIPLY, 332, KeyEvent.VK_MULTIPLY);
        put(Keys.KEYPAD_SUBTRACT, 333, KeyEvent.VK_SUBTRACT);
        put(Keys.KEYPAD_ADD, 334, KeyEvent.VK_ADD);
        put(Keys.KEYPAD_ENTER, 335, KeyEvent.VK_ENTER);
        put(Keys.KEYPAD_EQUAL, 336, KeyEvent.VK_EQUALS);
        put(Keys.LEFT_SHIFT, 340, KeyEvent.VK_SHIFT);
        put(Keys.LEFT_CONTROL, 341, KeyEvent.VK_CONTROL);
        put(Keys.LEFT_ALT, 342, KeyEvent.VK_ALT);
        put(Keys.LEFT_SUPER, 343, KeyEvent.VK_WINDOWS);
        put(Keys.RIGHT_SHIFT, 344, KeyEvent.VK_SHIFT);
        put(Keys.RIGHT_CONTROL, 345, KeyEvent.VK_CONTROL);
        put(Keys.RIGHT_ALT, 346, KeyEvent.VK_ALT);
        put(Keys.RIGHT_SUPER, 347, KeyEvent.VK_WINDOWS);
        put(Keys.MENU, 348, KeyEvent.VK_CONTEXT_MENU);
        put(Keys.CAPS_LOCK, 280, KeyEvent.VK_CAPS_LOCK);
        put(Keys.SCROLL_LOCK, 281, KeyEvent.VK_SCROLL_LOCK);
        put(Keys.NUM_LOCK, 282, KeyEvent.VK_NUM_LOCK);
        put(Keys.PRINT_SCREEN, 283, KeyEvent.VK_PRINTSCREEN);
        put(Keys.PAUSE, 284, KeyEvent.VK_PAUSE);
        put(Keys.INSERT, 260, KeyEvent.VK_INSERT);
        put(Keys.DELETE, 261, KeyEvent.VK_DELETE);
        put(Keys.RIGHT, 262, KeyEvent.VK_RIGHT);
        put(Keys.LEFT, 263, KeyEvent.VK_LEFT);
        put(Keys.DOWN, 264, KeyEvent.VK_DOWN);
        put(Keys.UP, 265, KeyEvent.VK_UP);
        put(Keys.PAGE_UP, 266, KeyEvent.VK_PAGE_UP);
        put(Keys.PAGE_DOWN, 267, KeyEvent.VK_PAGE_DOWN);
        put(Keys.HOME, 268, KeyEvent.VK_HOME);
        put(Keys.END, 269, KeyEvent.VK_END);
    }

    private ForeignKeys() {}

    static int glfw(int key) {
        return key >= 0 && key < GLFW.length ? GLFW[key] : NO_GLFW_KEY;
    }

    static int awt(int key) {
        return key >= 0 && key < AWT.length ? AWT[key] : KeyEvent.VK_UNDEFINED;
    }

    /** For keys that both number in a row. */
    private static void putRun(int firstGlfw, int firstAwt, int... keys) {
        for (int i = 0; i < keys.length; i++) {
            put(keys[i], firstGlfw + i, firstAwt + i);
        }
    }

    private static void put(int key, int glfw, int awt) {
        GLFW[key] = glfw;
        AWT[key] = awt;
    }
}
