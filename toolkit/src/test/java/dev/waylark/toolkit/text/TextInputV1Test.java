package dev.waylark.toolkit.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.Test;

class TextInputV1Test extends TextFixture {
    @Test
    void activatesWithItsOwnNumbersForPurposes() {
        open(1, 1);
        input.setContentType(ZwpTextInputV3.ContentHint.PREEDIT_SHOWN, ZwpTextInputV3.ContentPurpose.TERMINAL);
        input.setPreferredLanguage("ja");
        input.showPanel();
        input.enable(rig.surface);
        assertThat(sent())
                .containsExactly(
                        "activate(wl_seat, wl_surface)",
                        "set_surrounding_text(a你😀b, 8, 8)",
                        "set_content_type(0, 12)",
                        "set_preferred_language(ja)",
                        "commit_state(1)",
                        "show_input_panel()");
        input.setContentType(ZwpTextInputV3.ContentHint.NONE, ZwpTextInputV3.ContentPurpose.PIN);
        input.commit();
        input.close();
        assertThat(sent())
                .containsExactly(
                        "set_content_type(0, 8)", "commit_state(2)", "hide_input_panel()", "deactivate(wl_seat)");
    }

    @Test
    void aStyledPreeditIsTakenOnceAndLeavesItsFallback() {
        activate(1, 1);
        for (int serial = 1; serial <= 2; serial++) {
            object.send("preedit_styling", 0, 3, 5);
            object.send("preedit_styling", 3, 4, 4);
            object.send("preedit_styling", 0, 7, 1);
            object.send("preedit_cursor", 3);
            object.send("preedit_string", serial, "に😀", "ni");
        }
        assertThat(rig.heard()).containsExactly("a你😀[に😀]b");
        assertThat(input.preedit()).hasToString("Preedit[\"に😀\", cursor 1..1, [WHOLE 0..1, SELECTION 1..3]]");
        input.clickPreedit(Buttons.LEFT, 3);
        assertThat(sent())
                .containsExactly("set_cursor_rectangle(7, 0, 1, 10)", "commit_state(2)", "invoke_action(272, 7)");
        object.send("leave");
        assertThat(rig.heard()).containsExactly("a你😀ni[]b", "active false");
        assertThat(sent()).isEmpty();
    }

    @Test
    void aCommitTakesInTheDeletionAndTheCursorBeforeIt() {
        activate(1, 1);
        object.send("delete_surrounding_text", -4, 4);
        object.send("cursor_position", 1, -3);
        object.send("commit_string", 1, "好");
        rig.heard();
        assertThat(text).isEqualTo(SurroundingText.of("a你好b", 4, 1));
        object.send("commit_string", 1, "!");
        assertThat(rig.heard()).containsExactly("a![] stale");
    }

    @Test
    void eventsFromBeforeAResetAreDropped() {
        activate(1, 1);
        object.send("preedit_string", 1, "n", "");
        rig.heard();
        sent();
        text = SurroundingText.of("other", 5, 5);
        input.setSurroundingText(text);
        input.commit();
        assertThat(input.preedit().isEmpty()).isTrue();
        assertThat(sent()).containsExactly("reset()", "set_surrounding_text(other, 5, 5)", "commit_state(3)");
        object.send("delete_surrounding_text", -2, 2);
        object.send("commit_string", 2, "old");
        object.send("commit_string", 3, "!");
        assertThat(rig.heard()).containsExactly("other![]");
    }

    @Test
    void aChangeFromBeforeComposingBeganDoesNotResetIt() {
        activate(1, 1);
        text = text.replaceSelection(" ");
        input.setSurroundingText(text);
        object.send("preedit_string", 1, "n", "");
        assertThat(sent()).doesNotContain("reset()").endsWith("commit_state(2)");
        assertThat(input.preedit().text()).isEqualTo("n");
    }

    @Test
    void keysLanguageAndThePanelAreReported() {
        activate(1, 1);
        object.send("modifiers_map", (Object) "Control\0Odd\0Shift\0".getBytes(UTF_8));
        object.send("keysym", 1, 1000, 0xff51, 1, 0b110);
        object.send("language", 1, "ar");
        object.send("text_direction", 1, 2);
        object.send("input_panel_state", 1);
        assertThat(rig.heard()).containsExactly("KeysymEvent[Left down, SHIFT]", "ar AUTO", "ar RTL", "panel true");
    }

    @Test
    void onASeatItFollowsTheKeyboardsFocus() {
        rig.offer("zwp_text_input_manager_v1", 1);
        Window window = rig.toolkit.createWindow("Field", 100, 100);
        Resource surface = rig.desktop.awaitWindow().surface();
        Resource keyboard = rig.newest("wl_keyboard");
        input = TextInput.open(rig.seat);
        input.enable(window);
        object = rig.newest("zwp_text_input_v1");
        assertThat(sent()).isEmpty();
        for (int round = 0; round < 2; round++) {
            keyboard.send("enter", 1, surface, new byte[0]);
            object.send("enter", surface);
            assertThat(sent()).startsWith("activate(wl_seat, wl_surface)");
            assertThat(input.isActive()).isTrue();
            keyboard.send("leave", 2, surface);
            object.send("leave");
            assertThat(sent()).isEmpty();
            assertThat(input.isActive()).isFalse();
        }
    }
}
