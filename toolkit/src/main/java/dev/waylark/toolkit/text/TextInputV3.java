package dev.waylark.toolkit.text;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.textinput.v3.ZwpTextInputManagerV3;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.text.Version1;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text input over {@code zwp_text_input_v3}. */
final class TextInputV3 implements TextProtocol, ZwpTextInputV3.Listener {
    private final Session session;
    private final ZwpTextInputV3 proxy;
    private final PreeditReader styles = new PreeditReader();

    private @Nullable WlSurface focus;
    private Field sent = Field.BLANK;
    private int commits;

    /** The commit that enabled this field. Edits that answer an earlier one were meant for another field. */
    private int firstCommit;

    /** How many syncs between two fields are unanswered. What comes before the last answer is an earlier field's. */
    private int openFences;

    private boolean awaitingMatch;
    private Pending pending = new Pending();

    /** What the next {@code done} applies. */
    private static final class Pending {
        String preedit = "";
        int cursorBegin;
        int cursorEnd;
        String text = "";
        int before;
        int after;
        ZwpTextInputV3.Action action = ZwpTextInputV3.Action.NONE;
    }

    private TextInputV3(Session session, ZwpTextInputV3 proxy) {
        this.session = session;
        this.proxy = proxy;
    }

    static TextInputV3 open(Session session, ZwpTextInputManagerV3 manager, WlSeat seat) {
        try (manager) {
            TextInputV3 protocol = new TextInputV3(session, manager.getTextInput(seat));
            protocol.proxy.setListener(protocol);
            return protocol;
        }
    }

    @Override
    public WaylandProxy proxy() {
        return proxy;
    }

    @Override
    public void start() {
        if (focus == null || !focus.equals(session.surface)) {
            return;
        }
        if (commits > 0) {
            fenceOffEarlierFields();
        }
        proxy.enable();
        session.active = true;
        session.changedOutside = false;
        sent = Field.BLANK;
        send(true);
        firstCommit = commits;
        if (session.panelWanted) {
            requestPanel();
        }
    }

    @Override
    public void stop() {
        if (session.active) {
            session.active = false;
            proxy.disable();
            sendCommit();
        }
    }

    @Override
    public void commit() {
        // After a stale done, state waits for a matching one. A change that the input method did not make has to be
        // reported, and may be what it takes to get one, so that does not wait.
        if (session.active && (!awaitingMatch || session.changedOutside)) {
            if (!carried().equals(sent)) {
                send(false);
            }
            session.changedOutside = false;
        }
    }

    @Override
    public void reset() {
        stop();
        start();
    }

    @Override
    public boolean supportsPanelRequests() {
        return proxy.version() >= 2;
    }

    @Override
    public void requestPanel() {
        if (session.active && supportsPanelRequests()) {
            if (session.panelWanted) {
                proxy.showInputPanel();
            } else {
                proxy.hideInputPanel();
            }
            // The protocol asks for no commit, but Mutter holds the request back until there is one.
            sendCommit();
        }
    }

    @Override
    public void enter(@Nullable WlSurface surface) {
        stop();
        focus = surface;
        start();
        session.report();
    }

    @Override
    public void leave(@Nullable WlSurface surface) {
        focus = null;
        // wlroots remembers that the object is enabled, and would not take the next enable for a new field.
        stop();
        dropPending();
        session.lose();
    }

    @Override
    public void preeditString(@Nullable String text, int cursorBegin, int cursorEnd) {
        pending.preedit = text == null ? "" : text;
        pending.cursorBegin = cursorBegin;
        pending.cursorEnd = cursorEnd;
    }

    @Override
    public void preeditHint(int start, int end, ZwpTextInputV3.PreeditHint hint) {
        styles.style(Integer.toUnsignedLong(start), Integer.toUnsignedLong(end), hint);
    }

    @Override
    public void commitString(@Nullable String text) {
        pending.text = text == null ? "" : text;
    }

    @Override
    public void deleteSurroundingText(int beforeLength, int afterLength) {
        pending.before = beforeLength;
        pending.after = afterLength;
    }

    @Override
    public void action(ZwpTextInputV3.Action action, int serial) {
        pending.action = action;
    }

    @Override
    public void language(String language) {
        session.setLanguage(language, session.direction);
    }

    @Override
    public void done(int serial) {
        Pending done = takePending();
        Preedit preedit = styles.take(done.preedit, done.cursorBegin, done.cursorEnd);
        if (!session.active || openFences > 0 || (serial > 0 && serial < firstCommit)) {
            return;
        }
        Edit edit = Edit.around(session.text, done.before, done.after, done.text, preedit);
        edit.action = done.action;
        edit.stale = serial != commits;
        awaitingMatch = edit.stale;
        if (edit.stale) {
            // wlroots sends a done only when the input method edits, so a matching one may never come, and nothing
            // tells a sandboxed program that it runs there. A sync also shows that every commit has arrived.
            int latest = commits;
            Extensions.afterSync(proxy, () -> {
                awaitingMatch &= commits != latest;
                commit();
            });
        }
        session.deliver(edit);
        commit();
        session.report();
    }

    /**
     * Serials alone do not tell whose an edit is: Mutter answers a disable by committing the pre-edit, and sends the
     * done later, with the serial of the field that has been enabled meanwhile.
     */
    private void fenceOffEarlierFields() {
        Extensions.afterSync(proxy, () -> {
            openFences--;
            dropPending();
        });
        openFences++;
    }

    private void dropPending() {
        takePending();
        styles.clear();
    }

    private Pending takePending() {
        Pending taken = pending;
        pending = new Pending();
        return taken;
    }

    /** The part of the field that this version can tell. */
    private Field carried() {
        Field field = session.field.withLanguage("");
        if (proxy.version() < 2) {
            int commonHints = field.hint().value() & Version1.COMMON_HINTS;
            return field.withActions(List.of()).with(ZwpTextInputV3.ContentHint.of(commonHints), field.purpose());
        }
        return session.preeditShown
                ? field.with(field.hint().or(ZwpTextInputV3.ContentHint.PREEDIT_SHOWN), field.purpose())
                : field;
    }

    private void send(boolean first) {
        Field field = carried();
        Field.Excerpt text = field.excerpt();
        if (text != null && !text.equals(sent.excerpt())) {
            proxy.setSurroundingText(text.text(), text.cursor(), text.anchor());
        }
        if (session.changedOutside) {
            proxy.setTextChangeCause(ZwpTextInputV3.ChangeCause.OTHER);
        }
        if (first || !field.hasTypeOf(sent)) {
            proxy.setContentType(field.hint(), field.purpose());
        }
        Field.Box box = field.cursor();
        if (box != null && !box.equals(sent.cursor())) {
            proxy.setCursorRectangle(box.x(), box.y(), box.width(), box.height());
        }
        if (!field.actions().equals(sent.actions())) {
            ByteBuffer actions =
                    ByteBuffer.allocate(field.actions().size() * Integer.BYTES).order(ByteOrder.nativeOrder());
            field.actions().forEach(action -> actions.putInt(action.value()));
            proxy.setAvailableActions(actions.flip());
        }
        sent = field;
        sendCommit();
    }

    private void sendCommit() {
        proxy.commit();
        commits++;
        awaitingMatch = false;
    }
}
