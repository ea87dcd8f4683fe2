package dev.waylark.shm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlShm.Format;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.real.Weston;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShmTest {
    private static RandomAccessFile reopen(SharedMemory memory) throws IOException {
        return new RandomAccessFile("/proc/self/fd/" + memory.fd().number(), "rw");
    }

    @Test
    void aFileGrowsButNeverShrinks() throws IOException {
        MemorySegment whole;
        try (SharedMemory memory = SharedMemory.create(10);
                Arena arena = Arena.ofConfined();
                RandomAccessFile file = reopen(memory)) {
            MemorySegment early = memory.map(arena);
            early.set(JAVA_BYTE, 9, (byte) 7);
            memory.grow(200_000);
            memory.map(70_001, 2, arena).fill((byte) 5);
            whole = memory.map(arena);

            assertThat(whole.get(JAVA_BYTE, 9)).isEqualTo((byte) 7);
            assertThat(whole.asSlice(70_000, 4).toArray(JAVA_BYTE)).containsExactly(0, 5, 5, 0);
            assertThatThrownBy(() -> file.setLength(5)).isInstanceOf(IOException.class);
            assertThatIllegalArgumentException().isThrownBy(() -> memory.grow(5));
            assertThatIllegalArgumentException().isThrownBy(() -> memory.map(199_999, 2, arena));
            memory.grow(1L << 60);
            assertThatThrownBy(() -> memory.map(arena))
                    .isInstanceOf(WaylandException.class)
                    .hasMessageContaining("Cannot map");
        }
        assertThatIllegalStateException().isThrownBy(() -> whole.get(JAVA_BYTE, 0));
    }

    @Test
    void aReadOnlyCopyCannotBeChanged() throws IOException {
        try (SharedMemory memory = SharedMemory.readOnlyCopyOf(MemorySegment.ofArray(new byte[] {1, 2, 3}));
                Arena arena = Arena.ofConfined();
                RandomAccessFile file = reopen(memory)) {
            assertThat(memory.map(arena).toArray(JAVA_BYTE)).containsExactly(1, 2, 3);
            assertThat(memory.map(arena).isReadOnly()).isTrue();
            assertThatThrownBy(() -> file.write(9)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aPoolGrowsAndReusesOnlyWhatWasReleased() {
        try (ScriptedDesktop desktop = ScriptedDesktop.start();
                Display display = Display.connect(desktop.socket())) {
            WlSurface surface = display.bind(WlCompositor.INTERFACE, 4).createSurface();
            ShmPool pool = ShmPool.create(display.bind(WlShm.INTERFACE, 1), 1);
            ShmBuffer first = pool.allocate(16, 16, Format.ARGB8888);
            first.attachTo(surface);
            surface.commit();
            ShmBuffer second = pool.allocate(300, 300, Format.ARGB8888);
            first.pixels().setAtIndex(JAVA_INT, 17, 0x11223344);
            first.close();
            pool.allocate(16, 16, Format.ARGB8888).pixels().fill((byte) -1);
            display.roundtrip();

            Resource held = desktop.compositor().objects("wl_buffer").getFirst();
            assertThat(desktop.pixel(held, 1, 1)).isEqualTo(0x11223344);
            assertThat(pool.size()).isGreaterThanOrEqualTo(362_048);
            assertThatIllegalStateException().isThrownBy(() -> first.pixels().fill((byte) 0));
            assertThatIllegalStateException().isThrownBy(() -> first.attachTo(surface));

            List<Boolean> busyAtRelease = new ArrayList<>();
            second.onRelease(() -> busyAtRelease.add(second.isBusy()));
            second.attachTo(surface);
            surface.commit();
            surface.attach(null, 0, 0);
            surface.commit();
            display.roundtrip();
            assertThat(busyAtRelease).containsExactly(false);
            assertThat(first.wlBuffer().isClosed()).isTrue();
            assertThat(pool.allocate(8, 8, Format.ARGB8888).pixels().getAtIndex(JAVA_INT, 17))
                    .isEqualTo(0x11223344);
            assertThatThrownBy(() -> pool.allocate(23_170, 23_170, Format.ARGB8888))
                    .hasMessageContaining("no room");
        }
    }

    @Test
    void westonTakesEveryFormatThatItAnnouncesAndClosingTheDisplayReleasesAll() {
        try (Weston weston = Weston.start()) {
            int fds = Meters.openFds();
            List<ShmBuffer> buffers = new ArrayList<>();
            try (Display display = Display.connect(weston.socket())) {
                WlShm shm = display.bind(WlShm.INTERFACE, 1);
                ShmPool pool = ShmPool.create(shm, 64);
                shm.setListener(new WlShm.Listener() {
                    @Override
                    public void format(Format format) {
                        buffers.add(pool.allocate(33, 7, format));
                        buffers.add(ShmBuffer.create(shm, 1, 1, format));
                    }
                });
                display.roundtrip();
                display.roundtrip();
            }

            assertThat(buffers).hasSizeGreaterThan(4).allMatch(ShmBuffer::isClosed);
            assertThatIllegalStateException()
                    .isThrownBy(() -> buffers.getFirst().plane(0).fill((byte) 0));
            assertThat(Meters.openFds()).isLessThanOrEqualTo(fds);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "XRGB8888, 20, 60",
        "RGB565, 12, 36",
        "RGB888, 24, 72",
        "C1, 8, 24",
        "YUYV, 12, 36",
        "ABGR16161616F, 40, 120",
        "GR1616, 20, 60",
        "R16F, 12, 36",
        "XVYU12_16161616, 40, 120",
        "Y0L2, 12, 48",
        "NV12, 8 8, 40",
        "NV24, 8 16, 72",
        "P010, 12 12, 60",
        "YUV420, 8 4 4, 40",
        "YUV410, 8 2 2, 28",
        "RGB565_A8, 12 6, 54"
    })
    void layoutsOfFiveByThree(String name, String strides, int size) throws ReflectiveOperationException {
        BufferLayout layout =
                BufferLayout.of(5, 3, (Format) Format.class.getField(name).get(null));

        assertThat(Arrays.toString(layout.strides).replaceAll("[^\\d ]", "")).isEqualTo(strides);
        assertThat(layout.size()).isEqualTo(size);
    }

    @Test
    void everyFormatWithRowsHasALayout() throws ReflectiveOperationException {
        List<String> without = new ArrayList<>();
        for (Field field : Format.class.getFields()) {
            if (field.get(null) instanceof Format format) {
                if (Plane.of(format).isEmpty()) {
                    without.add(field.getName());
                    continue;
                }
                for (int width = 1; width < 14; width++) {
                    assertThat(BufferLayout.of(width, 3, format).strides[0]).isGreaterThanOrEqualTo(width);
                }
            }
        }
        assertThat(without).containsExactlyInAnyOrder("VUY101010", "YUV420_8BIT", "YUV420_10BIT");
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new BufferLayout(10, 10, 39, Format.ARGB8888))
                .withMessageContaining("use 40");
        assertThatIllegalArgumentException().isThrownBy(() -> new BufferLayout(5, 4, 5, Format.NV12));
        assertThatIllegalArgumentException().isThrownBy(() -> new BufferLayout(4, 4, 5, Format.YUV420));
        assertThatIllegalArgumentException().isThrownBy(() -> BufferLayout.of(0, 1, Format.ARGB8888));
        assertThatIllegalArgumentException().isThrownBy(() -> BufferLayout.of(32_768, 32_768, Format.ARGB8888));
        assertThatIllegalArgumentException().isThrownBy(() -> BufferLayout.of(Integer.MAX_VALUE, 1, Format.NV12));
        assertThatIllegalArgumentException().isThrownBy(() -> BufferLayout.of(4, 4, Format.of(12_345)));
        assertThat(new BufferLayout(4, 4, 16, Format.of(12_345)).size()).isEqualTo(64);
    }
}
