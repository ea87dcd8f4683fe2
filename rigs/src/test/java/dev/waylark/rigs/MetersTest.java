package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.process.Eventually;
import org.junit.jupiter.api.Test;

class MetersTest {
    private byte[] kept;

    @Test
    void countsAllocationAndNoneOfItsOwn() {
        Runnable nothing = () -> {};
        assertThat(Meters.allocatedBytes(() -> kept = new byte[1000])).isGreaterThanOrEqualTo(kept.length);
        assertThat(Meters.allocatedBytes(nothing)).isZero();
    }

    @Test
    void seesMemoryThatIsKept() {
        long before = Meters.liveHeapBytes();
        kept = new byte[32 << 20];
        assertThat(Meters.liveHeapBytes() - before).isGreaterThan(kept.length / 2);
        assertThat(Meters.residentBytes()).isGreaterThan(kept.length);
    }

    @Test
    void countsDescriptors() {
        Eventually.passes(() -> {
            int before = Meters.openFds();
            try (var _ = Descriptor.pipe()) {
                assertThat(Meters.openFds()).isEqualTo(before + 2);
            }
        });
    }
}
