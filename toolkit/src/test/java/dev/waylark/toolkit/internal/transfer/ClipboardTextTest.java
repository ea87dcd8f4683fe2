package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.InputRig;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

@OnCompositors
@Feature("Transfers: pasting text on the spot")
class ClipboardTextTest {
    private static final Duration AMPLE = Duration.ofSeconds(30);

    @Test
    void returnsAnotherProgramsTextWithoutDispatching(RealCompositor compositor) {
        String text = "déjà 日本 ".repeat(20_000);
        try (InputRig rig = focused(compositor);
                Child copy = compositor
                        .command("wl-copy", "--foreground", "--type", Content.TEXT)
                        .input(text.getBytes(UTF_8))
                        .start()) {
            Clipboard clipboard = rig.input.clipboard();
            rig.until("the text of " + copy, () -> {
                rig.toolkit.roundtrip();
                AtomicBoolean dispatched = new AtomicBoolean();
                rig.toolkit.execute(() -> dispatched.set(true));
                boolean pasted = clipboard.text(AMPLE).equals(Optional.of(text));
                assertThat(dispatched).isFalse();
                return pasted;
            });
        }
    }

    @Test
    void returnsItsOwnTextAndNothingForWhatIsLateBrokenOrNoText(RealCompositor compositor) {
        Semaphore hold = new Semaphore(0);
        try (InputRig rig = focused(compositor)) {
            Clipboard clipboard = rig.input.clipboard();
            clipboard.setText("mine");
            assertThat(clipboard.text(Duration.ZERO)).contains("mine");

            clipboard.set(Content.of(Content.TEXT, out -> out.write('w')));
            assertThat(clipboard.text(AMPLE)).contains("w");

            clipboard.set(Content.of(Content.TEXT, _ -> hold.acquireUninterruptibly()));
            assertThat(clipboard.text(Duration.ofMillis(20))).isEmpty();
            Thread.currentThread().interrupt();
            assertThat(clipboard.text(Duration.ofDays(1))).isEmpty();
            assertThat(Thread.interrupted()).isTrue();

            clipboard.set(Content.of(Content.TEXT, _ -> {
                throw new IOException("broken");
            }));
            assertThat(clipboard.text(Duration.ofDays(1))).isEmpty();

            clipboard.set(Content.of("image/png", out -> out.write(1)));
            assertThat(clipboard.text(Duration.ofDays(1))).isEmpty();
        } finally {
            hold.release(100);
        }
    }

    private static InputRig focused(RealCompositor compositor) {
        InputRig rig = new InputRig(compositor, window -> window.decorated(true));
        rig.until(
                "the focus",
                () -> rig.input.activeSeat().isPresent()
                        && rig.seat().keyboard().focus() != null);
        return rig;
    }
}
