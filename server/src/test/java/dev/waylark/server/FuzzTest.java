package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fuzzer's target without the fuzzer. It throws if the server fails, leaks, or drops a client without its error. */
class FuzzTest {
    @Test
    void seededMoves() {
        var random = new Random(1);
        int handled = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] input = new byte[random.nextInt(4, 60)];
            random.nextBytes(input);
            for (int j = 2; j < input.length; j++) {
                input[j] = random.nextInt(4) == 0 ? input[j] : (byte) random.nextInt(6);
            }
            input[0] = 2;
            handled += RequestFuzzer.play(input);
        }
        assertThat(handled).isGreaterThan(20);
    }
}
