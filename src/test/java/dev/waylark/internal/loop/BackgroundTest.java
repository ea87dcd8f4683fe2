package dev.waylark.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.BackgroundTask;
import dev.waylark.ConnectionException;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundTest extends Rig {
    private static final int MOTION_BYTES = 20;

    private final List<Object> events = log();
    private final AtomicInteger motions = new AtomicInteger();

    @Test
    void withoutTheReaderAStalledProgramIsDropped() {
        Resource pointer = pointer(_ -> {});
        client.limitBacklog(4096);
        move(pointer, new int[50_000]);
        client.awaitDisconnect();

        assertThatThrownBy(display::poll)
                .isInstanceOf(ConnectionException.class)
                .hasMessageContaining("readInBackground");
    }

    @Test
    void theReaderKeepsAStalledProgramConnectedAndRunsNoHandler() {
        Resource pointer = pointer(time -> motions.compareAndSet(time, time + 1));
        client.limitBacklog(4096);
        try (BackgroundTask reader = display.readInBackground()) {
            for (int time = 0; time < 50_000; time += 1000) {
                move(pointer, IntStream.range(time, time + 1000).toArray());
                Eventually.until("the socket to be drained", () -> unreadBytes() == 0);
            }
            assertThat(motions).hasValue(0);
            assertThat(reader.isRunning()).isTrue();
        }
        display.roundtrip();

        assertThat(motions).hasValue(50_000);
    }

    @Test
    void theReaderPausesAtItsBoundUntilTheNextDispatch() {
        Resource pointer = pointer(_ -> motions.incrementAndGet());
        BackgroundTask reader = display.readInBackground(100 * MOTION_BYTES);
        move(pointer, new int[100]);
        Eventually.until(
                "the bound", () -> unreadBytes() == 0 && readerThread().getState() == Thread.State.TIMED_WAITING);

        move(pointer, 1);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long waits = threads.getThreadInfo(readerThread().threadId()).getWaitedCount();
        Eventually.until(
                "the reader to look again",
                () -> threads.getThreadInfo(readerThread().threadId()).getWaitedCount() > waits + 2);
        assertThat(unreadBytes()).isEqualTo(MOTION_BYTES);

        assertThat(display.poll()).isEqualTo(101);
        move(pointer, 1);
        Eventually.until("reading to go on", () -> unreadBytes() == 0);
        assertThatIllegalArgumentException().isThrownBy(() -> display.readInBackground(0));
    }

    @Test
    void theReaderStealsNoWakeUpFromAThreadThatDispatches() {
        display.readInBackground();
        Resource pointer = pointer(_ -> motions.incrementAndGet());
        for (int i = 0; i < 20; i++) {
            Worker sleeper = Worker.start(display::dispatch).asleep();
            move(pointer, i);
            sleeper.join();
        }
        assertThat(motions).hasValue(20);
    }

    @Test
    void backgroundDispatchRunsHandlersAndTasksOnItsThreadAlone() {
        Resource pointer = pointer(_ -> events.add(Thread.currentThread().getName()));
        try (var _ = display.dispatchInBackground(events::add)) {
            move(pointer, 1);
            display.execute(() -> events.add(Thread.currentThread().getName()));
            display.roundtrip();

            Eventually.passes(() -> assertThat(events).hasSize(2).containsOnly("waylark-dispatch-default"));
            assertThatIllegalStateException().isThrownBy(display::poll).withMessageContaining("in the background");
            assertThatIllegalStateException().isThrownBy(display::dispatch);
            assertThatIllegalStateException().isThrownBy(() -> display.dispatchInBackground(_ -> {}));
        }
        move(pointer, 2);
        assertThat(display.poll()).isEqualTo(1);
    }

    @Test
    void backgroundDispatchReportsAHandlersFailureAndGoesOn() {
        var failure = new AssertionError("handler");
        Resource pointer = pointer(time -> {
            Thread.currentThread().interrupt();
            if (time == 1) {
                throw failure;
            }
            events.add(time);
        });
        display.dispatchInBackground(events::add);
        move(pointer, 1);
        Eventually.until("the report", () -> !events.isEmpty());
        move(pointer, 2);

        Eventually.passes(() -> assertThat(events).containsExactly(failure, 2));
    }

    @Test
    void aHandlerMayStopItsOwnTask() {
        BackgroundTask task = display.dispatchInBackground(events::add);
        display.execute(task::close);

        Eventually.until("the task to end", () -> !task.isRunning());
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }

    @Test
    void tasksEndQuietlyWithTheirDisplay() {
        List<BackgroundTask> tasks = List.of(display.dispatchInBackground(events::add), display.readInBackground());
        surface().commit();
        display.close();

        Eventually.until("the tasks to end", () -> tasks.stream().noneMatch(BackgroundTask::isRunning));
        client.awaitDisconnect();
        assertThat(recorded()).endsWith("wl_surface.commit");
        assertThat(events).isEmpty();
    }

    /** The newest, since that of an earlier test may still be ending. */
    private static Thread readerThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("waylark-reader"))
                .max(Comparator.comparing(Thread::threadId))
                .orElseThrow();
    }

    private int unreadBytes() {
        return Descriptors.unreadBytes(Rig.socketOf(display));
    }
}
