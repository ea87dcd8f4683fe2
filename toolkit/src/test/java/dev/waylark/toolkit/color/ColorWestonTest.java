package dev.waylark.toolkit.color;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.real.Weston;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Weston manages colour only when it is told to, and only with its GL renderer. */
@Needs(unstable = true)
class ColorWestonTest extends ColorChecks {
    @RegisterExtension
    static final CompositorExtension<Weston> WESTON = CompositorExtension.of(
            () -> Weston.builder().gl().ini("core", "color-management", "true").start());

    @BeforeEach
    void start() {
        connect(WESTON.get());
    }
}
