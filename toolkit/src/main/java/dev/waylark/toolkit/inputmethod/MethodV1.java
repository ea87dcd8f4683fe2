package dev.waylark.toolkit.inputmethod;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.inputmethod.v1.ZwpInputMethodContextV1;
import dev.waylark.protocol.inputmethod.v1.ZwpInputMethodV1;
import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.text.Utf8;
import dev.waylark.toolkit.internal.text.Version1;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** An input method over {@code zwp_input_method_v1}, which makes a context for each field. */
final class MethodV1 extends MethodProtocol implements ZwpInputMethodV1.Listener {
    /** The global has no destructor, and to bind it twice is a protocol error. */
    private static final Set<Display> BOUND =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    @Nullable
    ZwpInputMethodContextV1 context;

    @Nullable
    WlKeyboard grab;

    private final ZwpInputMethodV1 proxy;
    private final @Nullable Seat seat;

    /** Whether the current field has been told what the bits of a keysym's modifiers mean. */
    private boolean modifiersNamed;

    private MethodV1(InputMethod method, ZwpInputMethodV1 proxy, @Nullable Seat seat) {
        super(method, proxy.queue());
        this.proxy = proxy;
        this.seat = seat;
    }

    /** Weston shows the global to all, but disconnects whoever binds it and was not started by Weston. */
    static boolean isAllowed(Display display) {
        return !display.globals(ZwpInputMethodV1.INTERFACE).isEmpty()
                && (wasGivenItsSocket()
                        || display.globals().stream()
                                .noneMatch(global -> global.interfaceName().startsWith("weston_")));
    }

    /** libwayland takes the variable out of the environment, but the kernel keeps what the process started with. */
    private static boolean wasGivenItsSocket() {
        try {
            return ("\0" + new String(Files.readAllBytes(Path.of("/proc/self/environ")), UTF_8))
                    .contains("\0WAYLAND_SOCKET=");
        } catch (IOException unknown) {
            return true;
        }
    }

    static MethodV1 open(InputMethod method, WlSeat wlSeat, @Nullable Seat seat) {
        if (!BOUND.add(wlSeat.display())) {
            throw new IllegalStateException(
                    "A connection can be the input method over zwp_input_method_v1 only once. Keep the first.");
        }
        MethodV1 protocol = new MethodV1(method, wlSeat.queue().bind(ZwpInputMethodV1.INTERFACE, 1), seat);
        protocol.proxy.setListener(protocol);
        return protocol;
    }

    @Override
    WaylandProxy proxy() {
        return proxy;
    }

    @Override
    void updateGrab() {
        if (!active || !keys.wanted || grab != null || context == null) {
            return;
        }
        // This grab's keyboard is too old to tell its repeat rate, and Weston crashes on a seat that has none.
        if (seat != null && seat.keyboard().isPresent()) {
            keys.repeat.configure(seat.keyboard().repeatRate(), (int)
                    seat.keyboard().repeatDelay().toMillis());
        } else if (seat != null) {
            return;
        }
        grab = context.grabKeyboard();
        grab.setListener(new GrabEvents(context));
    }

    @Override
    boolean supportsKeyForwarding() {
        return true;
    }

    @Override
    public void forward(int keySerial, int time, int key, boolean pressed) {
        if (context != null) {
            context.key(
                    keySerial,
                    time,
                    key,
                    pressed ? WlKeyboard.KeyState.PRESSED_VALUE : WlKeyboard.KeyState.RELEASED_VALUE);
        }
    }

    @Override
    void send(Deletion deletion, String insertion, Preedit next) {
        ZwpInputMethodContextV1 field = requireNonNull(context);
        if (!deletion.isEmpty()) {
            field.deleteSurroundingText(deletion.start(), deletion.length());
        }
        if (!deletion.isEmpty() || !insertion.isEmpty()) {
            field.commitString(serial, insertion);
            if (next.isEmpty()) {
                return;
            }
        }
        String composing = Utf8.sendable(next.text());
        for (Preedit.Span span : next.spans()) {
            field.preeditStyling(
                    Utf8.length(composing, 0, span.start()),
                    Utf8.length(composing, span.start(), span.end()),
                    Version1.toStyle(span.hint()));
        }
        field.preeditCursor(next.hasCursor() ? Utf8.length(composing, 0, next.cursorStart()) : -1);
        field.preeditString(serial, composing, Utf8.sendable(next.fallback()));
    }

    void sendKeysym(int keysym, boolean pressed, int modifiers) {
        ZwpInputMethodContextV1 field = requireNonNull(context);
        if (!modifiersNamed) {
            field.modifiersMap(UTF_8.encode(String.join("\0", Version1.MODIFIER_NAMES) + "\0"));
            modifiersNamed = true;
        }
        int state = pressed ? WlKeyboard.KeyState.PRESSED_VALUE : WlKeyboard.KeyState.RELEASED_VALUE;
        field.keysym(serial, (int) (System.nanoTime() / 1_000_000), keysym, state, modifiers);
    }

    /** The position counts only with a commit, and a commit replaces whatever is selected or being composed. */
    void moveCursor(int cursor, int anchor) {
        SurroundingText old = text;
        if (old == null || old.cursor() != old.anchor() || !preedit.isEmpty()) {
            throw new IllegalStateException(
                    "The cursor can move only in a field that tells its surrounding text, and has neither a selection nor a pre-edit. Send an arrow key instead.");
        }
        SurroundingText moved = SurroundingText.of(old.text(), cursor, anchor);
        int from = Utf8.length(old.text(), 0, old.cursor());
        ZwpInputMethodContextV1 field = requireNonNull(context);
        field.cursorPosition(Utf8.length(old.text(), 0, cursor) - from, Utf8.length(old.text(), 0, anchor) - from);
        field.commitString(serial, "");
        text = moved;
    }

    @Override
    void close() {
        dropContext();
        proxy.close();
    }

    @Override
    public void activate(ZwpInputMethodContextV1 id) {
        dropContext();
        context = id;
        serial = 0;
        modifiersNamed = false;
        Context state = new Context(id);
        id.setListener(state);
        // The field's state follows at once. Also, Weston ends the current grab when an earlier context is destroyed,
        // and by the time this returns that has been sent.
        state.applyAfterSync();
        endField();
        listeners.rethrow();
    }

    @Override
    public void deactivate(@Nullable ZwpInputMethodContextV1 ended) {
        if (ended != null && ended.equals(context)) {
            dropContext();
            endField();
            listeners.rethrow();
        }
    }

    private void dropContext() {
        if (grab != null) {
            grab.close();
            grab = null;
        }
        if (context != null) {
            context.close();
            context = null;
        }
    }

    /** State applies at {@code commit_state}, or after a sync for the programs that never send that. */
    private final class Context implements ZwpInputMethodContextV1.Listener {
        private final ZwpInputMethodContextV1 own;
        private @Nullable SurroundingText newText;
        private int hints = ZwpTextInputV1.ContentHint.DEFAULT_VALUE;
        private int use = ZwpTextInputV1.ContentPurpose.NORMAL_VALUE;
        private String tag = "";
        private boolean wasReset;
        private boolean changed;
        private boolean syncing;

        Context(ZwpInputMethodContextV1 own) {
            this.own = own;
        }

        @Override
        public void surroundingText(String around, int cursor, int anchor) {
            newText = decode(around, cursor, anchor);
            applyAfterSync();
        }

        @Override
        public void contentType(int newHint, int newPurpose) {
            hints = newHint;
            use = newPurpose;
            applyAfterSync();
        }

        @Override
        public void preferredLanguage(String preferred) {
            tag = preferred;
            applyAfterSync();
        }

        @Override
        public void reset() {
            wasReset = true;
            applyAfterSync();
        }

        @Override
        public void commitState(int latest) {
            serial = latest;
            if (active) {
                apply();
            }
        }

        @Override
        public void invokeAction(int button, int index) {
            int at = Utf8.index(preedit.text(), index);
            if (active) {
                listeners.fire((listener, source) -> listener.preeditClicked(source, button, at), method);
            }
        }

        void applyAfterSync() {
            changed = true;
            if (!syncing) {
                syncing = true;
                Extensions.afterSync(own, () -> {
                    syncing = false;
                    if (changed && !own.isClosed()) {
                        apply();
                    }
                });
            }
        }

        private void apply() {
            text = newText == null ? text : newText;
            hint = ZwpTextInputV3.ContentHint.of(hints);
            purpose = Version1.fromPurpose(use);
            language = tag;
            changedOutside = wasReset;
            newText = null;
            wasReset = false;
            changed = false;
            if (!active) {
                beginField();
            } else if (changedOutside) {
                preedit = Preedit.NONE;
                listeners.deliver(InputMethodListener::reset, method);
                listeners.deliver(InputMethodListener::stateChanged, method);
            } else {
                listeners.deliver(InputMethodListener::stateChanged, method);
            }
            listeners.rethrow();
        }
    }

    private final class GrabEvents implements WlKeyboard.Listener {
        private final ZwpInputMethodContextV1 field;

        GrabEvents(ZwpInputMethodContextV1 field) {
            this.field = field;
        }

        @Override
        public void keymap(WlKeyboard.KeymapFormat format, Fd fd, int size) {
            keys.decoder.setKeymap(format.value(), fd, size);
        }

        @Override
        public void key(int keySerial, int time, int key, WlKeyboard.KeyState state) {
            keys.take(keySerial, time, key, state);
        }

        @Override
        public void modifiers(int modifiersSerial, int depressed, int latched, int locked, int group) {
            keys.decoder.setModifiers(depressed, latched, locked, group);
            field.modifiers(modifiersSerial, depressed, latched, locked, group);
        }
    }
}
