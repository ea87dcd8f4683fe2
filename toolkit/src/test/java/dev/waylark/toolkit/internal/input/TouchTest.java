package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.TouchPoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class TouchTest extends ScriptedInput {
    @Test
    void deliversFingersByFrame() {
        open();
        send("wl_touch", "down", 1, 1000, surface, 7, 1.0, 2.0);
        send("wl_touch", "shape", 7, 8.0, 4.0);
        send("wl_touch", "orientation", 7, 45.0);
        send("wl_touch", "down", 2, 1000, surface, 3, 5.0, 6.0);
        assertThat(rig.heard()).isEmpty();
        send("wl_touch", "frame");
        assertThat(rig.heard())
                .containsExactly("touchDown finger 7 at 1.0, 2.0", "touchDown finger 3 at 5.0, 6.0", "touchFrame");
        TouchPoint first = rig.seat().touch().point(0);
        assertThat(List.of(first.major(), first.minor(), first.orientation())).containsExactly(8.0, 4.0, 45.0);

        send("wl_touch", "motion", 1001, 3, 9.0, 9.0);
        send("wl_touch", "motion", 1001, 99, 9.0, 9.0);
        send("wl_touch", "up", 3, 1001, 7);
        send("wl_touch", "frame");
        send("wl_touch", "up", 4, 1002, 3);
        assertThat(rig.heard())
                .containsExactly(
                        "touchMoved finger 3 at 9.0, 9.0",
                        "touchUp finger 7 at 1.0, 2.0",
                        "touchFrame",
                        "touchUp finger 3 at 9.0, 9.0",
                        "touchFrame");
    }

    @Test
    void liftsFingersOnCancelOnAReusedIdAndWhenTheirSurfaceCloses() {
        open();
        for (Runnable end : List.<Runnable>of(
                () -> send("wl_touch", "cancel"),
                () -> send("wl_touch", "down", 2, 1000, surface, 0, 3.0, 3.0),
                rig.window::close)) {
            send("wl_touch", "down", 1, 1000, surface, 0, 1.0, 2.0);
            send("wl_touch", "frame");
            rig.heard();
            end.run();
            assertThat(rig.heard()).startsWith("touchUp finger 0 at 1.0, 2.0, synthetic");
        }
        assertThat(rig.seat().touch().count()).isZero();
    }
}
