package dev.waylark.toolkit.inputmethod;

import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodKeyboardGrabV2;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodManagerV2;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodV2;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.text.Utf8;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import org.jspecify.annotations.Nullable;

/** An input method over {@code zwp_input_method_v2}. */
final class MethodV2 extends MethodProtocol implements ZwpInputMethodV2.Listener {
    final VirtualKeyboard forwarding;

    @Nullable
    ZwpInputMethodKeyboardGrabV2 grab;

    private final ZwpInputMethodV2 proxy;

    // What the next done applies.
    private boolean nextActive;
    private boolean nextIsNew;
    private @Nullable SurroundingText nextText;
    private boolean nextOutside;
    private ZwpTextInputV3.ContentHint nextHint = ZwpTextInputV3.ContentHint.NONE;
    private ZwpTextInputV3.ContentPurpose nextPurpose = ZwpTextInputV3.ContentPurpose.NORMAL;

    private MethodV2(InputMethod method, ZwpInputMethodV2 proxy, WlSeat seat) {
        super(method, proxy.queue());
        this.proxy = proxy;
        forwarding = new VirtualKeyboard(seat);
    }

    static MethodV2 open(InputMethod method, ZwpInputMethodManagerV2 manager, WlSeat seat) {
        try (manager) {
            MethodV2 protocol = new MethodV2(method, manager.getInputMethod(seat), seat);
            protocol.proxy.setListener(protocol);
            return protocol;
        }
    }

    @Override
    WaylandProxy proxy() {
        return proxy;
    }

    @Override
    void updateGrab() {
        if (active && keys.wanted && grab == null) {
            grab = proxy.grabKeyboard();
            grab.setListener(new GrabEvents());
        } else if (!(active && keys.wanted) && grab != null) {
            grab.close();
            grab = null;
            forwarding.releaseAll();
            keys.end();
        }
    }

    @Override
    boolean supportsKeyForwarding() {
        return forwarding.isOffered();
    }

    @Override
    public void forward(int keySerial, int time, int key, boolean pressed) {
        forwarding.key(time, key, pressed);
        if (grab == null) {
            // A listener ended the grab during this press, so its release will not come this way.
            forwarding.releaseAll();
        }
    }

    @Override
    void send(Deletion deletion, String insertion, Preedit next) {
        if (!deletion.isEmpty()) {
            proxy.deleteSurroundingText(deletion.before(), deletion.after());
        }
        if (!insertion.isEmpty()) {
            proxy.commitString(insertion);
        }
        String composing = Utf8.sendable(next.text());
        proxy.setPreeditString(
                composing,
                next.hasCursor() ? Utf8.length(composing, 0, next.cursorStart()) : -1,
                next.hasCursor() ? Utf8.length(composing, 0, next.cursorEnd()) : -1);
        proxy.commit(serial);
    }

    @Override
    void close() {
        forwarding.close();
        proxy.close();
    }

    @Override
    public void surroundingText(String around, int cursor, int anchor) {
        nextText = decode(around, cursor, anchor);
    }

    @Override
    public void textChangeCause(ZwpTextInputV3.ChangeCause cause) {
        nextOutside = !cause.equals(ZwpTextInputV3.ChangeCause.INPUT_METHOD);
    }

    @Override
    public void contentType(ZwpTextInputV3.ContentHint newHint, ZwpTextInputV3.ContentPurpose newPurpose) {
        nextHint = newHint;
        nextPurpose = newPurpose;
    }

    @Override
    public void activate() {
        nextActive = true;
        nextIsNew = true;
        nextText = null;
        nextOutside = false;
        contentType(ZwpTextInputV3.ContentHint.NONE, ZwpTextInputV3.ContentPurpose.NORMAL);
    }

    @Override
    public void deactivate() {
        nextActive = false;
    }

    @Override
    public void done() {
        serial++;
        if (nextIsNew || !nextActive) {
            endField();
        }
        if (nextActive && !proxy.isClosed()) {
            text = nextText;
            hint = nextHint;
            purpose = nextPurpose;
            changedOutside = nextOutside;
            if (active) {
                listeners.deliver(InputMethodListener::stateChanged, method);
            } else {
                beginField();
            }
        }
        nextIsNew = false;
        nextText = null;
        nextOutside = false;
        listeners.rethrow();
    }

    @Override
    public void unavailable() {
        method.end();
    }

    private final class GrabEvents implements ZwpInputMethodKeyboardGrabV2.Listener {
        @Override
        public void keymap(WlKeyboard.KeymapFormat format, Fd fd, int size) {
            forwarding.keymap(format, fd, size);
            keys.decoder.setKeymap(format.value(), fd, size);
        }

        @Override
        public void key(int keySerial, int time, int key, WlKeyboard.KeyState state) {
            keys.take(keySerial, time, key, state);
        }

        @Override
        public void modifiers(int modifiersSerial, int depressed, int latched, int locked, int group) {
            keys.decoder.setModifiers(depressed, latched, locked, group);
            forwarding.modifiers(depressed, latched, locked, group);
        }

        @Override
        public void repeatInfo(int rate, int delay) {
            keys.repeat.configure(rate, delay);
        }
    }
}
