package dev.waylark.toolkit.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.Display;
import dev.waylark.protocol.westoncontentprotection.WestonProtectedSurface.Type;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.WestonHdcp;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The monitor reaches HDCP type 0 and no more. Weston censors only with its GL renderer. */
@Feature("Content protection: Weston's levels")
class ContentProtectionWestonTest {
    private static final int FILM = 0x2a9d8f;

    @RegisterExtension
    static final CompositorExtension<Weston> WESTON =
            CompositorExtension.of(() -> WestonHdcp.start(Weston.builder().gl()));

    private final Display display = Display.connect(WESTON.socket());
    private final Toolkit toolkit = Toolkit.on(display);
    private final Window window =
            Window.builder(toolkit).size(200, 100).hidden(true).open();
    private ContentProtection protection = ContentProtection.open(window);

    /** Weston works out the status only when something changes, and this monitor's level never does. */
    @BeforeEach
    void showOnlyNow() {
        window.show();
    }

    @AfterEach
    void disconnect() {
        display.close();
    }

    private void frame() {
        Bench.present(window, FILM);
        toolkit.roundtrip();
    }

    private void reach(Type level) {
        protection.setType(level);
        frame();
        Bench.until(
                toolkit,
                "the monitor's level",
                () -> protection.status().orElseThrow().equals(Type.HDCP_0));
    }

    private void awaitScreenshot(boolean shown) {
        WESTON.get().awaitScreenshot(shown ? "the film" : "a censored film", shot -> {
            frame();
            return Pixels.count(shot, FILM) == (shown ? 200 * 100 : 0);
        });
    }

    @Test
    void theMonitorsLevelDecidesWhetherRelaxedContentIsSafe() {
        reach(Type.HDCP_0);
        assertThat(protection.isSatisfied()).isTrue();

        reach(Type.HDCP_1);
        assertThat(protection.isSatisfied()).isFalse();
    }

    @Test
    void aScreenshotLowersTheStatusWhileItIsTaken() {
        reach(Type.HDCP_0);
        List<Type> heard = new ArrayList<>();
        protection.addListener(new ContentProtectionListener() {
            @Override
            public void statusChanged(ContentProtection changed) {
                heard.add(changed.status().orElseThrow());
            }
        });

        awaitScreenshot(true);

        Bench.until(toolkit, "the level's fall and return", () -> heard.size() >= 2);
        assertThat(heard).startsWith(Type.UNPROTECTED, Type.HDCP_0);
    }

    @Test
    void anEnforcementThatNoFrameAppliedKeepsTheStatus() {
        reach(Type.HDCP_0);

        protection.setEnforced(true);
        protection.setEnforced(false);
        frame();

        assertThat(protection.status()).contains(Type.HDCP_0);
    }

    @Test
    void afterARealEnforcementTheStatusIsUnknownUntilTheNextFrame() {
        reach(Type.HDCP_0);
        protection.setEnforced(true);
        frame();

        protection.setEnforced(false);
        assertThat(protection.isSatisfied()).isFalse();
        frame();

        assertThat(protection.status()).contains(Type.HDCP_0);
    }

    @Test
    void itCanBeClosedAndOpenedAgain() {
        reach(Type.HDCP_0);

        protection.close();
        protection = ContentProtection.open(window);
        frame();

        assertThat(protection).hasToString("ContentProtection[UNPROTECTED, relaxed, status HDCP_0]");
    }

    @Test
    void closingTheProtocolObjectMakesReopeningAnErrorThatSparesTheConnection() {
        protection.westonProtectedSurface().orElseThrow().close();
        protection.close();

        assertThatIllegalStateException().isThrownBy(() -> ContentProtection.open(window));
        awaitScreenshot(true);
    }

    @Test
    void enforcedContentAboveTheMonitorsLevelIsCensoredUntilItIsClosed() {
        awaitScreenshot(true);

        protection.setType(Type.HDCP_1);
        protection.setEnforced(true);
        awaitScreenshot(false);

        protection.close();
        awaitScreenshot(true);
    }
}
