package dev.waylark.toolkit.internal.prompt;

import static dev.waylark.toolkit.internal.prompt.Mistakes.brief;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.ProtocolException;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.toolkit.Toolkit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A connection, and the one thread that may touch its toolkit. */
final class PromptLoop {
    final Display display = Display.connect();
    final Advice advice = new Advice();

    private final CompletableFuture<Toolkit> toolkit = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable Thread thread;

    PromptLoop() {
        PromptHook.of(display).attach(advice);
        // As the display's background thread, this one keeps the handlers even when the prompt makes a roundtrip.
        display.dispatchInBackground(this::report);
        display.execute(this::run);
        await(toolkit);
    }

    <T> T call(Function<? super Toolkit, T> task) {
        if (Thread.currentThread() == thread) {
            return task.apply(toolkit.join());
        }
        if (ended.isDone() || display.isClosed()) {
            throw notConnected();
        }
        return await(CompletableFuture.supplyAsync(() -> task.apply(toolkit.join()), display));
    }

    private IllegalStateException notConnected() {
        return brief(new IllegalStateException("The connection has ended. " + advice.advise(Mishap.CLOSED)));
    }

    private <T> T await(CompletableFuture<T> result) {
        try {
            CompletableFuture.anyOf(result, ended).get();
        } catch (InterruptedException e) {
            throw brief(new CancellationException("Interrupted"));
        } catch (ExecutionException e) {
            throw brief(e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause()));
        }
        if (!result.isDone()) {
            throw notConnected();
        }
        return result.join();
    }

    private void run() {
        thread = Thread.currentThread();
        try {
            toolkit.complete(Toolkit.on(display));
            while (!ended.isDone() && !toolkit.join().isClosed()) {
                try {
                    toolkit.join().dispatch();
                } catch (Throwable thrown) {
                    Thread.interrupted();
                    report(thrown);
                }
            }
        } finally {
            ended.complete(true);
        }
    }

    private void report(Throwable thrown) {
        if (thrown instanceof ProtocolException || thrown instanceof ConnectionException) {
            if (ended.complete(true)) {
                System.out.println(thrown.getMessage());
            }
        } else if (!display.isClosed()) {
            System.out.println("A handler threw " + thrown);
        }
    }
}
