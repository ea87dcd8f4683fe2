package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InputTimeTest {
    private static final long WRAP = 1L << 32;
    private static final long MILLISECOND = 1_000_000;

    @Test
    void agreesWithAMonotonicClockThatHasWrapped() {
        InputClock clock = new InputClock();
        clock.jump(95, 3 * WRAP + 100);
        assertThat(clock.millis()).isEqualTo(3 * WRAP + 95);
    }

    @Test
    void countsTheWrapsOfALongSilence() {
        InputClock clock = new InputClock();
        clock.jump(-5, 1_000_000);
        clock.jump(7, 1_000_000 + 2 * WRAP + 12);
        assertThat(clock.millis()).isEqualTo(3 * WRAP + 7);
    }

    @Test
    void recoversFromAnEventOnAnotherClock() {
        InputClock clock = new InputClock();
        clock.jump(9_000_000, 9_000_000);
        clock.jump(0, 9_000_010);
        clock.jump(9_000_020, 9_000_020);
        assertThat(clock.millis()).isEqualTo(9_000_020);
    }

    @Test
    void repeatsOnTheBeatButNotInABurstAfterAStall() {
        KeyRepeat repeat = new KeyRepeat();
        repeat.configure(50, 100);
        repeat.start(30, 0);
        assertThat(repeat.take(99 * MILLISECOND)).isNegative();
        assertThat(repeat.take(125 * MILLISECOND)).isEqualTo(100 * MILLISECOND);
        assertThat(repeat.take(125 * MILLISECOND)).isEqualTo(120 * MILLISECOND);
        assertThat(repeat.take(125 * MILLISECOND)).isNegative();
        assertThat(repeat.take(9000 * MILLISECOND)).isEqualTo(9000 * MILLISECOND);
        assertThat(repeat.take(9000 * MILLISECOND)).isNegative();
        repeat.configure(0, 100);
        assertThat(repeat.take(99_000 * MILLISECOND)).isNegative();
    }
}
