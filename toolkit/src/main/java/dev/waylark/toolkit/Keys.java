package dev.waylark.toolkit;

/**
 * Physical keys, by Linux's {@code KEY_} codes. Each is named after what a US keyboard has in its place, so {@link #W},
 * {@link #A}, {@link #S} and {@link #D} are the same four keys under every layout. A keyboard can report others.
 *
 * @see Keyboard#label
 */
public final class Keys {
    /** The key of A on a US keyboard. */
    public static final int A = 30;

    /** The key of B on a US keyboard. */
    public static final int B = 48;

    /** The key of C on a US keyboard. */
    public static final int C = 46;

    /** The key of D on a US keyboard. */
    public static final int D = 32;

    /** The key of E on a US keyboard. */
    public static final int E = 18;

    /** The key of F on a US keyboard. */
    public static final int F = 33;

    /** The key of G on a US keyboard. */
    public static final int G = 34;

    /** The key of H on a US keyboard. */
    public static final int H = 35;

    /** The key of I on a US keyboard. */
    public static final int I = 23;

    /** The key of J on a US keyboard. */
    public static final int J = 36;

    /** The key of K on a US keyboard. */
    public static final int K = 37;

    /** The key of L on a US keyboard. */
    public static final int L = 38;

    /** The key of M on a US keyboard. */
    public static final int M = 50;

    /** The key of N on a US keyboard. */
    public static final int N = 49;

    /** The key of O on a US keyboard. */
    public static final int O = 24;

    /** The key of P on a US keyboard. */
    public static final int P = 25;

    /** The key of Q on a US keyboard. */
    public static final int Q = 16;

    /** The key of R on a US keyboard. */
    public static final int R = 19;

    /** The key of S on a US keyboard. */
    public static final int S = 31;

    /** The key of T on a US keyboard. */
    public static final int T = 20;

    /** The key of U on a US keyboard. */
    public static final int U = 22;

    /** The key of V on a US keyboard. */
    public static final int V = 47;

    /** The key of W on a US keyboard. */
    public static final int W = 17;

    /** The key of X on a US keyboard. */
    public static final int X = 45;

    /** The key of Y on a US keyboard. */
    public static final int Y = 21;

    /** The key of Z on a US keyboard. */
    public static final int Z = 44;

    /** The 0 above the letters. */
    public static final int DIGIT_0 = 11;

    /** The 1 above the letters. */
    public static final int DIGIT_1 = 2;

    /** The 2 above the letters. */
    public static final int DIGIT_2 = 3;

    /** The 3 above the letters. */
    public static final int DIGIT_3 = 4;

    /** The 4 above the letters. */
    public static final int DIGIT_4 = 5;

    /** The 5 above the letters. */
    public static final int DIGIT_5 = 6;

    /** The 6 above the letters. */
    public static final int DIGIT_6 = 7;

    /** The 7 above the letters. */
    public static final int DIGIT_7 = 8;

    /** The 8 above the letters. */
    public static final int DIGIT_8 = 9;

    /** The 9 above the letters. */
    public static final int DIGIT_9 = 10;

    /** Function key 1. */
    public static final int F1 = 59;

    /** Function key 2. */
    public static final int F2 = 60;

    /** Function key 3. */
    public static final int F3 = 61;

    /** Function key 4. */
    public static final int F4 = 62;

    /** Function key 5. */
    public static final int F5 = 63;

    /** Function key 6. */
    public static final int F6 = 64;

    /** Function key 7. */
    public static final int F7 = 65;

    /** Function key 8. */
    public static final int F8 = 66;

    /** Function key 9. */
    public static final int F9 = 67;

    /** Function key 10. */
    public static final int F10 = 68;

    /** Function key 11. */
    public static final int F11 = 87;

    /** Function key 12. */
    public static final int F12 = 88;

    /** Function key 13. */
    public static final int F13 = 183;

    /** Function key 14. */
    public static final int F14 = 184;

    /** Function key 15. */
    public static final int F15 = 185;

    /** Function key 16. */
    public static final int F16 = 186;

    /** Function key 17. */
    public static final int F17 = 187;

    /** Function key 18. */
    public static final int F18 = 188;

    /** Function key 19. */
    public static final int F19 = 189;

    /** Function key 20. */
    public static final int F20 = 190;

    /** Function key 21. */
    public static final int F21 = 191;

    /** Function key 22. */
    public static final int F22 = 192;

    /** Function key 23. */
    public static final int F23 = 193;

    /** Function key 24. */
    public static final int F24 = 194;

    /** The keypad's 0. */
    public static final int KEYPAD_0 = 82;

    /** The keypad's 1. */
    public static final int KEYPAD_1 = 79;

    /** The keypad's 2. */
    public static final int KEYPAD_2 = 80;

    /** The keypad's 3. */
    public static final int KEYPAD_3 = 81;

    /** The keypad's 4. */
    public static final int KEYPAD_4 = 75;

    /** The keypad's 5. */
    public static final int KEYPAD_5 = 76;

    /** The keypad's 6. */
    public static final int KEYPAD_6 = 77;

    /** The keypad's 7. */
    public static final int KEYPAD_7 = 71;

    /** The keypad's 8. */
    public static final int KEYPAD_8 = 72;

    /** The keypad's 9. */
    public static final int KEYPAD_9 = 73;

    /** The keypad's decimal point. */
    public static final int KEYPAD_DECIMAL = 83;

    /** The keypad's comma. */
    public static final int KEYPAD_COMMA = 121;

    /** The keypad's slash. */
    public static final int KEYPAD_DIVIDE = 98;

    /** The keypad's asterisk. */
    public static final int KEYPAD_MULTIPLY = 55;

    /** The keypad's minus. */
    public static final int KEYPAD_SUBTRACT = 74;

    /** The keypad's plus. */
    public static final int KEYPAD_ADD = 78;

    /** The keypad's equals sign. */
    public static final int KEYPAD_EQUAL = 117;

    /** The keypad's Enter. */
    public static final int KEYPAD_ENTER = 96;

    /** Escape. */
    public static final int ESCAPE = 1;

    /** The main Enter key. */
    public static final int ENTER = 28;

    /** Tab. */
    public static final int TAB = 15;

    /** Backspace. */
    public static final int BACKSPACE = 14;

    /** The space bar. */
    public static final int SPACE = 57;

    /** The key left of the digits. */
    public static final int GRAVE = 41;

    /** The first key right of the digits. */
    public static final int MINUS = 12;

    /** The second key right of the digits. */
    public static final int EQUAL = 13;

    /** The first key right of P. */
    public static final int LEFT_BRACKET = 26;

    /** The second key right of P. */
    public static final int RIGHT_BRACKET = 27;

    /** The key above or beside Enter. */
    public static final int BACKSLASH = 43;

    /** The first key right of L. */
    public static final int SEMICOLON = 39;

    /** The second key right of L. */
    public static final int APOSTROPHE = 40;

    /** The first key right of M. */
    public static final int COMMA = 51;

    /** The second key right of M. */
    public static final int PERIOD = 52;

    /** The third key right of M. */
    public static final int SLASH = 53;

    /** The key between left Shift and Z on an ISO keyboard. */
    public static final int INTL_BACKSLASH = 86;

    /** The key beside right Shift on Japanese and Brazilian keyboards. */
    public static final int INTL_RO = 89;

    /** The key beside Backspace on a Japanese keyboard. */
    public static final int INTL_YEN = 124;

    /** The left Shift key. */
    public static final int LEFT_SHIFT = 42;

    /** The right Shift key. */
    public static final int RIGHT_SHIFT = 54;

    /** The left Control key. */
    public static final int LEFT_CONTROL = 29;

    /** The right Control key. */
    public static final int RIGHT_CONTROL = 97;

    /** The left Alt key. */
    public static final int LEFT_ALT = 56;

    /** The right Alt key, which many layouts make AltGr. */
    public static final int RIGHT_ALT = 100;

    /** The left logo key. */
    public static final int LEFT_SUPER = 125;

    /** The right logo key. */
    public static final int RIGHT_SUPER = 126;

    /** The context menu key. */
    public static final int MENU = 127;

    /** Caps Lock. */
    public static final int CAPS_LOCK = 58;

    /** Num Lock. */
    public static final int NUM_LOCK = 69;

    /** Scroll Lock. */
    public static final int SCROLL_LOCK = 70;

    /** Print Screen. */
    public static final int PRINT_SCREEN = 99;

    /** Pause. */
    public static final int PAUSE = 119;

    /** Insert. */
    public static final int INSERT = 110;

    /** Delete. */
    public static final int DELETE = 111;

    /** Home. */
    public static final int HOME = 102;

    /** End. */
    public static final int END = 107;

    /** Page Up. */
    public static final int PAGE_UP = 104;

    /** Page Down. */
    public static final int PAGE_DOWN = 109;

    /** The left arrow. */
    public static final int LEFT = 105;

    /** The right arrow. */
    public static final int RIGHT = 106;

    /** The up arrow. */
    public static final int UP = 103;

    /** The down arrow. */
    public static final int DOWN = 108;

    /** Mute. */
    public static final int MUTE = 113;

    /** Volume down. */
    public static final int VOLUME_DOWN = 114;

    /** Volume up. */
    public static final int VOLUME_UP = 115;

    /** Play or pause. */
    public static final int MEDIA_PLAY_PAUSE = 164;

    /** Stop playing. */
    public static final int MEDIA_STOP = 166;

    /** The previous track. */
    public static final int MEDIA_PREVIOUS = 165;

    /** The next track. */
    public static final int MEDIA_NEXT = 163;

    private Keys() {}

    /**
     * Names a key's position.
     *
     * @param key any code
     * @return the name of its constant, or else the code after a {@code #}
     */
    public static String name(int key) {
        return ConstantNames.of(Keys.class, key);
    }

    /**
     * Translates a key for code that was written for GLFW.
     *
     * @param key any code
     * @return the {@code GLFW_KEY_} constant of the same position, or {@code GLFW_KEY_UNKNOWN}, which is -1
     */
    public static int toGlfw(int key) {
        return ForeignKeys.glfw(key);
    }

    /**
     * Translates a key for code that was written for AWT, which this does not load. AWT has one code for both Shift
     * keys, and so on, and one for both Enter keys.
     *
     * @param key any code
     * @return the {@code VK_} constant of what a US keyboard has there, or {@code VK_UNDEFINED}, which is 0
     */
    public static int toAwt(int key) {
        return ForeignKeys.awt(key);
    }
}
