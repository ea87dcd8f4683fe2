package dev.waylark.toolkit.internal.extension;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.loop.Loop;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Leads from a toolkit to its loop, for a helper whose events do not come from the compositor. */
public final class Loops {
    private static volatile @Nullable Function<Toolkit, Loop> access;

    private Loops() {}

    /** {@link Toolkit} calls this as its class loads, and so before there is one to ask about. */
    public static void grant(Function<Toolkit, Loop> granted) {
        access = granted;
    }

    public static Loop of(Toolkit toolkit) {
        return requireNonNull(access).apply(toolkit);
    }
}
