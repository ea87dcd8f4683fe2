package dev.waylark.internal.transport.libwayland;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AddressMapTest {
    @Test
    void itBehavesAsAHashMapThroughGrowthAndRemoval() {
        var random = new Random(1);
        var map = new AddressMap();
        var model = new HashMap<Long, NativeProxy>();
        for (int i = 0; i < 20_000; i++) {
            long address = 16L * random.nextInt(1, 500);
            assertThat(map.get(address)).isSameAs(model.get(address));
            var handle = new NativeProxy(address, 0, 1, null);
            if (random.nextBoolean()) {
                assertThat(map.put(handle)).isSameAs(model.put(address, handle));
            } else {
                // A handle that only shares the address removes nothing.
                map.remove(random.nextBoolean() && model.containsKey(address) ? model.remove(address) : handle);
            }
        }
        assertThat(map.values()).hasSize(map.size()).containsExactlyInAnyOrderElementsOf(model.values());
    }
}
