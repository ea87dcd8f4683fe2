package dev.waylark.examples;

import static dev.waylark.examples.ExampleRuns.example;
import static dev.waylark.examples.ExampleRuns.keep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.examples.scene.EditorPage;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedSurface;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.KWin;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.text.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of text, tablets and gamepads as the launcher does. */
class SeatExamplesTest {
    private static final String ROWS = "qwertyuiop    asdfghjkl     zxcvbnm,.";

    private static void type(RealCompositor compositor, String letters) {
        letters.chars()
                .forEach(letter -> compositor.input().tap(letter == ' ' ? Keys.SPACE : Keys.Q + ROWS.indexOf(letter)));
    }

    private static void refuses(Compositor compositor, Class<?> program, String words) {
        Outcome outcome =
                example(compositor, program).arguments("--frames", "2").run();
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err().lines()).singleElement().asString().contains(words);
    }

    /** Composes, commits, deletes around the cursor, and lets other keys through. */
    private static void typeIntoEditor(RealCompositor compositor, Child editor, Supplier<String> imeOutput) {
        // What a full stop does depends on the text before it, so the input method must have been told of that.
        for (String step : List.of("nihao =你好", "shijie =你好世界", ".=你好世界。")) {
            String text = step.split("=", -1)[1];
            type(compositor, step.split("=", -1)[0]);
            editor.awaitOutput("text: " + text + "\n");
            Eventually.passes(() -> assertThat(imeOutput.get()).endsWith("cursor at " + text.length() + "\n"));
        }
        // sway 1.7 accepts an input method's popup, but does not draw it.
        boolean showsPanel = !(compositor instanceof Sway);
        type(compositor, ".smile ");
        editor.awaitOutput("text: 你好世界…😀\n");
        compositor.input().tap(Keys.ENTER);
        editor.awaitOutput("text: 你好世界…😀\\n\n");
        type(compositor, "ar hang rock ");
        editor.awaitOutput("\\nありがとう한글🚀\n");
        type(compositor, "niho");
        compositor.input().tap(Keys.BACKSPACE);
        keep(
                compositor.awaitScreenshot(
                        "the pre-edit",
                        shot -> editor.out().endsWith("preedit: niho\npreedit: nih\n")
                                && Pixels.count(shot, EditorPage.COMPOSING) > 100
                                && (!showsPanel || Pixels.count(shot, ImeExample.PANEL) > 1000)),
                "editor-" + compositor.getClass().getSimpleName());
        compositor.input().tap(Keys.DIGIT_2);
        editor.awaitOutput("🚀日本\n");
    }

    /** Another program takes the focus in the middle of a word, moves from one field to the next, and gives it back. */
    private static void interrupt(RealCompositor compositor, Child editor, Supplier<String> imeOutput) {
        Supplier<Long> activations = () -> imeOutput
                .get()
                .lines()
                .filter(line -> line.startsWith("activated"))
                .count();
        type(compositor, "ca");
        editor.awaitOutput("preedit: ca\n");
        try (Display display = Display.connect(compositor.socket())) {
            Toolkit toolkit = Toolkit.on(display);
            TextInput input = TextInput.open(toolkit.seats().getFirst());
            Window window = toolkit.createWindow("Other", 100, 100);
            for (int field = 0; field < 2; field++) {
                long before = activations.get();
                input.enable(window);
                Eventually.until("the field", () -> toolkit.poll() >= 0 && activations.get() > before);
                type(compositor, "sm");
                Eventually.until(
                        "its pre-edit",
                        () -> toolkit.poll() >= 0 && input.preedit().text().equals("sm"));
            }
        }
        Eventually.until("the editor's second activation", () -> activations.get() == 4);
        type(compositor, "cat ");
    }

    @Test
    void imeTypesIntoEditorOnSway() {
        try (Sway sway = Sway.builder()
                        .layout("us")
                        .config("input * repeat_rate 0")
                        .start();
                Child ime = example(sway, ImeExample.class).start();
                Child editor = example(sway, EditorExample.class).start()) {
            ime.awaitOutput("ready: InputMethod[zwp_input_method_v2");
            ime.awaitOutput("activated for NORMAL text");
            editor.awaitOutput("TextInput[zwp_text_input_v3, active]");
            typeIntoEditor(sway, editor, ime::out);
            interrupt(sway, editor, ime::out);
            editor.awaitOutput("日本🐈\n");
            refuses(sway, ImeExample.class, "already has an input method");
            sway.msg("kill");
            editor.await().requireSuccess();
        }
    }

    @Test
    void imeTypesIntoEditorOnWeston(@TempDir Path folder) throws IOException {
        try (ImeScript ime = new ImeScript(folder);
                Weston weston = Weston.builder()
                        .onXvfb()
                        .ini("input-method", "path", ime.path())
                        .ini("keyboard", "repeat-rate", "0")
                        .start()) {
            ime.awaitOutput("ready: InputMethod[zwp_input_method_v1");
            try (Child editor = example(weston, EditorExample.class).start()) {
                editor.awaitOutput("TextInput[zwp_text_input_v1, active]");
                ime.awaitOutput("activated for NORMAL text");
                typeIntoEditor(weston, editor, ime::out);
                interrupt(weston, editor, ime::out);
                editor.awaitOutput("日本ca🐈\n");
            }
            refuses(weston, ImeExample.class, "weston.ini");
            refuses(weston, PaintExample.class, "zwp_tablet_manager_v2");
        }
    }

    /** KWin speaks input-method v1 to the one, and text-input v3 to the other. */
    @Test
    void imeTypesIntoEditorOnKWin(@TempDir Path folder) throws IOException {
        try (ImeScript ime = new ImeScript(folder);
                KWin kwin = KWin.builder()
                        .argument("--inputmethod=" + ime.path())
                        .setting("kcminputrc", "Keyboard", "KeyRepeat", "nothing")
                        .start()) {
            ime.awaitOutput("ready: InputMethod[zwp_input_method_v1");
            try (Child editor = example(kwin, EditorExample.class).start()) {
                editor.awaitOutput("TextInput[zwp_text_input_v3, active]");
                ime.awaitOutput("activated for NORMAL text");
                typeIntoEditor(kwin, editor, ime::out);
            }
            refuses(kwin, ImeExample.class, "virtual keyboard settings");
        }
    }

    @Test
    void eachEndsAfterItsFramesOrSaysWhatIsMissing() {
        try (Sway sway = Sway.start()) {
            for (Class<?> program : List.of(ImeExample.class, EditorExample.class, PaintExample.class)) {
                example(sway, program).arguments("--frames", "3").run().requireSuccess();
            }
        }
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            desktop.addSeat();
            refuses(desktop, EditorExample.class, "zwp_text_input_manager_v3");
            desktop.compositor().advertise("zcr_gaming_input_v1");
            example(desktop, GamepadExample.class)
                    .arguments("--frames", "3")
                    .run()
                    .requireSuccess();
        }
    }

    @Test
    void paintDrawsWiderWithPressure() {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            desktop.addSeat();
            desktop.compositor().advertise("zwp_tablet_manager_v2", 2);
            try (Child paint = example(desktop, PaintExample.class).start()) {
                ScriptedSurface window = desktop.awaitWindow();
                Resource seat = desktop.compositor().awaitObject("zwp_tablet_seat_v2");
                Resource tablet = seat.create("tablet_added");
                tablet.send("done");
                Resource pen = seat.create("tool_added");
                pen.send("capability", 2);
                pen.send("done");
                pen.send("proximity_in", 1, tablet, window.surface());
                pen.send("down", 2);
                for (int step = 1; step <= 50; step++) {
                    pen.send("motion", 10.0 * step, 100.0);
                    pen.send("pressure", 65535 * step / 50);
                    pen.send("frame", step);
                }
                pen.send("removed");
                paint.awaitOutput("removed TabletTool");
                int ink = PaintExample.INKS.getFirst();
                keep(desktop, awaitPixel(desktop, window, 500, 109, ink), "paint");
                awaitPixel(desktop, window, 100, 100, ink);
                awaitPixel(desktop, window, 100, 109, PaintExample.PAPER);
            }
        }
    }

    @Test
    void gamepadShowsAButtonAndRumbles() {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            desktop.addSeat();
            desktop.compositor().advertise("zcr_gaming_input_v2", 3);
            try (Child child = example(desktop, GamepadExample.class).start()) {
                ScriptedSurface window = desktop.awaitWindow();
                Resource pad = desktop.compositor()
                        .awaitObject("zcr_gaming_seat_v2")
                        .create("gamepad_added_with_device_info", "Pad", 0, 1, 2, 3);
                pad.create("vibrator_added");
                pad.send("activated");
                pad.send("axis", 1, 0, -0.75);
                pad.send("button", 1, 0, 1, 1.0);
                pad.send("button", 1, 7, 1, 0.5);
                pad.send("frame", 1);
                assertThat(desktop.compositor()
                                .await("zcr_gamepad_vibrator_v2.vibrate")
                                .getArray("amplitudes"))
                        .containsExactly(255, 0, 128, 0);
                keep(desktop, awaitPixel(desktop, window, 380, 134, GamepadExample.LIT), "gamepad");
                pad.send("removed");
                child.awaitOutput("pressed SOUTH\npressed RIGHT_TRIGGER\nremoved Gamepad");
                awaitPixel(desktop, window, 380, 134, GamepadExample.BACKGROUND);
            }
        }
    }

    /** Gives a scripted window's buffer, once one of its pixels has a colour. */
    private static Resource awaitPixel(ScriptedDesktop desktop, ScriptedSurface window, int x, int y, int rgb) {
        return desktop.compositor().awaitValue("a pixel", () -> {
            Resource buffer = window.buffer();
            boolean shows = buffer != null
                    && buffer.origin().getInt("width") > x
                    && (desktop.pixel(buffer, x, y) & 0xffffff) == rgb;
            return shows ? buffer : null;
        });
    }
}
