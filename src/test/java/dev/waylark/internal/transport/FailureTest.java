package dev.waylark.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waylark.BackgroundTask;
import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.LogCapture;
import dev.waylark.OtherLibrary;
import dev.waylark.Probe;
import dev.waylark.ProtocolException;
import dev.waylark.Rig;
import dev.waylark.Transport;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A compositor that hangs up, posts an error or sends nonsense. */
class FailureTest extends Rig {
    private final LogCapture logged = new LogCapture();

    @AfterEach
    void stopCapturing() {
        logged.close();
    }

    static Stream<Named<Consumer<Resource>>> faults() {
        return Stream.of(
                Named.of("hang-up", pointer -> pointer.client().hangUp()),
                Named.of("cut off in mid-message", pointer -> pointer.cutOff("motion", 1, 0, 0)),
                Named.of("unknown opcode", Resource::sendUnknownOpcode),
                Named.of("short event", pointer -> pointer.sendShort("motion")),
                Named.of("unknown object", pointer -> pointer.sendUnchecked("leave", 1, 9999)),
                Named.of("object of the wrong interface", pointer -> pointer.sendUnchecked("leave", 1, pointer)),
                Named.of("null object", pointer -> pointer.sendUnchecked("leave", 1, null)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void everyWaitingThreadThrowsAndSoDoesEveryLaterCall(Consumer<Resource> fault) {
        Resource pointer = pointer(_ -> {});
        WlSurface surface = surface();
        compositor.instead("wl_display.sync", _ -> {});
        List<Throwable> reported = log();
        List<BackgroundTask> tasks = List.of(
                display.createQueue("background").dispatchInBackground(reported::add), display.readInBackground());
        List<Worker> workers = List.of(
                Worker.start(display::dispatch).asleep(),
                Worker.start(display::dispatch).asleep(),
                Worker.start(display::roundtrip).asleep(),
                Worker.start(display.createQueue("platform")::roundtrip).asleep(),
                Worker.start(true, display.createQueue("virtual")::dispatch).asleep());
        fault.accept(pointer);

        assertThat(workers)
                .extracting(Worker::failure)
                .hasOnlyElementsOfType(ConnectionException.class)
                .doesNotContainNull();
        Eventually.until("the tasks to end", () -> tasks.stream().noneMatch(BackgroundTask::isRunning));
        assertThat(reported).singleElement().isInstanceOf(ConnectionException.class);
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                display::poll, display::dispatch, display::flush, surface::commit, surface::frame, this::probe)) {
            assertThatThrownBy(call).isInstanceOf(ConnectionException.class).hasMessageContaining("connect again");
        }
        surface.close();
        assertThat(surface.isClosed()).isTrue();
        assertThat(display.isClosed()).isFalse();
        assertThat(display.toString()).contains("failed");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aLoopThatOnlyPollsThrowsToo(Consumer<Resource> fault) {
        fault.accept(pointer(_ -> {}));

        assertThatExceptionOfType(ConnectionException.class).isThrownBy(display::poll);
    }

    @Test
    void theEventsBeforeAHangUpAreDelivered() {
        List<Integer> times = log();
        move(pointer(times::add), 1, 2);
        client.hangUp();

        // The direct transport may read the events without a poll, and so find the end only on the next call.
        int calls = display.transport() == Transport.DIRECT ? 2 : 1;
        assertThatThrownBy(() -> IntStream.range(0, calls).forEach(_ -> display.dispatch()))
                .hasMessageContaining("closed the connection");
        assertThat(times).containsExactly(1, 2);
    }

    @Test
    void aMessageOver4096BytesIsDeliveredOrEndsTheConnection() {
        List<Object> events = log();
        Probe probe = probe();
        probe.onEvent(events::add);
        peer(probe).send("echoed", 0, 0, 0, "x".repeat(5000), new byte[0], null);

        // Only 1.23 accepts it.
        Throwable thrown = catchThrowable(display::roundtrip);
        if (thrown == null) {
            assertThat(((Probe.Echo) events.getFirst()).text()).hasSize(5000);
        } else {
            assertThat(thrown).isInstanceOf(ConnectionException.class).hasMessageContaining("4096");
        }
    }

    @Test
    @Tag("libwayland")
    void libwaylandsExplanationIsInTheExceptionAndInTheSystemLogger() {
        pointer(_ -> {}).sendShort("motion");

        assertThatThrownBy(display::poll).hasMessageContainingAll("message too short", "motion");
        assertThat(logged.lines).singleElement().asString().startsWith("WARNING libwayland: message too short");
    }

    @Test
    void aProtocolErrorHasTheObjectTheEnumNameAndTheText() {
        WlSurface surface = surface();
        peer(surface).postError("invalid_scale", "scale 0 is 100% wrong\nand so is %s");

        ProtocolException error = catchThrowableOfType(ProtocolException.class, display::dispatch);
        assertThat(error.interfaceName()).isEqualTo("wl_surface");
        assertThat(error.objectId()).isEqualTo(surface.id());
        assertThat(WlSurface.Error.of(error.errorCode())).isSameAs(WlSurface.Error.INVALID_SCALE);
        assertThat(error.errorName()).isEqualTo("invalid_scale");
        assertThat(error.description()).isEqualTo("scale 0 is 100% wrong\nand so is %s");
        assertThat(error).hasMessageContainingAll("invalid_scale", "wl_surface#" + surface.id(), "100% wrong");
        assertThatThrownBy(surface::commit).isNotSameAs(error).hasMessage(error.getMessage());
        assertThat(logged.lines).isEmpty();
    }

    @ParameterizedTest(name = "{0}, with requests unread: {1}")
    @CsvSource({"poll, false", "poll, true", "flush, false", "flush, true", "roundtrip, true", "burst, true"})
    void aProtocolErrorSurvivesAnImmediateHangUp(String call, boolean unread) {
        WlSurface surface = surface();
        Resource peer = peer(surface);
        Resource pointer = pointer(_ -> {});
        if (unread) {
            // Closing a socket with bytes unread resets the connection.
            client.pauseReading();
            surface.commit();
            display.flush();
        }
        move(pointer, new int[500]);
        peer.postError("invalid_size", "last words");
        client.hangUp();

        ProtocolException error = catchThrowableOfType(ProtocolException.class, () -> {
            switch (call) {
                case "poll" -> display.poll();
                case "roundtrip" -> display.roundtrip();
                case "flush" -> {
                    surface.commit();
                    display.flush();
                }
                default -> IntStream.range(0, 1000).forEach(_ -> surface.commit());
            }
        });
        assertThat(error.description()).isEqualTo("last words");
    }

    @Test
    void anErrorOnTheDisplayHasItsEnumNameToo() {
        client.display().postError("invalid_method", "no such method");

        assertThatThrownBy(display::poll).hasMessageContaining("invalid_method on wl_display#1: no such method");
    }

    @Test
    void anErrorOnAnObjectAlreadyDestroyed() {
        WlSurface surface = surface();
        peer(surface).postError(1, "too late");
        surface.close();

        assertThatThrownBy(display::poll).hasMessageContaining("error 1 on an object already destroyed: too late");
    }

    @Test
    void anErrorWithAnUnknownCodeAndNoText() {
        peer(surface()).postError(-1, "");

        ProtocolException error = catchThrowableOfType(ProtocolException.class, display::poll);
        assertThat(error.errorName()).isEqualTo("4294967295");
        assertThat(error.description()).isEmpty();
        assertThat(logged.lines).isEmpty();
    }

    @Test
    @Tag("libwayland")
    void aConnectionNeverGetsTheTextOfAnEarlierOne() {
        client.display().postError(0, "first");
        assertThatThrownBy(display::poll).hasMessageContaining("first");

        // Here another library's thread dispatches the error, and this thread only asks about it.
        try (var owner = new OtherLibrary(compositor.socket());
                Display second = Display.borrow(owner.display.address())) {
            compositor.awaitClient().display().postError(0, "second");
            Worker.start(() -> assertThat(owner.roundtrip()).isFalse()).join();

            assertThatThrownBy(second::poll)
                    .isInstanceOf(ProtocolException.class)
                    .hasMessageContaining("second");
        }
    }
}
