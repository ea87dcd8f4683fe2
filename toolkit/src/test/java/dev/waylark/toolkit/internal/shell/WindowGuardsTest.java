package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.RealInput;
import dev.waylark.toolkit.Window;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a window keeps from its parent, and from the compositor. */
class WindowGuardsTest extends RealInput {
    private static final String INHIBITORS = "zwp_keyboard_shortcuts_inhibit_manager_v1";

    @Test
    @Feature("Windows: modal dialogs")
    void aModalDialogTakesTheInputUntilItCloses() {
        Window dialog = Window.builder(rig.toolkit)
                .size(120, 60)
                .parent(rig.window)
                .modal(true)
                .open();
        rig.until("the dialog's focus", () -> rig.seat().keyboard().focus() == dialog);
        user.tap(Keys.A);
        rig.await("keyReleased A");

        // Some compositors keep the pointer from the parent themselves.
        int[] corners = {10, 10, WIDTH - 10, HEIGHT - 10};
        int[] tries = {0};
        rig.until("the pointer on the parent", () -> {
            int corner = tries[0]++ % 2 * 2;
            user.moveTo(area.x + corners[corner], area.y + corners[corner + 1]);
            settle();
            return rig.input.pointerSurface() == rig.window
                    || (tries[0] > 1 && compositor.offers("xdg_wm_dialog_v1", 1));
        });
        user.click(Buttons.LEFT);
        user.scroll(0, 1);
        assertThat(settle()).noneMatch(line -> line.startsWith("button") || line.startsWith("scrolled"));

        dialog.close();
        findTheWindow();
        clickAt(20, 20);
    }

    @Test
    @Feature("Windows: inhibiting the compositor's shortcuts")
    @Needs(INHIBITORS)
    void shortcutsAreGrantedAgainAfterAHiding() {
        rig.window.setShortcutsInhibited(true);
        rig.window.setShortcutsInhibited(true);
        awaitGrant();

        rig.window.hide();
        assertThat(rig.window.isShortcutsInhibited()).isFalse();
        rig.window.show();
        awaitGrant();
    }

    @Test
    @Feature("Windows: inhibiting the compositor's shortcuts")
    @Needs(INHIBITORS)
    @NotOn(value = "KWin", because = "it runs here without the service that holds its shortcuts")
    void altF4ReachesTheProgramOnlyWhileInhibited() {
        if (compositor instanceof Sway sway) {
            sway.msg("bindsym", "Mod1+F4", "kill");
        }
        rig.window.setShortcutsInhibited(true);
        awaitGrant();
        user.tap(Keys.LEFT_ALT, Keys.F4);
        rig.await("keyPressed F4");
        assertThat(rig.window.isCloseRequested()).isFalse();

        rig.window.setShortcutsInhibited(false);
        rig.toolkit.roundtrip();
        user.tap(Keys.LEFT_ALT, Keys.F4);
        rig.until("the compositor's shortcut", rig.window::isCloseRequested);
    }

    /** GNOME Shell takes the keyboard to ask the user, and Enter allows it. */
    private void awaitGrant() {
        rig.until("the grant", () -> {
            if (rig.seat().keyboard().focus() == null) {
                user.tap(Keys.ENTER);
                return false;
            }
            return rig.window.isShortcutsInhibited();
        });
    }

    /** All that was injected so far has been heard once a later change of the modifiers has. */
    private List<String> settle() {
        List<String> lines = new ArrayList<>();
        for (boolean down : new boolean[] {true, false}) {
            user.key(Keys.LEFT_SHIFT, down);
            rig.until("Shift", () -> {
                lines.addAll(rig.heard());
                return (rig.input.modifiers() != 0) == down;
            });
        }
        return lines;
    }
}
