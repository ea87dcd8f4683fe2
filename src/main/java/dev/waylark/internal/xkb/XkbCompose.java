package dev.waylark.internal.xkb;

import static dev.waylark.internal.sys.WordCall.call;
import static dev.waylark.internal.sys.WordCall.function;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.xkb.XkbCommon;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Dead keys and compose sequences for one keyboard. Safe from any thread; once closed it composes nothing. */
public final class XkbCompose implements AutoCloseable {
    private final TextBuffer buffer = new TextBuffer();
    private final MemorySegment feed = function(XkbCommon.xkb_compose_state_feed$address());
    private final MemorySegment getStatus = function(XkbCommon.xkb_compose_state_get_status$address());
    private final MemorySegment getText = function(XkbCommon.xkb_compose_state_get_utf8$address());
    private final MemorySegment reset = function(XkbCommon.xkb_compose_state_reset$address());
    private long state;

    private XkbCompose(long state) {
        this.state = state;
    }

    /**
     * Loads the user's compose file, or else that of a locale such as {@code de_DE.UTF-8}.
     *
     * @return null if there is none
     * @throws WaylandException if xkbcommon is missing
     */
    public static @Nullable XkbCompose load(String locale) {
        long context = XkbLibrary.newContext();
        try (Arena arena = Arena.ofConfined()) {
            long name = Memory.allocateString(arena, locale);
            long table = call(XkbCommon.xkb_compose_table_new_from_locale$address(), context, name, 0);
            if (table == 0) {
                return null;
            }
            long state = call(XkbCommon.xkb_compose_state_new$address(), table, 0);
            call(XkbCommon.xkb_compose_table_unref$address(), table);
            return state == 0 ? null : new XkbCompose(state);
        } finally {
            XkbLibrary.release(context);
        }
    }

    /**
     * Takes the keysym of a press.
     *
     * @return null if it is no part of a sequence; the result if it completes one; empty if it continues or breaks one
     */
    public synchronized @Nullable String feed(int keysym) {
        if (state == 0 || (int) call(feed, state, keysym) != XkbCommon.XKB_COMPOSE_FEED_ACCEPTED()) {
            return null;
        }
        int status = (int) call(getStatus, state);
        if (status == XkbCommon.XKB_COMPOSE_COMPOSED()) {
            return buffer.read((int) call(getText, state, buffer.address(), TextBuffer.CAPACITY));
        }
        return status == XkbCommon.XKB_COMPOSE_COMPOSING() || status == XkbCommon.XKB_COMPOSE_CANCELLED() ? "" : null;
    }

    public synchronized boolean isComposing() {
        return state != 0 && (int) call(getStatus, state) == XkbCommon.XKB_COMPOSE_COMPOSING();
    }

    public synchronized void reset() {
        if (state != 0) {
            call(reset, state);
        }
    }

    @Override
    public synchronized void close() {
        if (state != 0) {
            call(XkbCommon.xkb_compose_state_unref$address(), state);
            state = 0;
        }
    }
}
