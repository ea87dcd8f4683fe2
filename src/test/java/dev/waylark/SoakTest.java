package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.ScriptedCompositor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SoakTest {
    private static final long HEAP_SLACK = 512 << 10;
    private static final long RESIDENT_SLACK = 6 << 20;

    @Test
    void objectsDescriptorsAndConnectionsLeaveNothingBehind() {
        try (ScriptedCompositor compositor = Rig.startCompositor()) {
            compositor.recordRequests(false);
            compositor.on("test_probe.pass", request -> {
                request.target().send("passed", request.getFd("first"));
                request.target().send("passed", request.getFd("second"));
            });
            compositor.on(
                    "wl_data_device.set_selection", request -> request.target().create("data_offer"));
            // With the heap touched in advance, resident memory moves only if native memory does.
            Forked.against(
                    compositor,
                    SoakTest.class,
                    "soak",
                    "-Xms32m",
                    "-Xmx32m",
                    "-XX:+AlwaysPreTouch",
                    "-XX:MarkSweepAlwaysCompactCount=1");
        }
    }

    static void soak() {
        try (Display display = Display.connect();
                Fd.Pipe pipe = Fd.pipe()) {
            WlCompositor surfaces = display.bind(WlCompositor.INTERFACE, 6);
            WlDataDevice device =
                    display.bind(WlDataDeviceManager.INTERFACE, 3).getDataDevice(display.bind(WlSeat.INTERFACE, 7));
            Probe probe = display.bind(Probe.INTERFACE, 12);
            display.roundtrip();
            int live = display.statistics().liveObjects();

            staysFlat("1,000,000 objects", 1000, () -> {
                for (int i = 0; i < 950; i++) {
                    surfaces.createRegion().close();
                }
                for (int i = 0; i < 50; i++) {
                    device.setSelection(null, 0);
                }
                display.roundtrip();
            });
            int[] received = new int[1];
            probe.onEvent(_ -> received[0]++);
            staysFlat("100,000 descriptors each way", 1000, () -> {
                for (int i = 0; i < 50; i++) {
                    probe.pass(pipe.readEnd(), pipe.writeEnd());
                }
                display.roundtrip();
            });
            assertThat(received[0]).isGreaterThanOrEqualTo(100_000);
            assertThat(display.statistics().liveObjects()).isEqualTo(live);
        }
        staysFlat("1,000 connections", 1000, () -> {
            try (Display display = Display.connect()) {
                display.createQueue("other")
                        .bind(WlCompositor.INTERFACE, 6)
                        .createSurface()
                        .frame();
                display.prepareRead();
            }
        });
    }

    private static void staysFlat(String what, int rounds, Runnable round) {
        IntStream.range(0, rounds / 10).forEach(_ -> round.run());
        int fds = Meters.openFds();
        long heap = Meters.liveHeapBytes();
        long resident = Meters.residentBytes();

        IntStream.range(0, rounds).forEach(_ -> round.run());

        // All three are read before any assertion loads its classes.
        int fdGrowth = Meters.openFds() - fds;
        long heapGrowth = Meters.liveHeapBytes() - heap;
        long residentGrowth = Meters.residentBytes() - resident;
        assertThat(fdGrowth).as("new descriptors after %s", what).isZero();
        assertThat(heapGrowth).as("heap growth after %s", what).isLessThan(HEAP_SLACK);
        assertThat(residentGrowth).as("resident growth after %s", what).isLessThan(RESIDENT_SLACK);
    }
}
