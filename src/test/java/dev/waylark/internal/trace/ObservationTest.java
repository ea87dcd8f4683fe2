package dev.waylark.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.ConnectionException;
import dev.waylark.EventQueue;
import dev.waylark.Forked;
import dev.waylark.LogCapture;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.Statistics;
import dev.waylark.internal.connection.ConnectTest;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trace, the counters and the Flight Recorder events. */
class ObservationTest extends Rig {
    private final List<String> lines = log();

    @Test
    void theTraceNamesArgumentsAndEnums() {
        Resource peer = peer(seat);
        display.setTrace(lines::add);
        Probe probe = probe();
        WlSurface surface = surface();
        surface.setBufferTransform(WlOutput.Transform.FLIPPED);
        probe.echo(new Probe.Echo(-1, -1, 0.5, "a \"b\"\n", ByteBuffer.allocate(3), surface));
        peer.send("capabilities", 3);
        display.poll();
        surface.close();
        display.setTrace(null);
        display.roundtrip();

        String probeName = "test_probe#" + probe.id();
        String surfaceName = "wl_surface#" + surface.id();
        assertThat(lines)
                .containsExactly(
                        "-> wl_registry#2.bind(name: 4, id: new " + probeName + " version 12)",
                        "-> wl_compositor#" + surfaces.id() + ".create_surface(id: new " + surfaceName + ")",
                        "-> " + surfaceName + ".set_buffer_transform(transform: FLIPPED)",
                        "-> " + probeName
                                + ".echo(signed: -1, unsigned: 4294967295, real: 0.5, text: \"a \\\"b\\\"\\n\","
                                + " bytes: bytes[00 00 00], surface: " + surfaceName + ")",
                        "<- wl_seat#" + seat.id() + ".capabilities(capabilities: POINTER|KEYBOARD)",
                        "-> " + surfaceName + ".destroy()");
    }

    @Test
    void theTraceMarksDiscardedEventsAndStillDeliversTheRest() {
        List<Integer> times = log();
        move(pointer(times::add), 7);
        WlDataDevice device = dataDevice(3);
        peer(device).send("leave");
        device.close();
        display.setTrace(lines::add);
        display.roundtrip();

        assertThat(times).containsExactly(7);
        assertThat(lines).contains("<- wl_data_device#" + device.id() + ".leave() discarded");
    }

    @Test
    void aSinkMayMakeRequestsAndIsTurnedOffIfItThrows() {
        WlSurface surface = surface();
        received();
        display.setTrace(line -> {
            lines.add(line);
            if (line.contains("commit")) {
                throw new IllegalStateException("full");
            }
            surface.commit();
        });
        try (var logged = new LogCapture()) {
            WlRegion region = surfaces.createRegion();

            assertThat(region.isClosed()).isFalse();
            assertThat(logged.lines).singleElement().asString().contains("trace", "full");
        }
        assertThat(received()).containsExactly("wl_compositor.create_region", "wl_surface.commit");
        assertThat(lines).hasSize(2);
    }

    @Test
    void thePropertyTracesFromTheStartAndNoFlightRecorderIsNeeded() {
        Outcome outcome = Forked.method(
                        ConnectTest.class, "connect", "-Dwaylark.trace=true", "--limit-modules", "java.base")
                .environment(compositor.environment())
                .run();

        assertThat(outcome.requireSuccess().out()).isEqualTo("4 globals\n");
        assertThat(outcome.err())
                .startsWith("[waylark] -> wl_display#1.get_registry(registry: new wl_registry#2)\n")
                .contains("[waylark] <- wl_registry#2.global(name: 2, interface: \"wl_seat\", version: 7)\n");
    }

    @Test
    void countersFollowRequestsEventsAndObjectsOverAllQueues() {
        EventQueue queue = display.createQueue("other");
        Statistics before = display.statistics();
        surface().commit();
        move(pointer(queue, _ -> {}), 1, 2, 3);
        queue.poll();
        assertThat(display.statistics().liveObjects()).isEqualTo(before.liveObjects() + 2);
        queue.close();

        Statistics after = display.statistics();
        assertThat(after.requests()).isEqualTo(before.requests() + 4);
        assertThat(after.events()).isEqualTo(before.events() + 3);
        assertThat(after.liveObjects()).isEqualTo(before.liveObjects() + 1);
    }

    @Test
    void handlersAreTimedOnlyWhileThatIsOnAndANestedOneOnce() {
        long[] inside = new long[1];
        Resource pointer = pointer(time -> {
            long start = System.nanoTime();
            if (time == 2) {
                display.roundtrip();
            }
            LockSupport.parkNanos(1_000_000);
            inside[0] += time == 2 ? System.nanoTime() - start : 0;
        });
        move(pointer, 1);
        display.roundtrip();
        assertThat(display.statistics().handlerTime()).isZero();
        assertThat(display.statistics().meanHandlerTime()).isZero();

        display.setHandlerTiming(true);
        move(pointer, 2, 3);
        long start = System.nanoTime();
        display.roundtrip();
        long around = System.nanoTime() - start;
        display.setHandlerTiming(false);
        move(pointer, 4);
        display.roundtrip();

        Statistics statistics = display.statistics();
        assertThat(statistics.handlerTime().toNanos()).isBetween(inside[0], around);
        assertThat(statistics.meanHandlerTime())
                .isEqualTo(statistics.handlerTime().dividedBy(2));
        assertThat(statistics.toString()).contains("meanHandlerTime=");
    }

    @Test
    void aRecordingHasEveryKindOfEvent(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("test.jfr");
        try (var recording = new Recording()) {
            recording.start();
            EventQueue queue = display.createQueue("input");
            move(pointer(queue, _ -> {}), 1, 2, 3);
            queue.poll();
            queue.roundtrip();
            compositor.pauseReading();
            display.setSendTimeout(Duration.ofMillis(10));
            WlSurface surface = surface();
            assertThatThrownBy(() -> IntStream.range(0, 10_000_000).forEach(_ -> surface.commit()))
                    .isInstanceOf(ConnectionException.class);
            recording.dump(file);
        }

        Map<String, RecordedEvent> first = new HashMap<>();
        RecordingFile.readAllEvents(file).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .forEach(event -> first.putIfAbsent(event.getEventType().getName(), event));
        assertThat(first.get("dev.waylark.Dispatch").getLong("events")).isEqualTo(3);
        assertThat(first.get("dev.waylark.Dispatch").getString("queue")).isEqualTo("input");
        assertThat(first.get("dev.waylark.Roundtrip").getString("queue")).isEqualTo("input");
        assertThat(first.get("dev.waylark.BackPressure").getDuration()).isPositive();
        assertThat(first.get("dev.waylark.Failure").getString("message")).contains("frozen");
    }
}
