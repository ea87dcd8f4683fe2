package dev.waylark.toolkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.internal.transfer.UriList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Content that can be read: a {@link Clipboard} or a {@link Drop}. It is for the dispatching thread.
 *
 * <p>Reading never blocks. Each read gives a future, which completes on the dispatching thread during a later dispatch,
 * so <b>chain on it and keep the loop going; do not {@code join} it on that thread</b>. Cancelling it ends the transfer.
 * It fails with an {@link IOException} if the type is not on offer, the other program
 * {@linkplain Input#setTransferTimeout stalls}, or the toolkit closes. A read into memory also fails beyond 1 GiB, or a
 * quarter of the heap if that is less.
 */
public abstract sealed class ContentOffer permits Clipboard, Drop {
    private static final long LARGEST = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 4);

    final Seat seat;

    ContentOffer(Seat seat) {
        this.seat = seat;
    }

    /** {@return the seat that this belongs to} */
    public final Seat seat() {
        return seat;
    }

    /** {@return the types on offer, in their owner's order; none if there is nothing to read} */
    public abstract List<String> mimeTypes();

    /** {@return whether there is something for {@link #readText()}} */
    public final boolean hasText() {
        return textType() != null;
    }

    /** {@return whether there is something for {@link #readFiles()}} */
    public final boolean hasFiles() {
        return mimeTypes().contains(Content.FILES);
    }

    /** {@return the text, from the best of the plain text types on offer} */
    public final CompletableFuture<String> readText() {
        String type = Objects.requireNonNullElse(textType(), Content.TEXT);
        return read(type, bytes -> new String(bytes, type.equals("STRING") ? ISO_8859_1 : UTF_8));
    }

    /** {@return the local files of a {@code text/uri-list}, without any other URIs in it} */
    public final CompletableFuture<List<Path>> readFiles() {
        return read(Content.FILES, UriList::decode);
    }

    /**
     * Reads one type into memory.
     *
     * @param mimeType one of {@link #mimeTypes()}
     * @return the bytes
     */
    public final CompletableFuture<byte[]> read(String mimeType) {
        return read(mimeType, Function.identity());
    }

    /**
     * Reads one type into a stream, with no limit on its size.
     *
     * @param mimeType one of {@link #mimeTypes()}
     * @param sink written on another thread until the future completes, and not closed
     * @return how many bytes there were
     */
    public final CompletableFuture<Long> transferTo(String mimeType, OutputStream sink) {
        Counter counter = new Counter(requireNonNull(sink, "sink"), Long.MAX_VALUE);
        Content.Writer source = open(mimeType);
        return source == null ? notOffered(mimeType) : copy(source, counter, () -> counter.count);
    }

    /** This program's own content, if that is what is on offer. */
    abstract @Nullable Content own();

    abstract @Nullable RemoteOffer remote();

    void readStarted() {}

    void readEnded(boolean succeeded) {}

    void readRefused() {}

    final @Nullable String textType() {
        List<String> offered = mimeTypes();
        for (String type : offered) {
            if (type.replace(" ", "").equalsIgnoreCase(Content.TEXT)) {
                return type;
            }
        }
        for (String type : List.of("UTF8_STRING", "text/plain", "STRING")) {
            if (offered.contains(type)) {
                return type;
            }
        }
        return null;
    }

    private <T> CompletableFuture<T> read(String mimeType, Function<byte[], T> decode) {
        Content.Writer source = open(mimeType);
        if (source == null) {
            return notOffered(mimeType);
        }
        if (source instanceof Content.Bytes atHand) {
            return CompletableFuture.completedFuture(decode.apply(atHand.bytes.clone()));
        }
        ByteArrayOutputStream memory = new ByteArrayOutputStream();
        return copy(source, new Counter(memory, LARGEST), () -> decode.apply(memory.toByteArray()));
    }

    private <T> CompletableFuture<T> copy(Content.Writer source, OutputStream sink, Supplier<T> result) {
        readStarted();
        return seat.input.transfers().copy(source, sink, result, this::readEnded);
    }

    private Content.@Nullable Writer open(String mimeType) {
        if (!mimeTypes().contains(requireNonNull(mimeType, "mimeType"))) {
            return null;
        }
        Content own = own();
        if (own != null) {
            return own.writer(mimeType);
        }
        return seat.input.transfers().from(requireNonNull(remote()).receive(mimeType));
    }

    private <T> CompletableFuture<T> notOffered(String mimeType) {
        readRefused();
        return CompletableFuture.failedFuture(new IOException(mimeType + " is not on offer in " + this));
    }

    /** Counts and bounds what passes, and keeps a writer from closing the program's stream. */
    private static final class Counter extends OutputStream {
        private final OutputStream out;
        private final long limit;
        private long count;

        Counter(OutputStream out, long limit) {
            this.out = out;
            this.limit = limit;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            count += length;
            if (count > limit) {
                throw new IOException("The content is over " + limit + " bytes. Use transferTo for any size.");
            }
            out.write(bytes, offset, length);
        }
    }
}
