package dev.waylark.toolkit.text;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.textinput.v1.ZwpTextInputManagerV1;
import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.text.Version1;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text input over {@code zwp_text_input_v1}, in which the client has to follow the keyboard's focus itself. */
final class TextInputV1 implements TextProtocol, ZwpTextInputV1.Listener, InputListener {
    private final Session session;
    private final ZwpTextInputV1 proxy;
    private final WlSeat wlSeat;
    private final @Nullable Seat seat;
    private final PreeditReader styles = new PreeditReader();
    private final KeysymReader keysyms = new KeysymReader();
    private CommitReader nextCommit = new CommitReader();
    private int preeditCursor = Integer.MAX_VALUE;
    private Field sent = Field.BLANK;
    private boolean requested;
    private boolean panelRequested;
    private int serial;

    /** The serial of the latest activation or reset. Events that answer an earlier one are out of date. */
    private int oldestSerial;

    private TextInputV1(Session session, ZwpTextInputV1 proxy, WlSeat wlSeat, @Nullable Seat seat) {
        this.session = session;
        this.proxy = proxy;
        this.wlSeat = wlSeat;
        this.seat = seat;
    }

    static TextInputV1 open(Session session, ZwpTextInputManagerV1 manager, WlSeat wlSeat, @Nullable Seat seat) {
        try (manager) {
            TextInputV1 protocol = new TextInputV1(session, manager.createTextInput(), wlSeat, seat);
            protocol.proxy.setListener(protocol);
            if (seat != null) {
                seat.addListener(protocol);
                protocol.proxy.onClose(() -> seat.removeListener(protocol));
            }
            return protocol;
        }
    }

    @Override
    public WaylandProxy proxy() {
        return proxy;
    }

    @Override
    public void start() {
        WlSurface surface = session.surface;
        // Activating without the focus would take the input method from the program that has it.
        if (surface != null && hasFocus(surface)) {
            proxy.activate(wlSeat, surface);
            requested = true;
            sent = Field.BLANK;
            send(true);
            oldestSerial = serial;
            requestPanel();
        }
    }

    @Override
    public void stop() {
        session.active = false;
        if (requested) {
            requested = false;
            setPanel(false);
            proxy.deactivate(wlSeat);
        }
    }

    @Override
    public void commit() {
        if (requested && session.interrupted && !session.preedit.isEmpty()) {
            session.preedit = Preedit.NONE;
            reset();
        } else if (requested && !session.field.withActions(List.of()).equals(sent)) {
            send(false);
        }
        session.interrupted = false;
    }

    @Override
    public void reset() {
        if (requested) {
            proxy.reset();
            send(false);
            oldestSerial = serial;
        }
    }

    @Override
    public boolean supportsPanelRequests() {
        return true;
    }

    @Override
    public void requestPanel() {
        if (requested) {
            setPanel(session.panelWanted);
        }
    }

    @Override
    public void keyboardEntered(InputEvent event) {
        if (!requested && event.surface().wlSurface().equals(session.surface)) {
            start();
        }
    }

    @Override
    public void enter(@Nullable WlSurface surface) {
        if (surface != null && surface.equals(session.surface)) {
            requested = true;
            session.active = true;
            commit();
            session.report();
        }
    }

    @Override
    public void leave() {
        // Otherwise it answers our own deactivation, perhaps with the next activation already under way.
        if (session.active) {
            requested = false;
            session.lose();
        }
    }

    @Override
    public void preeditStyling(int index, int length, ZwpTextInputV1.PreeditStyle style) {
        long start = Integer.toUnsignedLong(index);
        Version1.fromStyle(style).ifPresent(hint -> styles.style(start, start + Integer.toUnsignedLong(length), hint));
    }

    @Override
    public void preeditCursor(int index) {
        preeditCursor = index;
    }

    @Override
    public void preeditString(int answered, String text, String fallback) {
        Preedit preedit = styles.take(text, preeditCursor, preeditCursor);
        preeditCursor = Integer.MAX_VALUE;
        deliver(answered, new Edit(0, 0, false, "", preedit.isEmpty() ? preedit : preedit.withFallback(fallback)));
    }

    @Override
    public void deleteSurroundingText(int index, int length) {
        nextCommit.delete(index, length);
    }

    @Override
    public void cursorPosition(int index, int anchor) {
        nextCommit.move(index, anchor);
    }

    @Override
    public void commitString(int answered, String text) {
        Edit edit = nextCommit.toEdit(session.text, text);
        nextCommit = new CommitReader();
        deliver(answered, edit);
    }

    @Override
    public void modifiersMap(ByteBuffer map) {
        keysyms.setModifierNames(map);
    }

    @Override
    public void keysym(int answered, int time, int sym, int state, int modifiers) {
        KeysymEvent event = keysyms.read(time, sym, state, modifiers);
        // The press may have caused the reset that makes its release look out of date.
        if (event.isPressed() ? isCurrent(answered) : session.active) {
            session.listeners.fire(TextInputListener::keysym, event);
        }
    }

    @Override
    public void language(int answered, String language) {
        session.setLanguage(language, session.direction);
    }

    @Override
    public void textDirection(int answered, ZwpTextInputV1.TextDirection direction) {
        session.setLanguage(session.language, direction);
    }

    @Override
    public void inputPanelState(int state) {
        if (session.panelVisible != (state != 0)) {
            session.panelVisible = state != 0;
            session.listeners.fire(TextInputListener::panelChanged, session.input);
        }
    }

    private boolean hasFocus(WlSurface surface) {
        if (seat == null || !seat.keyboard().isPresent()) {
            return true;
        }
        AppSurface focus = seat.keyboard().focus();
        return focus != null && focus.wlSurface().equals(surface);
    }

    /** An input method that keeps no serials sends 0. */
    private boolean isCurrent(int answered) {
        return session.active && (answered <= 0 || answered >= oldestSerial);
    }

    private void deliver(int answered, Edit edit) {
        if (isCurrent(answered)) {
            edit.stale = answered != serial;
            session.deliver(edit);
            commit();
            session.report();
        }
    }

    private void setPanel(boolean visible) {
        if (visible) {
            proxy.showInputPanel();
        } else if (panelRequested) {
            proxy.hideInputPanel();
        }
        panelRequested = visible;
    }

    private void send(boolean first) {
        Field field = session.field.withActions(List.of());
        Field.Excerpt excerpt = field.excerpt();
        if (excerpt != null && !excerpt.equals(sent.excerpt())) {
            proxy.setSurroundingText(excerpt.text(), excerpt.cursor(), excerpt.anchor());
        }
        // Unlike v3, this version assumes completion and correction until it is told otherwise.
        if (first || !field.hasTypeOf(sent)) {
            proxy.setContentType(
                    ZwpTextInputV1.ContentHint.of(field.hint().value() & Version1.COMMON_HINTS),
                    ZwpTextInputV1.ContentPurpose.of(Version1.toPurpose(field.purpose())));
        }
        if (!field.language().equals(sent.language())) {
            proxy.setPreferredLanguage(field.language());
        }
        Field.Box cursor = field.cursor();
        if (cursor != null && !cursor.equals(sent.cursor())) {
            proxy.setCursorRectangle(cursor.x(), cursor.y(), cursor.width(), cursor.height());
        }
        sent = field;
        session.interrupted = false;
        proxy.commitState(++serial);
    }
}
