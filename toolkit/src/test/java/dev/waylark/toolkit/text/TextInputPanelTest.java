package dev.waylark.toolkit.text;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Mutter;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

@Needs(unstable = true)
@Feature("Text input: on-screen keyboard")
class TextInputPanelTest {
    /** The window fills the screen, so whatever covers its bottom corner is the keyboard. */
    private static void awaitKeyboard(TypedField field, boolean shown) {
        field.awaitScreenshot(
                shown ? "a keyboard" : "no keyboard", shot -> isPaper(shot, 200) && isPaper(shot, 780) != shown);
    }

    private static boolean isPaper(BufferedImage shot, int y) {
        return Pixels.matches(shot, 40, y, TypedField.PAPER);
    }

    @Test
    void gnomesKeyboardComesAndGoesWithNoFurtherChangeOfTheField() {
        try (Mutter gnome = Mutter.builder()
                        .setting("org.gnome.desktop.a11y.applications", "screen-keyboard-enabled", "true")
                        .start();
                TypedField field = new TypedField(gnome, gnome.socket())) {
            field.window.setMaximized(true);
            field.next();
            awaitKeyboard(field, false);

            field.input.showPanel();
            awaitKeyboard(field, true);

            field.input.hidePanel();
            awaitKeyboard(field, false);

            field.input.disable();
            field.input.showPanel();
            field.next();
            awaitKeyboard(field, true);
        }
    }
}
