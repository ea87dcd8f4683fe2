package dev.waylark.toolkit.inputmethod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.protocol.securitycontext.v1.WpSecurityContextManagerV1;
import dev.waylark.protocol.securitycontext.v1.WpSecurityContextV1;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import dev.waylark.toolkit.text.TypedField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An input method and a field, each on a connection of its own. Weston takes only an input method that it started. */
@OnCompositors({Desktop.KWIN, Desktop.SWAY})
@Feature("Input method: composing")
class InputMethodDesktopTest implements InputMethodListener {
    private static final String STARTED_ONLY = "it takes only an input method that it started";
    private static final int PANEL = 0x8338ec;

    private RealCompositor compositor;
    private Toolkit toolkit;
    private InputMethod method;
    private TypedField field;

    @BeforeEach
    void open(RealCompositor running) {
        compositor = running;
        // Sway 1.7 crashes on a grab if its latest keyboard is gone, as the previous test's virtual one is.
        compositor.input().tap(Keys.LEFT_SHIFT);
        toolkit = Toolkit.on(Display.connect(compositor.socket()));
        method = InputMethod.open(toolkit.seats().getFirst());
        method.setKeyboardGrabbed(true);
        method.addListener(this);
        toolkit.roundtrip();
    }

    @AfterEach
    void disconnect() {
        try (Display _ = toolkit.display()) {
            field.close();
        }
    }

    /** Composes with the A key, and lets the others through. */
    @Override
    public void keyPressed(GrabbedKey key) {
        if (key.text().equals("a")) {
            method.setPreedit(Preedit.of(method.preedit().text() + "あ"));
            key.consume();
        }
    }

    private void openField(String socket) {
        field = new TypedField(compositor, socket);
        field.next();
        until("the field", method::isActive);
        toolkit.roundtrip();
    }

    private void until(String what, BooleanSupplier condition) {
        field.until(what, () -> {
            toolkit.roundtrip();
            return condition.getAsBoolean();
        });
    }

    private void awaitOnBothSides(String text) {
        SurroundingText expected = SurroundingText.of(text, text.length(), text.length());
        until(
                "the text on both sides",
                () -> field.text().equals(text)
                        && method.surroundingText().filter(expected::equals).isPresent());
    }

    @Test
    @NotOn(value = "KWin 5.27", because = STARTED_ONLY)
    void textIsComposedCommittedAndDeletedInChars() {
        openField(compositor.socket());

        method.setPreedit(Preedit.of("你😀好").withCursor(3, 3));
        until("the pre-edit", () -> field.preedit().equals("你😀好"));
        assertThat(field.input.preedit().cursorStart()).isEqualTo(3);

        method.commitText("é你😀");
        awaitOnBothSides("é你😀");
        assertThat(field.preedit()).isEmpty();

        method.edit(2, 0, "好", Preedit.of("x"));
        awaitOnBothSides("é你好");
        until("the next pre-edit", () -> field.preedit().equals("x"));
    }

    @Test
    @Feature("Input method: keyboard grab")
    @NotOn(value = "KWin 5.27", because = STARTED_ONLY)
    void aConsumedKeyRepeatsAndAnotherGoesThrough() {
        openField(compositor.socket());
        List<String> typed = new ArrayList<>();
        field.toolkit.input().addListener(new InputListener() {
            @Override
            public void keyPressed(KeyEvent event) {
                typed.add(event.text());
            }
        });

        compositor.input().key(Keys.A, true);
        until("a repeat", () -> field.preedit().startsWith("あああ"));
        compositor.input().key(Keys.A, false);
        compositor.input().tap(Keys.LEFT_SHIFT, Keys.B);

        until("the forwarded key", () -> typed.contains("B"));
        assertThat(typed).doesNotContain("a");
    }

    @Test
    @Feature("Input method: popups")
    @Needs(unstable = true)
    void aPopupIsShownAndHidden() {
        openField(compositor.socket());
        field.input.showPanel();
        InputPanel popup = method.createPopup();
        int[] pixels = new int[60 * 20];
        Arrays.fill(pixels, 0xff000000 | PANEL);

        popup.present(pixels, 60, 1);
        toolkit.roundtrip();
        field.awaitScreenshot("the popup", shot -> Pixels.count(shot, PANEL) == pixels.length);

        popup.hide();
        toolkit.roundtrip();
        field.awaitScreenshot("no popup", shot -> Pixels.count(shot, PANEL) == 0);
    }

    /** The second edit is stale when it arrives, and sway sends no further done. */
    @Test
    @Feature("Text input: in a sandbox")
    @Needs(value = "wp_security_context_manager_v1", unstable = true)
    void aSandboxedFieldReportsItsTextAfterABurstOfEdits() {
        Path door = compositor.runtimeFolder().resolve("sandbox");
        try (var listener = Sockets.listen(door);
                Fd listening = Fd.duplicate(listener.number());
                Fd.Pipe lifetime = Fd.pipe();
                WpSecurityContextV1 sandbox = toolkit.display()
                        .bind(WpSecurityContextManagerV1.INTERFACE, 1)
                        .createListener(listening, lifetime.readEnd())) {
            sandbox.setSandboxEngine("dev.waylark.test");
            sandbox.setAppId("dev.waylark.Field");
            sandbox.commit();
            toolkit.roundtrip();
            openField(door.toString());
            assertThat(field.toolkit.display().globals())
                    .noneMatch(global -> global.interfaceName().equals("zwp_input_method_manager_v2"));

            List.of("一", "二", "三").forEach(method::commitText);
            toolkit.roundtrip();

            awaitOnBothSides("一二三");
        }
    }
}
