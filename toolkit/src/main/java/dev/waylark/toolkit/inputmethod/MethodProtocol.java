package dev.waylark.toolkit.inputmethod;

import dev.waylark.EventQueue;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.text.Utf8;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import org.jspecify.annotations.Nullable;

/** One version of the input method protocol, and the state of the field that it has told of. */
abstract class MethodProtocol implements KeyGrab.Forwarder {
    final Listeners<InputMethodListener> listeners = new Listeners<>();
    final InputMethod method;
    final KeyGrab keys;
    boolean active;
    int serial;

    @Nullable
    SurroundingText text;

    ZwpTextInputV3.ContentHint hint = ZwpTextInputV3.ContentHint.NONE;
    ZwpTextInputV3.ContentPurpose purpose = ZwpTextInputV3.ContentPurpose.NORMAL;
    String language = "";
    boolean changedOutside;
    Preedit preedit = Preedit.NONE;

    MethodProtocol(InputMethod method, EventQueue queue) {
        this.method = method;
        keys = new KeyGrab(listeners, queue, this);
    }

    abstract WaylandProxy proxy();

    /** Takes or drops the grab, as {@link #active} and the program's wish now require. */
    abstract void updateGrab();

    abstract boolean supportsKeyForwarding();

    /** Sends one edit that fits in a message. */
    abstract void send(Deletion deletion, String insertion, Preedit next);

    /** Destroys the protocol objects. */
    abstract void close();

    static SurroundingText decode(String text, int cursorByte, int anchorByte) {
        return SurroundingText.of(text, Utf8.index(text, cursorByte), Utf8.index(text, anchorByte));
    }

    final void beginField() {
        active = true;
        updateGrab();
        listeners.deliver(InputMethodListener::activated, method);
    }

    final void endField() {
        if (active) {
            active = false;
            updateGrab();
            keys.end();
            text = null;
            preedit = Preedit.NONE;
            listeners.deliver(InputMethodListener::deactivated, method);
        }
    }

    final void edit(int before, int after, String insertion, Preedit next) {
        if (Utf8.length(next.text()) + Utf8.length(next.fallback()) > Utf8.LONGEST) {
            throw new IllegalArgumentException(
                    "A pre-edit and its fallback can take at most " + Utf8.LONGEST + " bytes");
        }
        Deletion deletion = Deletion.of(text, before, after);
        if (before == 0 && after == 0 && insertion.isEmpty() && next.equals(preedit)) {
            return;
        }
        String rest = Utf8.sendable(insertion);
        do {
            String part = Utf8.cut(rest);
            rest = rest.substring(part.length());
            send(deletion, part, rest.isEmpty() ? next : Preedit.NONE);
            deletion = Deletion.NONE;
        } while (!rest.isEmpty());
        preedit = next;
        predict(before, after, insertion);
    }

    /** The next deletion must be measured in the text as it will be, even if the field has not answered yet. */
    private void predict(int before, int after, String insertion) {
        SurroundingText old = text;
        if (old != null) {
            int from = old.selectionStart() - before;
            String kept = insertion.isEmpty() && preedit.isEmpty()
                    ? old.text().substring(old.selectionStart(), old.selectionEnd())
                    : "";
            String result = SurroundingText.of(old.text(), from, old.selectionEnd() + after)
                    .replaceSelection(kept + Utf8.sendable(insertion))
                    .text();
            int end = from + insertion.length();
            text = kept.isEmpty()
                    ? SurroundingText.of(result, end, end)
                    : SurroundingText.of(result, old.cursor() - before, old.anchor() - before);
        }
    }
}
