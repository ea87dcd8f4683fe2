package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.contenttype.v1.WpContentTypeV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FramePacingTest {
    private static final String[] PACED = {
        "wp_content_type_v1", "wp_tearing_control_v1", "wp_fifo_v1", "wp_commit_timer_v1", "wl_surface.commit"
    };

    @RegisterExtension
    final Bench bench = new Bench();

    private void advertiseAll() {
        List.of(
                        "wp_content_type_manager_v1",
                        "wp_tearing_control_manager_v1",
                        "wp_fifo_manager_v1",
                        "wp_commit_timing_manager_v1")
                .forEach(bench.server::advertise);
        bench.take();
    }

    @Test
    void eachAbsentProtocolIsAnOrdinaryState() {
        Window window = bench.window();
        assertThat(FramePacing.tryOpen(window)).isEmpty();
        assertThatThrownBy(() -> FramePacing.open(window)).isInstanceOf(MissingGlobalException.class);

        bench.server.advertise("wp_fifo_manager_v1");
        bench.settle();
        FramePacing pacing = FramePacing.open(window);
        assertThat(List.of(
                        pacing.supportsContentType(),
                        pacing.supportsTearing(),
                        pacing.supportsFifo(),
                        pacing.supportsTargetTime()))
                .containsExactly(false, false, true, false);
        assertThatThrownBy(() -> pacing.setTearingAllowed(true)).isInstanceOf(MissingGlobalException.class);
        assertThatThrownBy(() -> pacing.setTargetNanos(1)).isInstanceOf(MissingGlobalException.class);
        assertThatThrownBy(() -> pacing.setContentType(WpContentTypeV1.Type.GAME))
                .isInstanceOf(MissingGlobalException.class);
        pacing.setTearingAllowed(false);
        pacing.setContentType(WpContentTypeV1.Type.NONE);
        assertThat(pacing).hasToString("FramePacing[content NONE, vsync]");
    }

    @Test
    void everyFrameQueuesAndOnlyTheNextIsTimed() {
        Window window = bench.window();
        advertiseAll();
        FramePacing pacing = FramePacing.open(window);
        pacing.setContentType(WpContentTypeV1.Type.GAME);
        pacing.setContentType(WpContentTypeV1.Type.VIDEO);
        pacing.setTearingAllowed(true);
        pacing.setTearingAllowed(true);
        pacing.setFifo(true);
        pacing.setTargetNanos(5);
        pacing.setTargetNanos(0x1_0000_0002L * 1_000_000_000 + 999_999_999);
        assertThat(bench.take(PACED))
                .containsExactly("set_content_type 3", "set_content_type 2", "set_presentation_hint 1");

        Bench.present(window, 0);
        Bench.present(window, 0);
        assertThat(bench.take(PACED))
                .containsExactly(
                        "wait_barrier",
                        "set_barrier",
                        "set_timestamp 1 2 999999999",
                        "commit",
                        "wait_barrier",
                        "set_barrier",
                        "commit");

        pacing.setFifo(false);
        pacing.setTearingAllowed(false);
        pacing.setContentType(WpContentTypeV1.Type.NONE);
        Bench.present(window, 0);
        assertThat(bench.take(PACED)).containsExactly("destroy", "destroy", "destroy", "commit");
    }

    @Test
    void whatWouldBeAProtocolErrorIsRefused() {
        advertiseAll();
        WlSurface surface = bench.bareSurface();
        FramePacing pacing = FramePacing.open(surface);
        assertThatIllegalStateException().isThrownBy(() -> FramePacing.open(surface));
        assertThatIllegalArgumentException().isThrownBy(() -> pacing.setTargetNanos(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> pacing.setContentType(WpContentTypeV1.Type.of(9)));
        pacing.setTargetNanos(7);
        pacing.beforeCommit();
        pacing.beforeCommit();

        surface.close();
        assertThatIllegalStateException().isThrownBy(pacing::beforeCommit);
        assertThat(bench.take(PACED)).containsExactly("set_timestamp 0 0 7", "destroy");
    }

    @Test
    @Tag("libwayland")
    void aDriverKeepsItsProtocolsToItself() {
        Window window = bench.window();
        advertiseAll();
        FramePacing pacing = FramePacing.open(window);
        window.vulkan();
        // On a slow machine the toolkit has by now committed the first configure.
        bench.take(PACED);
        assertThatIllegalStateException().isThrownBy(() -> pacing.setFifo(true));
        assertThatIllegalStateException().isThrownBy(() -> pacing.setTearingAllowed(true));
        assertThatIllegalStateException().isThrownBy(() -> pacing.setTargetNanos(1));
        pacing.setContentType(WpContentTypeV1.Type.GAME);
        assertThat(bench.take(PACED)).containsExactly("set_content_type 3");
    }

    @Test
    @Tag("libwayland")
    void handingOverToADriverFreesTheProtocolsThatItUses() {
        Window window = bench.window();
        advertiseAll();
        FramePacing pacing = FramePacing.open(window);
        pacing.setContentType(WpContentTypeV1.Type.GAME);
        pacing.setTearingAllowed(true);
        pacing.setFifo(true);
        pacing.setTargetNanos(5);
        bench.take();

        window.egl();
        window.beforeSwap();

        assertThat(bench.take(PACED)).containsExactly("destroy", "destroy", "destroy");
        assertThat(pacing).hasToString("FramePacing[content GAME, vsync]");
    }
}
