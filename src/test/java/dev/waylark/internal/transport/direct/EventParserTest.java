package dev.waylark.internal.transport.direct;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EventParserTest {
    /** A motion, a keymap, an offer and its type, a selection, and an echo. */
    private static final byte[] VALID = DirectTransportTest.words(
            3,
            20 << 16 | 2,
            1,
            2,
            3,
            4,
            16 << 16,
            1,
            9,
            5,
            12 << 16,
            0xff000000,
            0xff000000,
            16 << 16,
            2,
            'a',
            5,
            12 << 16 | 5,
            0xff000000,
            8,
            40 << 16,
            1,
            2,
            3,
            2,
            'b',
            1,
            7,
            6);

    @Test
    void validEventsAreDeliveredHoweverTheyAreCut() {
        for (int steer = 1; steer < 256; steer += 4) {
            var fuzz = new EventFuzz();
            fuzz.feed(input(steer));

            assertThat(fuzz.delivered).isEqualTo(6);
            assertThat(fuzz.failure.hasFailed()).isFalse();
        }
    }

    @Test
    void mutatedEventsAreDeliveredSoundOrRefused() {
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] input = input(random.nextInt(256));
            input[random.nextInt(1, input.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(12) : random.nextInt());
            var fuzz = new EventFuzz();
            fuzz.feed(input);
            refused += fuzz.failure.hasFailed() ? 1 : 0;
        }

        assertThat(refused).isBetween(1000, 4900);
    }

    @Test
    void aQueueThatNobodyDispatchesHasABound() {
        var fuzz = new EventFuzz();
        byte[] echo = Arrays.copyOf(DirectTransportTest.words(8, 4096 << 16, 0, 0, 0, 0, 4064), 4096);
        try (Arena arena = Arena.ofConfined()) {
            long address = arena.allocateFrom(JAVA_BYTE, echo).address();
            long parsed = 0;
            while (parsed <= EventParser.MOST_UNDISPATCHED_BYTES && fuzz.parse(address, echo.length) > 0) {
                parsed += echo.length;
            }

            assertThat(parsed).isEqualTo(EventParser.MOST_UNDISPATCHED_BYTES);
            assertThatThrownBy(fuzz.failure::throwIfFailed).hasMessageContaining("Over 256 MiB of events wait");
        }
    }

    private static byte[] input(int steer) {
        return ByteBuffer.allocate(1 + VALID.length)
                .put((byte) steer)
                .put(VALID)
                .array();
    }
}
