package dev.waylark.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputV3Test extends TextFixture {
    @Test
    void stateIsSentInBytesOnEachEnterAndLeftOutWhereTheVersionLacksIt() {
        rig.offer("zwp_text_input_manager_v1", 1);
        open(3, 1);
        input.setContentType(
                ZwpTextInputV3.ContentHint.LATIN.or(ZwpTextInputV3.ContentHint.NO_EMOJI),
                ZwpTextInputV3.ContentPurpose.PIN);
        input.setCursorRectangle(1, 2, 3, 4);
        input.setActions(ZwpTextInputV3.Action.SUBMIT);
        input.showPanel();
        input.enable(rig.surface);
        input.commit();
        assertThat(sent()).isEmpty();
        assertThat(input.supportsPanelRequests()).isFalse();
        for (int round = 0; round < 2; round++) {
            object.send("enter", rig.serverSurface);
            assertThat(sent())
                    .containsExactly(
                            "enable()",
                            "set_surrounding_text(a你😀b, 8, 8)",
                            "set_content_type(256, 9)",
                            "set_cursor_rectangle(1, 2, 3, 4)",
                            "commit()");
            input.commit();
            object.send("leave", rig.serverSurface);
            assertThat(sent()).containsExactly("disable()", "commit()");
            assertThat(rig.heard()).containsExactly("active true", "active false");
        }
    }

    @Test
    void anEditIsAppliedAtDoneInChars() {
        activate(3, 2);
        object.send("preedit_string", "😀に", 4, 7);
        object.send("preedit_hint", 0, 4, 4);
        object.send("preedit_hint", 4, -1, 2);
        object.send("commit_string", "好");
        object.send("delete_surrounding_text", 4, 1);
        object.send("action", 1, 77);
        assertThat(rig.heard()).isEmpty();
        object.send("done", 1);
        assertThat(rig.heard()).containsExactly("a你好[😀に] SUBMIT");
        assertThat(input.preedit()).hasToString("Preedit[\"😀に\", cursor 2..3, [PREFIX 0..2, SELECTION 2..3]]");
        assertThat(sent())
                .containsExactly("set_surrounding_text(a你好, 7, 7)", "set_cursor_rectangle(6, 0, 1, 10)", "commit()");

        object.send("preedit_string", "x", -1, -1);
        object.send("done", 2);
        assertThat(rig.heard()).containsExactly("a你好[x]");
        assertThat(input.preedit()).hasToString("Preedit[\"x\", no cursor]");
        object.send("preedit_string", null, 0, 0);
        object.send("commit_string", (Object) null);
        object.send("delete_surrounding_text", -1, -1);
        object.send("done", 3);
        assertThat(rig.heard()).containsExactly("[]");
    }

    @Test
    void deletionSparesTheSelectionAndAPreeditReplacesIt() {
        text = SurroundingText.of("é你好é", 1, 3);
        activate(3, 1);
        object.send("delete_surrounding_text", 2, 1);
        object.send("done", 1);
        rig.heard();
        assertThat(text).isEqualTo(SurroundingText.of("你好é", 0, 2));
        object.send("preedit_string", "n", 1, 1);
        object.send("done", 2);
        assertThat(rig.heard()).containsExactly("[n]é");
    }

    @Test
    void aRepeatedPreeditCausesNoRequestAndSoNoLoop() {
        activate(3, 1);
        int[] commits = {1};
        Runnable repeat = () -> {
            object.send("preedit_string", "ni", 2, 2);
            object.send("done", commits[0]);
        };
        rig.server.on("zwp_text_input_v3.commit", _ -> {
            commits[0]++;
            repeat.run();
        });
        repeat.run();
        assertThat(sent()).containsExactly("set_cursor_rectangle(6, 0, 1, 10)", "commit()");
        rig.server.batch(repeat);
        input.setSurroundingText(text);
        input.commit();
        assertThat(sent()).isEmpty();
        assertThat(rig.heard()).containsExactly("a你😀[ni]b");
    }

    @Test
    void aStaleEditCountsButStateWaitsUntilEveryCommitHasArrived() {
        activate(3, 1);
        rig.server.batch(() -> List.of("1", "2", "3").forEach(word -> {
            object.send("commit_string", word);
            object.send("done", 1);
        }));
        assertThat(rig.heard()).containsExactly("a你😀1[]b", "a你😀12[]b stale", "a你😀123[]b stale");
        assertThat(sent())
                .as("no matching done comes, and nothing says that this is wlroots")
                .containsExactly(
                        "set_surrounding_text(a你😀1b, 9, 9)",
                        "set_cursor_rectangle(5, 0, 1, 10)",
                        "commit()",
                        "set_surrounding_text(a你😀123b, 11, 11)",
                        "set_cursor_rectangle(7, 0, 1, 10)",
                        "commit()");
    }

    @Test
    void aMatchingDoneEndsTheWaitAtOnce() {
        activate(3, 1);
        rig.server.batch(() -> {
            object.send("commit_string", "!");
            object.send("done", 0);
            object.send("done", 1);
            object.send("commit_string", "?");
            object.send("done", 2);
        });
        assertThat(rig.heard()).containsExactly("a你😀![]b stale", "a你😀!?[]b");
        assertThat(sent()).contains("set_surrounding_text(a你😀!b, 9, 9)").endsWith("commit()");
    }

    @Test
    void aChangeFromOutsideHasItsCauseAndNeverWaits() {
        activate(3, 1);
        object.send("done", 0);
        rig.sync();
        input.setSurroundingText("pasted", 6, 0);
        input.commit();
        assertThat(sent())
                .containsExactly("set_surrounding_text(pasted, 6, 0)", "set_text_change_cause(1)", "commit()");
    }

    @Test
    void nothingPassesFromOneFieldToTheNext() {
        activate(3, 1);
        object.send("commit_string", "secret");
        object.send("done", 1);
        input.disable();
        input.enable(rig.surface);
        assertThat(rig.heard()).containsExactly("active false", "active true");
        assertThat(sent()).containsExactly("disable()", "commit()", "enable()", "set_content_type(0, 0)", "commit()");
        object.send("commit_string", "new");
        object.send("done", 3);
        assertThat(rig.heard()).containsExactly("a你😀new[]b");
    }

    /** This is Mutter's way with an input method that wants its pre-edit kept. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPreeditCommittedOnDisablingNeverReachesTheNextField(boolean byReset) {
        activate(3, 1);
        rig.server.on("zwp_text_input_v3.disable", _ -> object.send("commit_string", "secret"));
        if (byReset) {
            input.reset();
        } else {
            input.enable(rig.surface);
        }
        rig.sync();
        object.send("done", 3);
        object.send("commit_string", "new");
        object.send("done", 3);
        assertThat(rig.heard()).containsExactly("a你😀new[]b");
    }

    @Test
    void versionTwoSaysThatThePreeditIsDrawnUnlessAFieldSaysOtherwise() {
        open(3, 2);
        object.send("enter", rig.serverSurface);
        rig.sync();
        input.setContentType(ZwpTextInputV3.ContentHint.LATIN, ZwpTextInputV3.ContentPurpose.NORMAL);
        input.enable(rig.surface);
        input.setPreeditShown(false);
        input.enable(rig.surface);
        input.disable();
        input.enable(rig.surface);
        assertThat(sent())
                .filteredOn(request -> request.startsWith("set_content_type"))
                .containsExactly("set_content_type(4352, 0)", "set_content_type(256, 0)", "set_content_type(4096, 0)");
    }

    @Test
    void aWishForThePanelIsCommittedWithEachStart() {
        activate(3, 2);
        input.showPanel();
        sent();
        input.reset();
        assertThat(sent()).endsWith("commit()", "show_input_panel()", "commit()");
    }

    @Test
    void longTextIsTrimmedAroundTheCursor() {
        text = SurroundingText.of("你".repeat(5000) + "😀".repeat(5000), 5000, 5000);
        open(3, 1);
        input.enable(rig.surface);
        object.send("enter", rig.serverSurface);
        assertThat(sent()).contains("set_surrounding_text(" + "你".repeat(666) + "😀".repeat(500) + ", 1998, 1998)");
        object.send("delete_surrounding_text", 6, 8);
        object.send("done", 1);
        rig.heard();
        assertThat(text).isEqualTo(SurroundingText.of("你".repeat(4998) + "😀".repeat(4998), 4998, 4998));
    }

    @Test
    void losingTheFocusOrTheSurfaceOrTheSeatInMidCompositionEndsIt() {
        activate(3, 1);
        object.send("preedit_string", "ni", 2, 2);
        object.send("done", 1);
        object.send("commit_string", "never done");
        object.send("leave", rig.serverSurface);
        object.send("enter", rig.serverSurface);
        assertThat(rig.heard()).containsExactly("a你😀[ni]b", "a你😀[]b", "active false", "active true");
        object.send("preedit_string", "x", 1, 1);
        object.send("done", 4);
        assertThat(rig.heard()).containsExactly("a你😀[x]b");

        rig.surface.close();
        assertThat(rig.heard()).containsExactly("active false");
        assertThat(input.preedit().isEmpty()).isTrue();
        assertThat(sent()).endsWith("disable()", "commit()");
        rig.seatGlobal.remove();
        assertThat(sent()).containsExactly("destroy()");
        assertThat(input).hasToString("TextInput[zwp_text_input_v3, closed]");
    }

    @Test
    void versionTwoHasActionsALanguageAndThePanel() {
        activate(3, 2);
        input.setActions(ZwpTextInputV3.Action.SUBMIT, ZwpTextInputV3.Action.SUBMIT);
        input.commit();
        input.showPanel();
        input.hidePanel();
        object.send("language", "ja");
        assertThat(sent())
                .containsExactly(
                        "set_available_actions([1, 0, 0, 0])",
                        "commit()",
                        "show_input_panel()",
                        "commit()",
                        "hide_input_panel()",
                        "commit()");
        assertThat(rig.heard()).containsExactly("ja AUTO");
    }

    @Test
    void misuseIsRefused() {
        assertThat(TextInput.tryOpen(rig.seat)).isEmpty();
        assertThatThrownBy(() -> TextInput.open(rig.seat)).isInstanceOf(MissingGlobalException.class);
        activate(3, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> input.setActions(ZwpTextInputV3.Action.NONE));
        assertThatIllegalArgumentException().isThrownBy(() -> input.setSurroundingText("😀", 1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> input.setSurroundingText("a", 0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> input.setCursorRectangle(0, 0, -1, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        input.setContentType(ZwpTextInputV3.ContentHint.NONE, ZwpTextInputV3.ContentPurpose.of(99)));
        input.commit();
        assertThat(sent()).isEmpty();
        rig.display.close();
        assertThat(input.isClosed()).isTrue();
        input.close();
        assertThatIllegalStateException().isThrownBy(() -> input.enable(rig.surface));
    }

    @Test
    void aSurfaceThatTheFieldHasLeftCannotEndIt() {
        activate(3, 1);
        WlSurface other = rig.display.bind(WlCompositor.INTERFACE, 4).createSurface();
        input.enable(other);
        input.enable(rig.surface);
        other.close();
        assertThat(rig.heard()).containsExactly("active false", "active true");
        assertThat(input.zwpTextInputV3()).isPresent();
        assertThat(input.zwpTextInputV1()).isEmpty();
        rig.surface.close();
        assertThat(rig.heard()).containsExactly("active false");
    }
}
