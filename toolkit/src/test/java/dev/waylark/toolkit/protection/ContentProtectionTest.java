package dev.waylark.toolkit.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.westoncontentprotection.WestonProtectedSurface;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Request;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContentProtectionTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private ContentProtection open(Window window, String... globals) {
        List.of(globals).forEach(bench.server::advertise);
        bench.take();
        return ContentProtection.open(window);
    }

    private void report(int level) {
        bench.settle();
        bench.server.objects("weston_protected_surface").getFirst().send("status", level);
        bench.settle();
    }

    @Test
    void anAbsentProtocolIsAnOrdinaryState() {
        Window window = bench.window();
        assertThat(ContentProtection.tryOpen(window)).isEmpty();
        assertThatThrownBy(() -> ContentProtection.open(window.wlSurface()))
                .isInstanceOf(MissingGlobalException.class)
                .hasMessageContaining("weston_content_protection or zcr_secure_output_v1");
    }

    @Test
    void westonsStatusDecidesWhetherRelaxedContentIsSafe() {
        ContentProtection protection = open(bench.window(), "zcr_secure_output_v1", "weston_content_protection");
        List<String> heard = new ArrayList<>();
        protection.addListener(new ContentProtectionListener() {
            @Override
            public void statusChanged(ContentProtection changed) {
                heard.add(changed.status().orElseThrow() + " " + changed.isSatisfied());
            }
        });
        protection.setType(WestonProtectedSurface.Type.HDCP_1);
        assertThat(protection.status()).contains(WestonProtectedSurface.Type.UNPROTECTED);
        assertThat(protection.isSatisfied()).isFalse();
        List.of(0, 1, 1, 2, 7).forEach(this::report);
        protection.setType(WestonProtectedSurface.Type.HDCP_0);
        List.of(2, 1, 0).forEach(this::report);

        assertThat(heard)
                .containsExactly(
                        "HDCP_0 false",
                        "HDCP_1 true",
                        "UNKNOWN(7) false",
                        "HDCP_1 true",
                        "HDCP_0 true",
                        "UNPROTECTED false");
        assertThatIllegalArgumentException().isThrownBy(() -> protection.setType(WestonProtectedSurface.Type.of(3)));
        assertThat(bench.take("weston", "zcr", "wl_surface"))
                .containsExactly("get_protection", "destroy", "set_type 2", "set_type 1");
    }

    @Test
    void noStatusOutlivesEnforcement() {
        Window window = bench.window();
        ContentProtection protection = open(window, "weston_content_protection");
        protection.setType(WestonProtectedSurface.Type.HDCP_0);
        report(1);
        protection.setEnforced(true);
        protection.setEnforced(true);
        Bench.present(window, 0);
        report(2);
        assertThat(protection).hasToString("ContentProtection[HDCP_0, enforced, status not reported]");
        assertThat(protection.isSatisfied()).isTrue();

        protection.setEnforced(false);
        assertThat(protection.isSatisfied()).isFalse();
        report(1);
        assertThat(protection.isSatisfied()).isTrue();
        protection.close();
        assertThat(protection.isSatisfied()).isFalse();
        assertThat(bench.take("weston_protected")).containsExactly("set_type 1", "enforce", "relax", "set_type 0");
    }

    @Test
    @Feature("Content protection: Chromium's secure output")
    void chromiumsFlagIsSetWhileALevelIsEnforced() {
        ContentProtection protection = open(bench.window(), "zcr_secure_output_v1");
        assertThatThrownBy(() -> protection.setType(WestonProtectedSurface.Type.HDCP_1))
                .isInstanceOf(UnsupportedOperationException.class);
        protection.setType(WestonProtectedSurface.Type.HDCP_0);
        assertThat(protection.status()).isEmpty();
        assertThat(protection.isSatisfied()).isFalse();
        assertThat(bench.take("zcr")).isEmpty();

        protection.setEnforced(true);
        protection.setType(WestonProtectedSurface.Type.HDCP_0);
        assertThat(bench.take("zcr")).containsExactly("get_security", "only_visible_on_secure_output");
        protection.setType(WestonProtectedSurface.Type.UNPROTECTED);
        protection.setType(WestonProtectedSurface.Type.HDCP_0);
        protection.setEnforced(false);
        assertThat(bench.take("zcr"))
                .containsExactly("destroy", "get_security", "only_visible_on_secure_output", "destroy");
    }

    @Test
    void aSurfaceHasOneAtATimeWhichEndsBeforeIt() {
        Window window = bench.window();
        ContentProtection first = open(window, "weston_content_protection");
        assertThatIllegalStateException().isThrownBy(() -> ContentProtection.open(window));
        first.close();
        ContentProtection second = ContentProtection.open(window);
        bench.take();

        window.close();
        bench.settle();
        assertThat(bench.server.requests())
                .extracting(Request::name)
                .containsSubsequence("weston_protected_surface.destroy", "wl_surface.destroy");
        assertThatIllegalStateException().isThrownBy(() -> second.setEnforced(true));
        assertThatIllegalStateException().isThrownBy(() -> ContentProtection.open(window));
    }
}
