package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionSourceV1;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDataSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A seat's clipboard, or its primary selection. It is for the dispatching thread.
 *
 * {@snippet :
 * seat.clipboard().setText("copied");
 * seat.clipboard().readText().thenAccept(System.out::println);
 * }
 *
 * <p>A compositor shows the content only to the program with the keyboard's focus, and lets only that program set it.
 * What a program sets is served from other threads for as long as its loop runs, even while its windows are covered.
 * Reading it back needs no compositor: unless a {@link Content.Writer} makes it, the future is complete on return.
 *
 * <p>One that the compositor lacks is always empty. {@link Input#supportsClipboard()} and
 * {@link Input#supportsPrimarySelection()} ask.
 */
public final class Clipboard extends ContentOffer {
    private final SelectionDevice device;
    private final boolean primary;
    private @Nullable RemoteOffer offer;
    private @Nullable Source source;
    private int highestSerial;

    Clipboard(SelectionDevice device, boolean primary) {
        super(device.seat);
        this.device = device;
        this.primary = primary;
    }

    /** {@return whether this is the primary selection} */
    public boolean isPrimary() {
        return primary;
    }

    /** {@return whether it holds what this program set} That turns false if the compositor refuses or replaces it. */
    public boolean isOwned() {
        return own() != null;
    }

    @Override
    public List<String> mimeTypes() {
        Content own = own();
        return own != null ? own.mimeTypes() : offer == null ? List.of() : offer.mimeTypes();
    }

    /**
     * Copies text.
     *
     * @param text the text
     * @see #set
     */
    public void setText(String text) {
        set(Content.text(text));
    }

    /**
     * Copies content.
     *
     * @param content kept until something replaces it, or the toolkit closes
     * @throws MissingGlobalException if the compositor lacks this selection
     * @throws IllegalStateException if the seat has been removed
     */
    public void set(Content content) {
        requireNonNull(content, "content");
        requireUsable();
        int serial = seat.lastInputSerial();
        boolean used = highestSerial != 0 && serial - highestSerial <= 0;
        highestSerial = used ? highestSerial : serial;
        select(new Source(content, used), serial);
    }

    /**
     * Empties it, whichever program's content it holds. A clipboard manager, such as Weston's, may put that back.
     *
     * @throws MissingGlobalException if the compositor lacks this selection
     * @throws IllegalStateException if the seat has been removed
     */
    public void clear() {
        requireUsable();
        dropSource();
        device.unselect();
        seat.toolkit().display().flush();
    }

    @Override
    public String toString() {
        String state = isSupported() ? mimeTypes() + (isOwned() ? ", owned" : "") : "unsupported";
        return "Clipboard[" + (primary ? "primary, " : "") + state + "]";
    }

    @Override
    @Nullable
    Content own() {
        return source != null && source.current ? source.content : null;
    }

    @Override
    @Nullable
    RemoteOffer remote() {
        return offer;
    }

    @Nullable
    WaylandProxy device() {
        return device.device();
    }

    /** The compositor named the selection. */
    void offered(@Nullable WaylandProxy named) {
        if (offer == null || !offer.proxy.equals(named)) {
            dropOffer();
            offer = device.claim(named);
        }
        if (source != null && source.answered) {
            source.current = source.isOnOffer();
        }
        seat.fire(InputSignal.CLIPBOARD_CHANGED, this);
    }

    void close() {
        dropSource();
        dropOffer();
        device.closeDevice();
    }

    /** The old source goes last, so that other programs never see an empty selection in between. */
    private void select(Source created, int serial) {
        List<String> types = new ArrayList<>(created.content.mimeTypes());
        types.add(created.mark);
        created.proxy = device.select(types, created, serial);
        dropSource();
        source = created;
        Display display = seat.toolkit().display();
        display.wlDisplay().sync().setListener(created);
        display.flush();
    }

    private boolean isSupported() {
        return device.device() != null;
    }

    private void requireUsable() {
        if (!isSupported()) {
            throw InputGlobals.missing(
                    device.manager(),
                    primary ? "set the primary selection" : "set the clipboard",
                    primary ? "supportsPrimarySelection()" : "supportsClipboard()");
        }
        if (seat.isRemoved()) {
            throw new IllegalStateException("Cannot set the clipboard of " + seat);
        }
    }

    private void dropOffer() {
        if (offer != null) {
            offer.proxy.close();
            offer = null;
        }
    }

    private void dropSource() {
        Source old = source;
        source = null;
        if (old != null) {
            if (old.isOnOffer()) {
                dropOffer();
            }
            requireNonNull(old.proxy).close();
        }
    }

    /**
     * What this program set. A compositor refuses a selection in silence, so the source carries a type of its own, by
     * which it is known when it is offered back.
     */
    final class Source implements WlDataSource.Listener, ZwpPrimarySelectionSourceV1.Listener, WlCallback.Listener {
        private final Content content;
        private final boolean serialWasUsed;
        private final String mark =
                RemoteOffer.MARK + Long.toHexString(ThreadLocalRandom.current().nextLong());
        private @Nullable WaylandProxy proxy;
        private boolean current = true;

        /** Selection events from before the compositor saw this source say nothing about it. */
        private boolean answered;

        private Source(Content content, boolean serialWasUsed) {
            this.content = content;
            this.serialWasUsed = serialWasUsed;
        }

        private boolean isOnOffer() {
            return offer != null && offer.mark().equals(mark);
        }

        @Override
        public void done(int unused) {
            answered = true;
            if (!equals(source) || seat.keyboard().focus() == null || isOnOffer()) {
                return;
            }
            if (serialWasUsed) {
                retry();
            } else {
                current = false;
                seat.fire(InputSignal.CLIPBOARD_CHANGED, Clipboard.this);
            }
        }

        @Override
        public void send(String mimeType, Fd fd) {
            seat.input.transfers().serve(fd, content.writer(mimeType));
        }

        @Override
        public void cancelled() {
            if (!answered && serialWasUsed && seat.keyboard().focus() != null) {
                retry();
            } else {
                dropSource();
                seat.fire(InputSignal.CLIPBOARD_CHANGED, Clipboard.this);
            }
        }

        /** Weston and Mutter take one selection for each serial, and so refuse a second copy after the same key press. */
        private void retry() {
            select(new Source(content, false), ++highestSerial);
        }
    }
}
