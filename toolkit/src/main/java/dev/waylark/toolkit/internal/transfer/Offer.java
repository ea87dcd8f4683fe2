package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.ContentOffer;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.input.SeatDevices;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Content that can be read, from this program or through a pipe: a {@link Selection} or a {@link DropTarget}. */
public abstract class Offer {
    private static final long LARGEST = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 4);

    final SeatDevices seat;
    final Exchange exchange;

    Offer(SelectionDevice device) {
        seat = device.seat;
        exchange = device.exchange;
    }

    public final Seat seat() {
        return seat.reporter().seat();
    }

    public abstract List<String> mimeTypes();

    public final CompletableFuture<String> readText() {
        String type = Objects.requireNonNullElse(textType(), Content.TEXT);
        return read(type, bytes -> new String(bytes, 0, textLength(bytes), type.equals("STRING") ? ISO_8859_1 : UTF_8));
    }

    /** Some programs send the NUL that closes their C string, or a whole padded buffer. */
    private static int textLength(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return length;
    }

    public final CompletableFuture<Long> transferTo(String mimeType, OutputStream sink) {
        Counter counter = new Counter(requireNonNull(sink, "sink"), Long.MAX_VALUE);
        Content.Writer source = open(mimeType);
        return source == null ? notOffered(mimeType) : copy(source, counter, () -> counter.count);
    }

    public abstract ContentOffer face();

    /** This program's own content, if that is what is on offer. */
    abstract @Nullable Payload own();

    abstract @Nullable RemoteOffer remote();

    void readStarted() {}

    void readEnded(boolean succeeded) {}

    void readRefused() {}

    /** The best of the plain text types on offer. */
    public final @Nullable String textType() {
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

    public final <T> CompletableFuture<T> read(String mimeType, Function<byte[], T> decode) {
        Content.Writer source = open(mimeType);
        if (source == null) {
            return notOffered(mimeType);
        }
        if (source instanceof Payload.Bytes atHand) {
            return CompletableFuture.completedFuture(decode.apply(atHand.bytes().clone()));
        }
        ByteArrayOutputStream memory = new ByteArrayOutputStream();
        return copy(source, new Counter(memory, LARGEST), () -> decode.apply(memory.toByteArray()));
    }

    private <T> CompletableFuture<T> copy(Content.Writer source, OutputStream sink, Supplier<T> result) {
        readStarted();
        return exchange.transfers().copy(source, sink, result, this::readEnded);
    }

    private Content.@Nullable Writer open(String mimeType) {
        if (!mimeTypes().contains(requireNonNull(mimeType, "mimeType"))) {
            return null;
        }
        Payload own = own();
        if (own != null) {
            return own.writer(mimeType);
        }
        return exchange.transfers().from(requireNonNull(remote()).receive(mimeType));
    }

    private <T> CompletableFuture<T> notOffered(String mimeType) {
        readRefused();
        return CompletableFuture.failedFuture(new IOException(mimeType + " is not on offer in " + face()));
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
