package dev.waylark.benchmarks.probe;

import dev.waylark.Display;

/** Start-up until the globals are known. */
public final class ListGlobals {
    private ListGlobals() {}

    public static void main(String[] arguments) {
        try (Display display = Display.connect()) {
            System.out.println(display.globals().isEmpty() ? "no globals" : "ready");
        }
    }
}
