package com.example.doorbell;

import com.example.protocol.exampledoorbell.v1.ExampleDoorbellV1;
import dev.waylark.Display;

/** Rings the compositor's doorbell and prints the answer. */
public final class Ring {
    private Ring() {}

    public static void main(String[] args) {
        try (var display = Display.connect();
                var doorbell = display.bind(ExampleDoorbellV1.INTERFACE, 1)) {
            doorbell.onEvent(System.out::println);
            doorbell.ring(null, ExampleDoorbellV1.Tune.CHIME);
            display.roundtrip();
        }
    }
}
