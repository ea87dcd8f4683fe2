package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.transfer.Offer;
import dev.waylark.toolkit.internal.transfer.UriList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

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
    private final Offer offer;

    ContentOffer(Offer offer) {
        this.offer = offer;
    }

    /** {@return the seat that this belongs to} */
    public final Seat seat() {
        return offer.seat();
    }

    /** {@return the types on offer, in their owner's order; none if there is nothing to read} */
    public abstract List<String> mimeTypes();

    /** {@return whether there is something for {@link #readText()}} */
    public final boolean hasText() {
        return offer.textType() != null;
    }

    /** {@return whether there is something for {@link #readFiles()}} */
    public final boolean hasFiles() {
        return mimeTypes().contains(Content.FILES);
    }

    /** {@return the text, from the best of the plain text types on offer} Closing NULs are left out. */
    public final CompletableFuture<String> readText() {
        return offer.readText();
    }

    /** {@return the local files of a {@code text/uri-list}, without any other URIs in it} */
    public final CompletableFuture<List<Path>> readFiles() {
        return offer.read(Content.FILES, UriList::decode);
    }

    /**
     * Reads one type into memory.
     *
     * @param mimeType one of {@link #mimeTypes()}
     * @return the bytes
     */
    public final CompletableFuture<byte[]> read(String mimeType) {
        return offer.read(mimeType, Function.identity());
    }

    /**
     * Reads one type into a stream, with no limit on its size.
     *
     * @param mimeType one of {@link #mimeTypes()}
     * @param sink written on another thread until the future completes, and not closed
     * @return how many bytes there were
     */
    public final CompletableFuture<Long> transferTo(String mimeType, OutputStream sink) {
        return offer.transferTo(mimeType, sink);
    }
}
