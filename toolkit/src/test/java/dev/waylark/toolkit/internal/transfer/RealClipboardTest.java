package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.GtkPeer;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.RealInput;
import java.awt.Point;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

@Feature("Transfers: the clipboard")
class RealClipboardTest extends RealInput {
    private static final String PRIMARY = "zwp_primary_selection_device_manager_v1";
    private static final String BINARY = "application/octet-stream";
    private static final byte[] LARGE = new byte[50_000_000];

    static {
        new SplittableRandom(1).nextBytes(LARGE);
    }

    @Test
    void pastesFromWlCopy() {
        Clipboard clipboard = rig.input.clipboard();
        try (Child copy = wlCopy("déjà 日本\0".getBytes(UTF_8), "--type", Content.TEXT)) {
            awaitOffer(clipboard, Content.TEXT, copy);
            assertThat(rig.await(clipboard.readText())).isEqualTo("déjà 日本");
        }
        try (Child copy = wlCopy(LARGE, "--type", BINARY)) {
            awaitOffer(clipboard, BINARY, copy);
            assertThat(Arrays.mismatch(rig.await(clipboard.read(BINARY)), LARGE))
                    .isEqualTo(-1);
        }
    }

    @Test
    void copiesToWlPaste() {
        Clipboard clipboard = rig.input.clipboard();
        clipboard.setText("first");
        clipboard.setText("grüß 世界");
        assertThat(clipboard.readText()).isCompletedWithValue("grüß 世界");
        assertThat(new String(wlPaste(), UTF_8)).isEqualTo("grüß 世界");

        clipboard.set(Content.of(BINARY, out -> out.write(LARGE)));
        assertThat(Arrays.mismatch(wlPaste("--type", BINARY), LARGE)).isEqualTo(-1);
        assertThat(clipboard.isOwned()).isTrue();
        try (Child copy = wlCopy("theirs".getBytes(UTF_8), "--type", "image/png")) {
            awaitOffer(clipboard, "image/png", copy);
            assertThat(clipboard.isOwned()).isFalse();
        }
    }

    @Test
    @Feature("Transfers: the clipboard, with GTK 4")
    void tradesTextWithGtk() {
        Clipboard clipboard = rig.input.clipboard();
        clipboard.setText(" und zurück");
        rig.toolkit.roundtrip();
        try (Child gtk = GtkPeer.start(compositor, "à 日本", "/unused")) {
            spotOf(GtkPeer.COLOUR);
            Point ours = spotOf(InputRig.COLOUR);
            rig.await("keyboardLeft");
            user.tap(Keys.LEFT_CONTROL, Keys.V);
            rig.until("GTK to paste", () -> gtk.out().contains("[à 日本 und zurück]"));

            user.tap(Keys.LEFT_CONTROL, Keys.A);
            user.tap(Keys.LEFT_CONTROL, Keys.C);
            rig.until("GTK to copy", () -> !clipboard.isOwned());
            user.moveTo(ours.x, ours.y);
            user.click(Buttons.LEFT);
            awaitOffer(clipboard, Content.TEXT, gtk);
            assertThat(rig.await(clipboard.readText())).isEqualTo("à 日本 und zurück");
        }
    }

    @Test
    @Feature("Transfers: the primary selection")
    @Needs(PRIMARY)
    void tradesThePrimarySelectionApartFromTheClipboard() {
        Clipboard primary = rig.input.primarySelection();
        rig.input.clipboard().setText("copied");
        primary.setText("selected");
        assertThat(wlPaste("--primary")).asString().isEqualTo("selected");
        assertThat(wlPaste()).asString().isEqualTo("copied");
        try (Child copy = wlCopy(new byte[] {1, 2, 0}, "--primary", "--type", "image/png")) {
            awaitOffer(primary, "image/png", copy);
            assertThat(rig.await(primary.read("image/png"))).containsExactly(1, 2, 0);
        }
    }

    @Test
    @NotOn(value = "Weston", because = "it ignores a request to clear the clipboard, and keeps a copy")
    void clearsTheClipboard() {
        Clipboard clipboard = rig.input.clipboard();
        // GNOME keeps a copy of text and pictures, and offers that once their owner has let go.
        clipboard.set(Content.of(BINARY, new byte[1]));
        assertThat(wlPaste("--list-types")).asString().contains(BINARY);
        clipboard.clear();
        rig.toolkit.roundtrip();
        try (InputRig other = new InputRig(compositor, window -> window)) {
            other.await("keyboardEntered");
            other.toolkit.roundtrip();
            assertThat(other.input.clipboard().mimeTypes()).isEmpty();
        }
    }

    @Test
    void saysWhetherThereIsAPrimarySelection() {
        assertThat(rig.input.supportsClipboard()).isTrue();
        assertThat(rig.input.supportsPrimarySelection()).isEqualTo(compositor.offers(PRIMARY, 1));
        if (!rig.input.supportsPrimarySelection()) {
            Clipboard primary = rig.input.primarySelection();
            assertThat(primary.readText()).isCompletedExceptionally();
            assertThatThrownBy(() -> primary.setText("selected"))
                    .isInstanceOf(MissingGlobalException.class)
                    .hasMessageContaining(PRIMARY);
        }
    }

    /** Where they cannot go round the focus, wl-copy and wl-paste take it for a moment. */
    private void awaitOffer(Clipboard clipboard, String type, Child owner) {
        rig.until("an offer of " + type, () -> {
            rig.toolkit.roundtrip();
            return rig.seat().keyboard().focus() != null
                    && !clipboard.isOwned()
                    && clipboard.mimeTypes().contains(type);
        });
        assertThat(owner.isAlive()).isTrue();
    }

    private Child wlCopy(byte[] bytes, String... options) {
        return compositor
                .command("wl-copy", "--foreground")
                .arguments(options)
                .input(bytes)
                .start();
    }

    private byte[] wlPaste(String... options) {
        // A second copy with one serial takes the toolkit a second try.
        rig.toolkit.roundtrip();
        rig.toolkit.roundtrip();
        try (Child paste = compositor
                .command("wl-paste", "--no-newline")
                .arguments(options)
                .start()) {
            rig.until("wl-paste to end", () -> !paste.isAlive());
            rig.toolkit.roundtrip();
            awaitFocus();
            return paste.await().requireSuccess().outBytes();
        }
    }
}
