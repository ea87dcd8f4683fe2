package dev.waylark.toolkit.inputmethod;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.input.Keymaps;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.SeatRig;
import dev.waylark.toolkit.text.Preedit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InputMethodTest implements InputMethodListener {
    private final SeatRig rig = new SeatRig();
    private InputMethod method;
    private Resource object;

    @AfterEach
    void close() {
        rig.close();
    }

    @Override
    public void activated(InputMethod source) {
        rig.heard.add("activated " + describe());
    }

    @Override
    public void stateChanged(InputMethod source) {
        rig.heard.add("changed " + describe());
    }

    @Override
    public void deactivated(InputMethod source) {
        rig.heard.add("deactivated");
    }

    @Override
    public void reset(InputMethod source) {
        rig.heard.add("reset");
    }

    @Override
    public void unavailable(InputMethod source) {
        rig.heard.add("unavailable");
    }

    @Override
    public void preeditClicked(InputMethod source, int button, int index) {
        rig.heard.add("clicked " + index);
    }

    @Override
    public void keyPressed(GrabbedKey key) {
        if (key.key() == Keys.A && !key.isRepeat()) {
            key.consume();
        }
        rig.heard.add("+" + key);
    }

    @Override
    public void keyReleased(GrabbedKey key) {
        rig.heard.add("-" + key);
    }

    private String describe() {
        return method.surroundingText()
                        .map(text -> text.text() + " " + text.cursor() + " " + text.anchor())
                        .orElse("unknown")
                + " " + method.contentPurpose() + (method.isChangedExternally() ? " externally" : "");
    }

    private void open(String global, String type) {
        rig.offer(global, 1);
        method = InputMethod.open(rig.seat);
        method.addListener(this);
        object = rig.newest(type);
        rig.sent("");
    }

    private void activateV2() {
        open("zwp_input_method_manager_v2", "zwp_input_method_v2");
        object.send("activate");
        object.send("surrounding_text", "a你😀b", 8, 8);
        object.send("content_type", 0, 6);
        assertThat(rig.heard()).isEmpty();
        object.send("done");
        assertThat(rig.heard()).containsExactly("activated a你😀b 4 4 EMAIL");
    }

    private Resource activateV1() {
        open("zwp_input_method_v1", "zwp_input_method_v1");
        Resource[] context = {null};
        rig.server.batch(() -> {
            context[0] = object.create("activate");
            context[0].send("surrounding_text", "a你😀b", 8, 4);
            context[0].send("content_type", 0, 9);
            context[0].send("commit_state", 40);
        });
        assertThat(rig.heard()).containsExactly("activated a你😀b 4 2 DATE");
        return context[0];
    }

    private Resource grab(String type) {
        method.setKeyboardGrabbed(true);
        Resource keyboard = rig.newest(type);
        sendKeymap(keyboard);
        keyboard.sendIfSupported("repeat_info", 0, 0);
        return keyboard;
    }

    private static void sendKeymap(Resource keyboard) {
        byte[] keymap = Keymaps.of("us");
        try (var file = Descriptor.memory(keymap)) {
            keyboard.send("keymap", 1, file, keymap.length);
        }
    }

    @Test
    void editsOverV2AreInBytesWithTheCountOfDoneEvents() {
        activateV2();
        Preedit preedit = Preedit.of("😀に").withCursor(2, 3);
        method.edit(2, 1, "好", preedit);
        method.setPreedit(preedit);
        method.edit(2, 0, "", Preedit.of("x").withoutCursor());
        assertThat(rig.sent("zwp_input"))
                .containsExactly(
                        "delete_surrounding_text(4, 1)",
                        "commit_string(好)",
                        "set_preedit_string(😀に, 4, 7)",
                        "commit(1)",
                        "delete_surrounding_text(6, 0)",
                        "set_preedit_string(x, -1, -1)",
                        "commit(1)");

        object.send("surrounding_text", "😀", 4, 0);
        object.send("text_change_cause", 1);
        object.send("done");
        object.send("done");
        assertThat(rig.heard()).containsExactly("changed 😀 2 0 EMAIL externally", "changed unknown EMAIL");
        method.commitText("你".repeat(1400));
        assertThat(rig.sent("zwp_input"))
                .filteredOn(line -> line.startsWith("commit"))
                .containsExactly(
                        "commit_string(" + "你".repeat(1333) + ")",
                        "commit(3)",
                        "commit_string(" + "你".repeat(67) + ")",
                        "commit(3)");

        object.send("activate");
        object.send("done");
        assertThat(rig.heard()).containsExactly("deactivated", "activated unknown NORMAL");
    }

    @Test
    void misuseIsRefused() {
        assertThat(InputMethod.tryOpen(rig.seat)).isEmpty();
        activateV2();
        assertThatIllegalArgumentException().isThrownBy(() -> method.edit(1, 0, "", Preedit.NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> method.edit(0, 2, "", Preedit.NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> method.setPreedit(Preedit.of("你".repeat(1400))));
        assertThat(method.supportsKeyboardPanel()).isFalse();
        assertThat(method.supportsKeyForwarding()).isFalse();
        object.send("deactivate");
        object.send("done");
        assertThat(rig.heard()).containsExactly("deactivated");
        assertThatIllegalStateException().isThrownBy(() -> method.commitText("late"));
        assertThat(rig.sent("zwp_input")).isEmpty();
    }

    @Test
    void keysThatAreNotConsumedGoOnAndAreReleasedWithTheField() {
        rig.offer("zwp_virtual_keyboard_manager_v1", 1);
        activateV2();
        Resource keyboard = grab("zwp_input_method_keyboard_grab_v2");
        sendKeymap(keyboard);
        assertThat(rig.sent("zwp_virtual_keyboard_v1"))
                .singleElement()
                .asString()
                .startsWith("keymap(1");
        keyboard.send("modifiers", 1, 1, 0, 0, 0);
        keyboard.send("key", 2, 100, Keys.A, 1);
        keyboard.send("key", 3, 101, Keys.A, 0);
        keyboard.send("key", 4, 102, Keys.B, 1);
        object.send("deactivate");
        object.send("done");
        assertThat(rig.heard())
                .containsExactly(
                        "+GrabbedKey[A, \"A\", consumed]",
                        "-GrabbedKey[A, \"\", consumed]",
                        "+GrabbedKey[B, \"B\"]",
                        "-GrabbedKey[B, \"\", synthetic]",
                        "deactivated");
        assertThat(rig.sent("zwp_virtual"))
                .containsExactly(
                        "modifiers(1, 0, 0, 0)", "key(102, 48, 1)", "key(102, 48, 0)", "modifiers(0, 0, 0, 0)");
        assertThat(keyboard.isDestroyed()).isTrue();
    }

    @Test
    void aConsumedKeyRepeatsUntilItIsLetThrough() {
        rig.offer("zwp_virtual_keyboard_manager_v1", 1);
        activateV2();
        Resource keyboard = grab("zwp_input_method_keyboard_grab_v2");
        keyboard.send("repeat_info", 500, 1);
        rig.sent("");
        keyboard.send("key", 2, 100, Keys.A, 1);
        Eventually.until("a repeat", () -> rig.display.poll() >= 0 && rig.heard.size() > 1);
        keyboard.send("key", 3, 200, Keys.A, 0);
        assertThat(rig.heard())
                .containsExactly(
                        "+GrabbedKey[A, \"a\", consumed]", "+GrabbedKey[A, \"a\", repeat]", "-GrabbedKey[A, \"\"]");
        assertThat(rig.sent("zwp_virtual")).containsExactly("key(100, 30, 1)", "key(200, 30, 0)");
    }

    @Test
    void aKeyThatEndsTheGrabStaysConsumed() {
        rig.offer("zwp_virtual_keyboard_manager_v1", 1);
        activateV2();
        Resource keyboard = grab("zwp_input_method_keyboard_grab_v2");
        method.addListener(new InputMethodListener() {
            @Override
            public void keyPressed(GrabbedKey key) {
                method.setKeyboardGrabbed(false);
            }
        });
        keyboard.send("key", 2, 100, Keys.A, 1);
        assertThat(rig.heard())
                .containsExactly("+GrabbedKey[A, \"a\", consumed]", "-GrabbedKey[A, \"\", synthetic, consumed]");
        assertThat(rig.sent("zwp_virtual")).noneMatch(request -> request.startsWith("key("));
        assertThat(keyboard.isDestroyed()).isTrue();
    }

    @Test
    void becomingUnavailableClosesEverythingInOrder() {
        activateV2();
        InputPanel panel = method.createPopup();
        panel.present(new int[8], 4, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> panel.present(new int[12], 4, 2));
        rig.newest("zwp_input_popup_surface_v2").send("text_input_rectangle", 1, -20, 2, 18);
        rig.sent("");
        assertThat(List.of(panel.textX(), panel.textY(), panel.textWidth(), panel.textHeight()))
                .containsExactly(1, -20, 2, 18);
        object.send("unavailable");
        assertThat(rig.heard()).containsExactly("deactivated", "unavailable");
        assertThat(rig.server.requests())
                .map(Request::name)
                .containsSubsequence(
                        "zwp_input_popup_surface_v2.destroy", "wl_surface.destroy", "zwp_input_method_v2.destroy");
        assertThatIllegalStateException().isThrownBy(method::createPopup);
    }

    @Test
    void editsOverV1CarryStylesAndTheFieldsSerial() {
        Resource context = activateV1();
        method.edit(
                1,
                0,
                "好",
                Preedit.of("😀に")
                        .withSpan(2, 3, ZwpTextInputV3.PreeditHint.SELECTION)
                        .withFallback("ni"));
        assertThat(rig.sent("zwp_input"))
                .containsExactly(
                        "delete_surrounding_text(-7, 3)",
                        "commit_string(40, 好)",
                        "preedit_styling(4, 3, 6)",
                        "preedit_cursor(7)",
                        "preedit_string(40, 😀に, ni)");
        rig.server.batch(() -> {
            context.send("invoke_action", 272, 4);
            context.send("reset");
            context.send("commit_state", 41);
        });
        assertThat(rig.heard()).containsExactly("clicked 2", "reset", "changed a好b 2 2 DATE externally");
        context.send("surrounding_text", "never committed", 0, 0);
        assertThat(rig.heard()).containsExactly("changed never committed 0 0 DATE");
        assertThatIllegalStateException().isThrownBy(() -> InputMethod.open(rig.seat));
    }

    @Test
    void overV1TheOldContextIsDestroyedBeforeTheNewOneGrabs() {
        Resource context = activateV1();
        Resource keyboard = grab("wl_keyboard");
        rig.sent("");
        keyboard.send("key", 4, 102, Keys.B, 1);
        rig.sync();
        method.setKeyboardGrabbed(false);
        keyboard.send("key", 5, 103, Keys.A, 1);
        assertThat(rig.sent("zwp_input")).containsExactly("key(4, 102, 48, 1)", "key(5, 103, 30, 1)");
        method.setKeyboardGrabbed(true);
        rig.server.batch(() -> {
            object.send("deactivate", context);
            object.create("activate").send("commit_state", 1);
        });
        assertThat(rig.sent("zwp_input")).containsExactly("destroy()", "grab_keyboard(wl_keyboard)");
        rig.seatGlobal.remove();
        assertThat(rig.heard()).endsWith("deactivated", "activated unknown NORMAL", "deactivated", "unavailable");
    }

    @Test
    void overV1KeysymsNameTheirModifiersOnceForEachField() {
        Resource context = activateV1();
        method.sendKeysym(Keysyms.LEFT, true, Modifiers.CONTROL | Modifiers.SUPER);
        method.sendKeysym(Keysyms.LEFT, false, 0);
        rig.sync();

        List<Request> maps = rig.server.requests("zwp_input_method_context_v1.modifiers_map");
        assertThat(maps).hasSize(1);
        List<String> names = List.of(new String(maps.getFirst().getArray("map"), UTF_8).split("\0"));
        int held = 1 << names.indexOf("Control") | 1 << names.indexOf("Mod4");
        assertThat(rig.server.requests("zwp_input_method_context_v1.keysym"))
                .map(key -> Stream.of("serial", "sym", "state", "modifiers")
                        .map(key::getInt)
                        .toList())
                .containsExactly(List.of(40, 0xff51, 1, held), List.of(40, 0xff51, 0, 0));

        rig.server.batch(() -> {
            object.send("deactivate", context);
            object.create("activate").send("commit_state", 1);
        });
        rig.sent("");
        method.sendKeysym(Keysyms.ENTER, true, 0);
        assertThat(rig.sent("zwp_input")).first().asString().startsWith("modifiers_map");
    }

    @Test
    void overV1TheCursorLanguageAndDirectionAreSent() {
        Resource context = activateV1();
        context.send("surrounding_text", "a好b😀", 4, 4);
        rig.sent("");

        method.moveCursor(1, 5);
        method.setLanguage("he-IL");
        method.setTextDirection(ZwpTextInputV1.TextDirection.RTL);

        assertThat(rig.sent("zwp_input"))
                .containsExactly(
                        "cursor_position(-3, 5)",
                        "commit_string(40, )",
                        "language(40, he-IL)",
                        "text_direction(40, 2)");
        assertThatIllegalStateException()
                .isThrownBy(() -> method.moveCursor(0, 0))
                .withMessageContaining("selection");
    }

    @Test
    void overV2ThereAreNoKeysyms() {
        activateV2();

        assertThatThrownBy(() -> method.sendKeysym(Keysyms.ENTER, true, 0))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("virtual keyboard");
    }

    @Test
    void panelsOverV1DockOrFollowTheCursor() {
        rig.desktop.addOutput("DP-1", 800, 600, 1);
        rig.offer("zwp_input_panel_v1", 1);
        activateV1();
        method.createKeyboardPanel(rig.display.bind(WlOutput.INTERFACE, 1));
        method.createPopup();
        assertThat(rig.sent("zwp_input_panel_surface"))
                .containsExactly("set_toplevel(wl_output, 0)", "set_overlay_panel()");
    }

    @Test
    void aKeyMayCloseTheInputMethod() {
        rig.offer("zwp_virtual_keyboard_manager_v1", 1);
        activateV2();
        Resource keyboard = grab("zwp_input_method_keyboard_grab_v2");
        assertThat(method.zwpInputMethodKeyboardGrabV2()).isPresent();
        assertThat(method.zwpInputMethodV1()).isEmpty();
        method.addListener(new InputMethodListener() {
            @Override
            public void keyPressed(GrabbedKey key) {
                method.close();
            }
        });
        keyboard.send("key", 2, 100, Keys.B, 1);
        assertThat(rig.heard()).containsExactly("+GrabbedKey[B, \"b\"]");
        assertThat(List.of(keyboard, object)).allMatch(Resource::isDestroyed);
        assertThat(method.zwpInputMethodKeyboardGrabV2()).isEmpty();
    }
}
