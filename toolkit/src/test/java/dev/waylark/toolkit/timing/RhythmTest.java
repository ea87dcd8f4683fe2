package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RhythmTest {
    private static final long PERIOD = 1600;

    private long time = 1_000_000;
    private long sequence;

    private long frame(Rhythm rhythm, long elapsed, long counted) {
        time += elapsed;
        sequence += counted;
        return rhythm.advance(time, PERIOD, sequence, true, "DP-1");
    }

    @Test
    void theCounterTellsMissesAndWithoutOneTheClockDoes() {
        Rhythm rhythm = new Rhythm(false);
        assertThat(List.of(frame(rhythm, 0, 0), frame(rhythm, 1700, 0), frame(rhythm, 4700, 0), frame(rhythm, 10, 0)))
                .containsExactly(0L, 0L, 2L, 0L);
        assertThat(frame(rhythm, PERIOD, Long.MAX_VALUE))
                .as("a counter's first reading")
                .isZero();
        assertThat(frame(rhythm, PERIOD, 4)).as("past the sign bit").isEqualTo(3);
        assertThat(frame(rhythm, 2 * PERIOD, 0))
                .as("a counter that stands still")
                .isEqualTo(1);
        assertThat(rhythm.isVariable())
                .as("in version 1 a period means a fixed rate")
                .isFalse();
    }

    @Test
    void nothingIsMissedAcrossAChangeOfMonitorOrModeOrWithoutAPeriod() {
        Rhythm rhythm = new Rhythm(true);
        assertThat(rhythm.advance(0, 100, 5, true, "DP-1")).isZero();
        assertThat(rhythm.advance(1000, 100, 900, true, "DP-2")).isZero();
        assertThat(rhythm.advance(2000, 50, 990, true, "DP-2")).isZero();
        assertThat(rhythm.isVariable()).isFalse();
        assertThat(rhythm.advance(3000, 0, 995, true, "DP-2")).isZero();
        assertThat(rhythm.advance(4000, 0, 999, true, "DP-2")).isZero();
        assertThat(rhythm.isVariable()).isTrue();
        assertThat(rhythm.nextAfter(4321)).isEqualTo(4321);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void inVersion2FramesOffTheBeatMeanAVariableRate(int counted) {
        Rhythm rhythm = new Rhythm(true);
        frame(rhythm, 0, counted);
        frame(rhythm, PERIOD + 50, counted);
        assertThat(rhythm.isVariable()).isFalse();

        assertThat(frame(rhythm, 2700, counted)).isZero();
        assertThat(frame(rhythm, 2 * PERIOD, counted))
                .as("on the beat by chance")
                .isZero();
        assertThat(rhythm.isVariable()).isTrue();
        assertThat(rhythm.nextAfter(time + 5)).isEqualTo(time + PERIOD);
        assertThat(rhythm.nextAfter(time + 2000)).isEqualTo(time + 2000);

        for (int i = 0; i < 16; i++) {
            frame(rhythm, PERIOD, counted);
        }
        assertThat(rhythm.isVariable()).isFalse();
        rhythm.advance(time + 700, PERIOD, sequence, false, "DP-1");
        assertThat(rhythm.isVariable()).as("a frame that tears proves nothing").isFalse();
    }

    @Test
    void aPredictionIsTheFirstBeatStrictlyAfterTheTime() {
        Random random = new Random(7);
        for (int i = 0; i < 1000; i++) {
            long period = random.nextLong(1, 50);
            long beat = random.nextLong(1L << 62);
            long after = beat + random.nextLong(-200, 200);
            long next = Rhythm.beatAfter(after, beat, period);
            assertThat(next - after).isBetween(1L, period);
            assertThat((next - beat) % period).isZero();
        }
    }
}
