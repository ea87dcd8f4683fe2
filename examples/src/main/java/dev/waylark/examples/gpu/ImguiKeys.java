package dev.waylark.examples.gpu;

import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import imgui.flag.ImGuiKey;

/** Dear ImGui's names for keys. Letters go by what the layout says, so that Ctrl+Z is where the user expects it. */
final class ImguiKeys {
    private ImguiKeys() {}

    static int of(KeyEvent event) {
        int keysym = event.keysym();
        int letter = keysym < 0x80 ? Character.toLowerCase(keysym) : 0;
        if (letter >= 'a' && letter <= 'z') {
            return ImGuiKey.A + letter - 'a';
        }
        if (keysym >= Keysyms.F1 && keysym <= Keysyms.F12) {
            return ImGuiKey.F1 + keysym - Keysyms.F1;
        }
        return switch (keysym) {
            case Keysyms.TAB, Keysyms.BACK_TAB -> ImGuiKey.Tab;
            case Keysyms.LEFT -> ImGuiKey.LeftArrow;
            case Keysyms.RIGHT -> ImGuiKey.RightArrow;
            case Keysyms.UP -> ImGuiKey.UpArrow;
            case Keysyms.DOWN -> ImGuiKey.DownArrow;
            case Keysyms.PAGE_UP -> ImGuiKey.PageUp;
            case Keysyms.PAGE_DOWN -> ImGuiKey.PageDown;
            case Keysyms.HOME -> ImGuiKey.Home;
            case Keysyms.END -> ImGuiKey.End;
            case Keysyms.INSERT -> ImGuiKey.Insert;
            case Keysyms.DELETE -> ImGuiKey.Delete;
            case Keysyms.BACKSPACE -> ImGuiKey.Backspace;
            case Keysyms.ENTER -> ImGuiKey.Enter;
            case Keysyms.KEYPAD_ENTER -> ImGuiKey.KeypadEnter;
            case Keysyms.ESCAPE -> ImGuiKey.Escape;
            case Keysyms.MENU -> ImGuiKey.Menu;
            case ' ' -> ImGuiKey.Space;
            default -> byPosition(event.key());
        };
    }

    /** For digits, and for layouts without Latin letters. GLFW numbers both as ASCII does. */
    private static int byPosition(int key) {
        int ascii = Keys.toGlfw(key);
        if (ascii >= 'A' && ascii <= 'Z') {
            return ImGuiKey.A + ascii - 'A';
        }
        return ascii >= '0' && ascii <= '9' ? ImGuiKey._0 + ascii - '0' : ImGuiKey.None;
    }
}
