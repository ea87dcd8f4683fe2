package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.RealInput;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealKeyboardTest extends RealInput {
    @ParameterizedTest
    @Feature("Keyboard: layouts and dead keys")
    @CsvSource(delimiter = '|', textBlock = """
            us | English (US) | W | LEFT_SHIFT+Q Y LEFT_SHIFT+DIGIT_2 LEFT_CONTROL+C ENTER SEMICOLON | Qy@;
            de | German       | W | Y SEMICOLON MINUS RIGHT_ALT+E EQUAL E GRAVE LEFT_SHIFT+A         | zöß€éÂ
            fr | French       | Z | Q DIGIT_2 LEFT_SHIFT+DIGIT_2 LEFT_BRACKET E LEFT_SHIFT+LEFT_BRACKET I | aé2êï
            """)
    void typesUnderALayout(String layout, String name, String labelOfW, String chords, String text)
            throws ReflectiveOperationException {
        useLayout(layout, name);
        assertThat(type(chords)).isEqualTo(text);
        assertThat(keyboard().label(Keys.W)).isEqualTo(labelOfW);
    }

    @Test
    @Feature("Keyboard: shortcuts under a non-Latin layout")
    void findsAShortcutUnderARussianLayout() throws ReflectiveOperationException {
        useLayout("ru", "Russian");
        assertThat(type("C")).isEqualTo("с");
        assertThat(keyboard().baseKeysym(Keys.C)).isEqualTo('c');
    }

    @Test
    @Feature("Keyboard: the compose key")
    @Needs(abilities = Ability.ANY_LAYOUT)
    void composes() throws ReflectiveOperationException {
        user.layout("us+compose(menu)");
        awaitKeymap("a compose key", () -> keyboard().baseKeysym(Keys.MENU) == Keysyms.of("Multi_key"));
        assertThat(type("MENU O C MENU S S MENU Q A")).isEqualTo("©ßa");
    }

    @Test
    @Feature("Keyboard: repeat, and release with the focus")
    void repeatsAHeldKeyUntilTheFocusGoes() {
        user.key(Keys.SPACE, true);
        rig.await("keyPressed SPACE, keysym space, repeat");
        assertThat(rig.input.isKeyDown(Keys.SPACE)).isTrue();
        try (InputRig thief = new InputRig(compositor, window -> window)) {
            thief.until("focus", () -> thief.seat().keyboard().focus() != null);
            assertThat(rig.await("keyReleased SPACE")).endsWith("synthetic");
            rig.await("keyboardLeft");
            assertThat(rig.input.isKeyDown(Keys.SPACE)).isFalse();
            assertThat(Inside.of(rig.seat()).keyboard().deadline()).isEqualTo(Long.MAX_VALUE);
        }
    }

    private Keyboard keyboard() {
        return rig.seat().keyboard();
    }

    private void useLayout(String layout, String name) {
        user.layout(layout);
        awaitKeymap(name, () -> keyboard().layouts().indexOf(name) == keyboard().layout());
    }

    /** Weston and sway pass on a keymap only once its keyboard is used. */
    private void awaitKeymap(String what, BooleanSupplier arrived) {
        rig.until(what, () -> {
            user.tap(Keys.LEFT_SHIFT);
            return arrived.getAsBoolean();
        });
    }

    /** Types chords of physical keys, such as {@code LEFT_SHIFT+A B}. */
    private String type(String chords) throws ReflectiveOperationException {
        for (String chord : (chords + " F9").split(" ")) {
            String[] names = chord.split("\\+");
            int[] keys = new int[names.length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = Keys.class.getField(names[i]).getInt(null);
            }
            user.tap(keys);
        }
        rig.await("keyReleased F9");
        return rig.typed.toString();
    }
}
