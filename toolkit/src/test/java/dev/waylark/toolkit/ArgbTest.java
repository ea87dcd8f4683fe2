package dev.waylark.toolkit;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArgbTest {
    private static int exact(int argb) {
        int result = argb & 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            result |= (int) Math.round((argb >> shift & 0xff) * (argb >>> 24) / 255.0) << shift;
        }
        return result;
    }

    @Test
    void premultiplyingRoundsEveryPairExactly() {
        int[] straight = new int[65_536 + 13];
        Random random = new Random(1);
        Arrays.setAll(straight, i -> i < 65_536 ? (i >> 8) << 24 | (i & 0xff) * 0x010101 ^ 0x55aa : random.nextInt());
        int[] expected = Arrays.stream(straight).map(ArgbTest::exact).toArray();
        int[] copy = new int[straight.length];

        assertThat(Arrays.stream(straight).map(Argb::premultiply).toArray()).isEqualTo(expected);
        Argb.premultiply(MemorySegment.ofArray(straight), MemorySegment.ofArray(copy));
        MemorySegment outside = Arena.ofAuto().allocateFrom(JAVA_INT, straight);
        MemorySegment target = Arena.ofAuto().allocate(JAVA_INT, straight.length);
        Argb.premultiply(outside, target);
        Argb.premultiply(outside);
        Argb.premultiply(MemorySegment.ofArray(straight));

        assertThat(copy).isEqualTo(expected);
        assertThat(target.toArray(JAVA_INT)).isEqualTo(expected);
        assertThat(outside.toArray(JAVA_INT)).isEqualTo(expected);
        assertThat(straight).isEqualTo(expected);
    }

    @Test
    void fillingStaysWithinItsSegment() {
        for (int count : new int[] {0, 1, 37, 4096, 20_001}) {
            int[] pixels = new int[count + 2];
            int[] expected = new int[count + 2];
            Arrays.fill(expected, 1, count + 1, 0x01020304);

            Argb.fill(MemorySegment.ofArray(pixels).asSlice(4, 4L * count), 0x01020304);

            MemorySegment outside = Arena.ofAuto().allocate(JAVA_INT, count + 2);
            Argb.fill(outside.asSlice(4, 4L * count), 0x01020304);

            assertThat(pixels).isEqualTo(expected);
            assertThat(outside.toArray(JAVA_INT)).isEqualTo(expected);
        }
    }

    @Test
    void raggedSegmentsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Argb.fill(MemorySegment.ofArray(new byte[5]), 0));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Argb.premultiply(MemorySegment.ofArray(new int[2]), MemorySegment.ofArray(new int[3])));
    }
}
