package dev.waylark.toolkit.internal.loop;

import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.prompt.PromptHook;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Knows which thread uses the toolkit, and warns once if a second joins it. */
public final class Occupancy {
    private static final String HAND_OVER =
            "Hand the work over with toolkit.execute(). A render thread may use its GlContext.";

    private final PromptHook promptHook;
    private final AtomicReference<@Nullable Thread> inLoop = new AtomicReference<>();
    private final AtomicBoolean warned = new AtomicBoolean();

    /** The thread that ran the loop last. It changes under this object's monitor. */
    private volatile Thread resident = Thread.currentThread();

    Occupancy(PromptHook promptHook) {
        this.promptHook = promptHook;
    }

    /** Whether the calling thread ran the loop last. */
    public boolean isResident() {
        return resident == Thread.currentThread();
    }

    /** Runs work that is for the toolkit's thread alone, if this is it. Another that takes over waits meanwhile. */
    public void ifResident(Runnable work) {
        if (isResident()) {
            synchronized (this) {
                if (isResident()) {
                    work.run();
                }
            }
        }
    }

    /** The calling thread is about to use the toolkit. */
    public void check() {
        Thread other = inLoop.get();
        if (other != null && other != Thread.currentThread()) {
            warn(other);
        }
    }

    /** The calling thread starts to run the loop. True unless it, or another, already does. */
    boolean enter() {
        if (!inLoop.compareAndSet(null, Thread.currentThread())) {
            check();
            return false;
        }
        if (!isResident()) {
            synchronized (this) {
                resident = Thread.currentThread();
            }
        }
        return true;
    }

    /** Takes what {@link #enter} gave. */
    void exit(boolean entered) {
        if (entered) {
            inLoop.setRelease(null);
        }
    }

    private void warn(Thread other) {
        if (!warned.getAndSet(true)) {
            System.getLogger("dev.waylark")
                    .log(
                            System.Logger.Level.WARNING,
                            "Two threads are in the toolkit at once: " + name(Thread.currentThread())
                                    + " called it while " + name(other)
                                    + " was dispatching." + promptHook.advise(Mishap.SECOND_THREAD, HAND_OVER),
                            new IllegalStateException("The second thread was here"));
        }
    }

    private static String name(Thread thread) {
        return "\"" + thread.getName() + "\" (#" + thread.threadId() + ")";
    }
}
