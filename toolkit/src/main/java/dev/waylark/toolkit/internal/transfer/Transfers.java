package dev.waylark.toolkit.internal.transfer;

import dev.waylark.Fd;
import dev.waylark.toolkit.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The transfers of one toolkit. Each has a thread, so that a slow peer delays nobody else. A peer that stalls is cut
 * off, and one that asks again and again holds a bounded number of threads and descriptors.
 */
public final class Transfers implements AutoCloseable {
    /** How many requests are served at once. One more ends the one that has been idle for longest. */
    public static final int MOST_SERVED = 32;

    private static final int CHUNK = 65_536;

    private final Executor loop;
    private final Set<Transfer> running = ConcurrentHashMap.newKeySet();
    private final Set<CompletableFuture<?>> promised = ConcurrentHashMap.newKeySet();
    private volatile long timeoutNanos = 30_000_000_000L;

    /** Results are handed over through {@code loop}. */
    public Transfers(Executor loop) {
        this.loop = loop;
    }

    public void setTimeout(long nanos) {
        timeoutNanos = nanos;
    }

    /** Answers a peer's request, from inside its handler. A type that is not on offer gets no bytes. */
    public void serve(Fd pipe, Content.@Nullable Writer content) {
        if (content == null) {
            return;
        }
        Transfer idlest = null;
        int served = 0;
        for (Transfer other : running) {
            if (other.serving) {
                served++;
                idlest = idlest == null || other.progressAt - idlest.progressAt < 0 ? other : idlest;
            }
        }
        if (idlest != null && served >= MOST_SERVED) {
            idlest.end();
        }
        Transfer transfer = new Transfer(pipe.take(), true);
        start(() -> {
            try {
                content.writeTo(transfer.new Output());
            } catch (IOException readerLeft) {
                // A peer may stop reading whenever it likes, and the protocol has no way to report a failure to it.
            } finally {
                transfer.end();
            }
        });
    }

    /** What to read from a peer's pipe, which is closed at the end. */
    public Content.Writer from(Fd pipe) {
        return new Transfer(pipe, false);
    }

    /**
     * Copies on another thread, and completes on the loop's with what {@code result} then gives. Cancelling the future
     * ends the transfer. {@code settled} runs last, on the loop's thread, and is told whether all went well.
     */
    public <T> CompletableFuture<T> copy(
            Content.Writer source, OutputStream sink, Supplier<T> result, Consumer<Boolean> settled) {
        Promise<T> future = promise();
        if (source instanceof Transfer transfer) {
            var _ = future.whenComplete((_, _) -> transfer.end());
        }
        start(() -> {
            try {
                source.writeTo(sink);
                T value = result.get();
                future.early.complete(value);
                onLoop(future, () -> settled.accept(future.complete(value)));
            } catch (IOException | RuntimeException | Error failure) {
                future.early.completeExceptionally(failure);
                onLoop(future, () -> {
                    future.completeExceptionally(failure);
                    settled.accept(false);
                });
            }
        });
        return future;
    }

    /** Waits for a read without the loop's help, and ends it if it is not done in time. */
    static <T> Optional<T> await(CompletableFuture<T> read, long nanos) {
        try {
            return Optional.of((read instanceof Promise<T> copy ? copy.early : read).get(nanos, TimeUnit.NANOSECONDS));
        } catch (ExecutionException | TimeoutException failedOrLate) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            read.cancel(false);
        }
    }

    /** A future that fails if the toolkit closes first. */
    @SuppressWarnings("CollectionUndefinedEquality") // Identity is meant.
    private <T> Promise<T> promise() {
        Promise<T> future = new Promise<>();
        promised.add(future);
        var _ = future.whenComplete((_, _) -> promised.remove(future));
        return future;
    }

    /** Fails what is being read. What is being served goes on, because the peer may be half-way through it. */
    @Override
    public void close() {
        for (CompletableFuture<?> future : promised) {
            future.completeExceptionally(new IOException("The toolkit closed before the transfer ended"));
        }
    }

    private void onLoop(CompletableFuture<?> future, Runnable task) {
        try {
            loop.execute(task);
        } catch (RuntimeException loopClosed) {
            future.completeExceptionally(new IOException("The toolkit closed before the transfer ended", loopClosed));
        }
    }

    private static void start(Runnable job) {
        Thread.ofPlatform().name("waylark-transfer").daemon().start(job);
    }

    private static final class Promise<T> extends CompletableFuture<T> {
        /** The same outcome, as soon as the copying thread has it. */
        final CompletableFuture<T> early = new CompletableFuture<>();
    }

    /** One pipe, with the watchdog that closes it under a thread that has waited too long. */
    private final class Transfer implements Content.Writer {
        private static final long LONGEST_NAP = 1_000_000_000;
        private static final int PAGE = 4096;

        private final Fd pipe;
        private final boolean serving;
        private volatile long progressAt = System.nanoTime();

        /** Time spent in the program's own stream or writer is not the peer's stalling. */
        private volatile boolean waiting;

        private volatile boolean stalled;

        Transfer(Fd pipe, boolean serving) {
            this.pipe = pipe;
            this.serving = serving;
            running.add(this);
            watch();
        }

        @Override
        public void writeTo(OutputStream sink) throws IOException {
            byte[] chunk = new byte[CHUNK];
            try (InputStream in = pipe.inputStream()) {
                while (true) {
                    setWaiting(true);
                    int count = in.read(chunk);
                    setWaiting(false);
                    if (count < 0) {
                        return;
                    }
                    sink.write(chunk, 0, count);
                }
            } catch (IOException failure) {
                throw stalled
                        ? new IOException(
                                "The other program sent nothing for " + Duration.ofNanos(timeoutNanos), failure)
                        : failure;
            } finally {
                end();
            }
        }

        void end() {
            pipe.close();
            running.remove(this);
        }

        private void setWaiting(boolean now) {
            progressAt = System.nanoTime();
            waiting = now;
        }

        private void watch() {
            if (waiting && System.nanoTime() - progressAt > timeoutNanos) {
                stalled = true;
                end();
            } else if (!pipe.isClosed()) {
                long nap = Math.clamp(timeoutNanos / 4, 1_000_000, LONGEST_NAP);
                CompletableFuture.delayedExecutor(nap, TimeUnit.NANOSECONDS, Runnable::run)
                        .execute(this::watch);
            }
        }

        /** Writes a page at a time, so that a slow reader's progress shows. */
        private final class Output extends OutputStream {
            private final OutputStream out = pipe.outputStream();

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                for (int done = 0; done < length; ) {
                    int size = Math.min(PAGE, length - done);
                    setWaiting(true);
                    out.write(bytes, offset + done, size);
                    done += size;
                }
                setWaiting(false);
            }
        }
    }
}
