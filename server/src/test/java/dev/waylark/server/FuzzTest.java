package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fuzzer's target without the fuzzer. It throws if the server fails, leaks, or drops a client without its error. */
class FuzzTest {
    @Test
    void keptInputs() throws IOException {
        int handled = 0;
        try (InputStream file = FuzzTest.class.getResourceAsStream("/fuzz-inputs.txt")) {
            for (String line : new String(file.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                handled += line.startsWith("#")
                        ? 0
                        : RequestFuzzer.play(HexFormat.of().parseHex(line));
            }
        }
        assertThat(handled).isGreaterThan(20);
    }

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
