package dev.waylark.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.Rig;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A poll that follows an empty one takes a short cut, which must miss nothing. */
class IdlePollTest {
    @AutoClose
    private final Rig rig = new Rig();

    private final Display display = rig.display;

    @Test
    void findsEventsOnTheSocket() {
        List<Integer> times = Rig.log();
        Resource pointer = rig.pointer(times::add);
        idle();

        rig.move(pointer, 7);

        Eventually.until("the motion", () -> display.poll() == 1);
        assertThat(times).containsExactly(7);
    }

    @Test
    void findsEventsThatAnotherQueueRead() {
        List<Integer> times = Rig.log();
        Resource pointer = rig.pointer(times::add);
        EventQueue other = display.createQueue("other");
        idle();

        rig.move(pointer, 7);
        other.roundtrip();

        assertThat(display.poll()).isEqualTo(1);
        assertThat(times).containsExactly(7);
    }

    @Test
    void runsTasks() {
        List<String> ran = Rig.log();
        idle();

        display.execute(() -> ran.add("task"));

        assertThat(display.poll()).isEqualTo(1);
        assertThat(ran).containsExactly("task");
    }

    @Test
    void flushes() {
        idle();

        int id = rig.surface().id();
        display.poll();

        assertThat(rig.compositor.awaitObject("wl_surface").id()).isEqualTo(id);
    }

    @Test
    void refusesAClosedDisplay() {
        idle();

        display.close();

        assertThatThrownBy(display::poll).isInstanceOf(IllegalStateException.class);
    }

    private void idle() {
        display.roundtrip();
        assertThat(display.poll()).isZero();
        assertThat(display.poll()).isZero();
    }
}
