package dev.waylark.examples;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.MockPad;
import dev.waylark.rigs.PadModel;
import dev.waylark.rigs.Umockdev;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.real.Sway;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gamepad example on a compositor that knows nothing of gamepads, with a mock one in the kernel's place. */
class KernelGamepadExampleTest {
    public static void main(String[] args) {
        MockPad pad = Umockdev.start().plug(PadModel.PLAYSTATION);
        pad.key(PadModel.BTN_SOUTH, true).axis(PadModel.ABS_X, 0);
        GamepadExample.main(args);
    }

    @Test
    void showsAButtonOfTheKernelsGamepad(@TempDir Path folder) {
        try (Sway sway = Sway.start();
                Child child = Umockdev.preloaded(ForkedJvm.of(KernelGamepadExampleTest.class), folder)
                        .environment(sway.environment())
                        .start()) {
            child.awaitOutput("054c:0ce6 on USB]\npressed SOUTH\n");
            ExampleRuns.keep(
                    sway.awaitScreenshot("a lit button", image -> Pixels.count(image, GamepadExample.LIT) > 300),
                    "kernel-gamepad");
        }
    }
}
