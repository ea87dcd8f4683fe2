package dev.waylark.internal.trace;

import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;

/** Reports to Java Flight Recorder. Until a recording starts it loads no event class, and it needs no {@code jdk.jfr}. */
public final class Flight {
    private static final boolean PRESENT =
            ModuleLayer.boot().findModule("jdk.jfr").isPresent();

    public enum Kind {
        DISPATCH,
        ROUNDTRIP,
        BACK_PRESSURE,
        FAILURE
    }

    /** Something being timed. */
    public interface Span {
        void finish(String text, long count);
    }

    private Flight() {}

    public static @Nullable Span begin(Kind kind) {
        return PRESENT && FlightRecorder.isInitialized() ? FlightEvents.begin(kind) : null;
    }

    public static void end(@Nullable Span span, String text, long count) {
        if (span != null) {
            span.finish(text, count);
        }
    }
}
