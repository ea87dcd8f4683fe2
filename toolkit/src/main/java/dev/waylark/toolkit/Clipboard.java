package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.MissingGlobalException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.toolkit.internal.transfer.Selection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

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
    private final Selection selection;

    Clipboard(Selection selection) {
        super(selection);
        this.selection = selection;
    }

    /** {@return whether this is the primary selection} */
    public boolean isPrimary() {
        return selection.isPrimary();
    }

    /** {@return whether it holds what this program set} That turns false if the compositor refuses or replaces it. */
    public boolean isOwned() {
        return selection.isOwned();
    }

    @Override
    public List<String> mimeTypes() {
        return selection.mimeTypes();
    }

    /**
     * Pastes text on the spot, for code that cannot wait for a future. It dispatches nothing while it waits, so a
     * listener or another library's callback may call it.
     *
     * @param timeout how long the other program has to send all of it
     * @return the text; nothing if there is none, if it fails or comes too late, or if this thread is interrupted
     * @see #readText()
     */
    public Optional<String> text(Duration timeout) {
        return selection.text(Waits.nanos(timeout));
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
        selection.set(requireNonNull(content, "content").payload);
    }

    /**
     * Empties it, whichever program's content it holds. A clipboard manager, such as Weston's, may put that back.
     *
     * @throws MissingGlobalException if the compositor lacks this selection
     * @throws IllegalStateException if the seat has been removed
     */
    public void clear() {
        selection.clear();
    }

    @Override
    public String toString() {
        String state = selection.isSupported() ? mimeTypes() + (isOwned() ? ", owned" : "") : "unsupported";
        return "Clipboard[" + (isPrimary() ? "primary, " : "") + state + "]";
    }
}
