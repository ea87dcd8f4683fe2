package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.toolkit.Keys;
import java.awt.event.KeyEvent;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;

/** The toolkit's key tables, held by name against the constants of LWJGL's GLFW and of AWT. */
class KeyTablesTest {
    @Test
    void everyKeyHasGlfwsCodeOfTheSameName() throws ReflectiveOperationException {
        Map<String, String> renamed = pairs("GRAVE=GRAVE_ACCENT INTL_BACKSLASH=WORLD_2");
        for (Field key : Keys.class.getFields()) {
            String name = renamed.getOrDefault(
                    key.getName(), key.getName().replace("DIGIT_", "").replace("KEYPAD_", "KP_"));

            assertThat(Keys.toGlfw(key.getInt(null)))
                    .as(key.getName())
                    .isEqualTo(constant(GLFW.class, "GLFW_KEY_" + name, GLFW.GLFW_KEY_UNKNOWN));
        }
    }

    @Test
    void everyKeyHasAwtsCodeOfTheSameName() throws ReflectiveOperationException {
        Map<String, String> renamed = pairs("BACKSPACE=BACK_SPACE GRAVE=BACK_QUOTE EQUAL=EQUALS APOSTROPHE=QUOTE"
                + " LEFT_BRACKET=OPEN_BRACKET RIGHT_BRACKET=CLOSE_BRACKET BACKSLASH=BACK_SLASH INTL_BACKSLASH=LESS"
                + " KEYPAD_COMMA=SEPARATOR KEYPAD_EQUAL=EQUALS LEFT_SUPER=WINDOWS RIGHT_SUPER=WINDOWS"
                + " MENU=CONTEXT_MENU PRINT_SCREEN=PRINTSCREEN");
        for (Field key : Keys.class.getFields()) {
            String name = renamed.getOrDefault(
                    key.getName(),
                    key.getName().replaceAll("KEYPAD_(\\d)", "NUMPAD$1").replaceAll("(DIGIT|KEYPAD|LEFT|RIGHT)_", ""));

            assertThat(Keys.toAwt(key.getInt(null)))
                    .as(key.getName())
                    .isEqualTo(constant(KeyEvent.class, "VK_" + name, KeyEvent.VK_UNDEFINED));
        }
    }

    @Test
    void anyOtherCodeIsUnknown() {
        for (int key : new int[] {Integer.MIN_VALUE, -1, 0, 84, Keys.F24 + 1, Integer.MAX_VALUE}) {
            assertThat(Keys.toGlfw(key)).isEqualTo(GLFW.GLFW_KEY_UNKNOWN);
            assertThat(Keys.toAwt(key)).isEqualTo(KeyEvent.VK_UNDEFINED);
        }
    }

    /** Reading a constant of GLFW's class loads its library, but opens no display. */
    private static int constant(Class<?> owner, String name, int otherwise) throws IllegalAccessException {
        try {
            return owner.getField(name).getInt(null);
        } catch (NoSuchFieldException none) {
            return otherwise;
        }
    }

    private static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new HashMap<>();
        Arrays.stream(text.split(" ")).map(pair -> pair.split("=", 2)).forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }
}
