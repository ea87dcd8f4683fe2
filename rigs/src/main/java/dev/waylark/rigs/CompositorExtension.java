package dev.waylark.rigs;

import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.process.Log;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A compositor for JUnit tests, started at the first {@link #get}. In a static field it is shared by the class, and in
 * an instance field each test has its own. A failed test gets the compositor's log as a suppressed exception.
 *
 * {@snippet :
 * @RegisterExtension
 * static final CompositorExtension<Sway> SWAY = CompositorExtension.of(Sway::start);
 * }
 *
 * @param <C> the kind of compositor
 */
public final class CompositorExtension<C extends Compositor>
        implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    private final Supplier<C> starter;
    private @Nullable ExtensionContext sharedBy;
    private @Nullable C compositor;

    private CompositorExtension(Supplier<C> starter) {
        this.starter = starter;
    }

    /** {@return an extension for the compositor that the supplier starts} */
    public static <C extends Compositor> CompositorExtension<C> of(Supplier<C> starter) {
        return new CompositorExtension<>(starter);
    }

    /** {@return the running compositor} */
    public synchronized C get() {
        if (compositor == null) {
            compositor = starter.get();
        }
        return compositor;
    }

    /** {@return the path of the running compositor's socket} */
    public String socket() {
        return get().socket();
    }

    @Override
    public synchronized void beforeAll(ExtensionContext context) {
        if (sharedBy == null) {
            sharedBy = context;
        }
    }

    @Override
    public synchronized void afterEach(ExtensionContext context) {
        C running = compositor;
        if (running != null) {
            context.getExecutionException().ifPresent(failure -> failure.addSuppressed(new Log(running.log())));
        }
        if (sharedBy == null) {
            stop();
        }
    }

    @Override
    public synchronized void afterAll(ExtensionContext context) {
        if (context.equals(sharedBy)) {
            sharedBy = null;
            stop();
        }
    }

    synchronized @Nullable C running() {
        return compositor;
    }

    synchronized void stop() {
        C running = compositor;
        compositor = null;
        if (running != null) {
            running.close();
        }
    }
}
