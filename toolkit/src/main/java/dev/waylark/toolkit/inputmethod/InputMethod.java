package dev.waylark.toolkit.inputmethod;

import static java.util.Objects.requireNonNull;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.inputmethod.v1.ZwpInputMethodContextV1;
import dev.waylark.protocol.inputmethod.v1.ZwpInputMethodV1;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodKeyboardGrabV2;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodManagerV2;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodV2;
import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.virtualkeyboard.v1.ZwpVirtualKeyboardV1;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.text.Preedit;
import dev.waylark.toolkit.text.SurroundingText;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Composes text for the programs on a seat, over input-method v2 or else v1.
 *
 * {@snippet :
 * InputMethod method = InputMethod.open(seat);
 * method.setKeyboardGrabbed(true);
 * method.addListener(new InputMethodListener() {
 *     public void keyPressed(GrabbedKey key) {
 *         if (key.text().equals("$")) {
 *             method.commitText("¥");
 *             key.consume();
 *         }
 *     }
 * });
 * }
 *
 * <p>A seat has one input method; a second is told that it is {@linkplain InputMethodListener#unavailable unavailable}.
 * Weston allows only the program that it started from {@code weston.ini}, and to others the protocol counts as missing.
 *
 * <p>It is used on the thread that dispatches the seat's queue, and closes with its seat or display at the latest. The
 * methods that edit throw {@link IllegalStateException} unless it {@link #isActive()}.
 */
public final class InputMethod implements AutoCloseable {
    private final MethodProtocol protocol;
    private final Panels panels;
    private final Scope scope = new Scope("InputMethod");

    private InputMethod(WlSeat seat, Function<InputMethod, MethodProtocol> version) {
        protocol = version.apply(this);
        panels = new Panels(protocol.proxy());
        scope.endWith(seat).onClose(this::release);
    }

    /**
     * Becomes a seat's input method.
     *
     * @param seat the seat
     * @return the helper, which the caller may close
     * @throws MissingGlobalException if the compositor offers neither protocol to this program
     * @throws IllegalStateException if the seat is gone, or this connection has already been an input method over v1
     */
    public static InputMethod open(Seat seat) {
        return tryOpen(seat).orElseThrow(InputMethod::missing);
    }

    /**
     * As {@link #open(Seat)}, without a toolkit. Over v1, grab the keyboard only if the seat has one.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, which the caller may close
     */
    public static InputMethod open(WlSeat seat) {
        return tryOpen(seat).orElseThrow(InputMethod::missing);
    }

    /**
     * As {@link #open(Seat)}, for a program that can do without.
     *
     * @param seat the seat
     * @return the helper, or nothing if the compositor offers neither protocol to this program
     */
    public static Optional<InputMethod> tryOpen(Seat seat) {
        return tryOpen(seat.wlSeat(), seat);
    }

    /**
     * As {@link #open(WlSeat)}, for a program that can do without.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, or nothing if the compositor offers neither protocol to this program
     */
    public static Optional<InputMethod> tryOpen(WlSeat seat) {
        return tryOpen(seat, null);
    }

    /** {@return whether a field wants text} */
    public boolean isActive() {
        return protocol.active && !isClosed();
    }

    /** {@return what is around the field's cursor, with the edits sent since it told; nothing if it does not tell} */
    public Optional<SurroundingText> surroundingText() {
        return Optional.ofNullable(protocol.text);
    }

    /** {@return whether the field says that its latest change was not this input method's doing} */
    public boolean isChangedExternally() {
        return protocol.changedOutside;
    }

    /** {@return how the field wants to be helped} */
    public ZwpTextInputV3.ContentHint contentHint() {
        return protocol.hint;
    }

    /** {@return what is typed in the field} */
    public ZwpTextInputV3.ContentPurpose contentPurpose() {
        return protocol.purpose;
    }

    /** {@return the field's language as a tag, which only v1 tells; or an empty string} */
    public String preferredLanguage() {
        return protocol.language;
    }

    /** {@return the pre-edit that the field should be showing} */
    public Preedit preedit() {
        return protocol.preedit;
    }

    /**
     * Shows what is being composed. The same one twice is sent once. Only v1 carries its spans and fallback.
     *
     * @param preedit in place of the last, or {@link Preedit#NONE}
     * @throws IllegalArgumentException if it takes over 4,000 bytes with its fallback
     */
    public void setPreedit(Preedit preedit) {
        edit(0, 0, "", preedit);
    }

    /**
     * Inserts text in place of the pre-edit.
     *
     * @param text of any length
     */
    public void commitText(String text) {
        edit(0, 0, text, Preedit.NONE);
    }

    /**
     * Deletes, inserts and shows a pre-edit in one step. Lengths are in {@code char}s of the {@link #surroundingText()},
     * or in bytes if there is none.
     *
     * @param deleteBefore how much to delete before the selection or the cursor
     * @param deleteAfter how much to delete after it
     * @param text what to insert, of any length
     * @param preedit what to show after that
     * @throws IllegalArgumentException if a deletion leaves the text or splits a pair, or the pre-edit is too long
     */
    public void edit(int deleteBefore, int deleteAfter, String text, Preedit preedit) {
        requireField();
        protocol.edit(deleteBefore, deleteAfter, requireNonNull(text, "text"), requireNonNull(preedit, "preedit"));
    }

    /**
     * Presses or releases a key that is not text, such as Enter or an arrow, as an on-screen keyboard must.
     *
     * @param keysym such as {@link Keysyms#ENTER}
     * @param pressed false for the release, which should follow each press
     * @param modifiers the bits of {@link Modifiers} that are held
     * @throws UnsupportedOperationException unless this is over {@linkplain #zwpInputMethodV1() v1}
     */
    public void sendKeysym(int keysym, boolean pressed, int modifiers) {
        version1("send a keysym").sendKeysym(keysym, pressed, modifiers);
    }

    /**
     * Moves the field's cursor, and selects the text between it and an anchor.
     *
     * @param cursor an index into the {@link #surroundingText()}
     * @param anchor the same as the cursor to select nothing
     * @throws IllegalArgumentException if an index leaves the text or splits a pair
     * @throws IllegalStateException if there is no surrounding text, or there is a selection or a pre-edit, which the
     *     protocol would replace
     * @throws UnsupportedOperationException unless this is over {@linkplain #zwpInputMethodV1() v1}
     */
    public void moveCursor(int cursor, int anchor) {
        version1("move the cursor").moveCursor(cursor, anchor);
    }

    /**
     * Tells the field which language is being typed.
     *
     * @param tag such as {@code he-IL}
     * @throws UnsupportedOperationException unless this is over {@linkplain #zwpInputMethodV1() v1}
     */
    public void setLanguage(String tag) {
        requireNonNull(version1("set the language").context).language(protocol.serial, tag);
    }

    /**
     * Tells the field which way the text being typed runs.
     *
     * @param direction the direction
     * @throws UnsupportedOperationException unless this is over {@linkplain #zwpInputMethodV1() v1}
     */
    public void setTextDirection(ZwpTextInputV1.TextDirection direction) {
        requireNonNull(version1("set the text direction").context).textDirection(protocol.serial, direction.value());
    }

    /**
     * Chooses whether keys come to listeners first, for as long as any field is active.
     *
     * @param grabbed whether they do; at first they do not
     */
    public void setKeyboardGrabbed(boolean grabbed) {
        protocol.keys.wanted = grabbed;
        if (!isClosed()) {
            protocol.updateGrab();
            protocol.listeners.rethrow();
        }
    }

    /** {@return whether keys come to listeners first while a field is active} */
    public boolean isKeyboardGrabbed() {
        return protocol.keys.wanted;
    }

    /** {@return whether grabbed keys that nothing consumes reach the program, which over v2 takes a virtual keyboard} */
    public boolean supportsKeyForwarding() {
        return protocol.supportsKeyForwarding();
    }

    /**
     * Makes a panel that the compositor shows beside the field's cursor, as for suggestions.
     *
     * @return the panel, which closes with this at the latest
     * @throws MissingGlobalException if this is v1 and there is no {@code zwp_input_panel_v1}
     * @throws IllegalStateException if this is closed
     */
    public InputPanel createPopup() {
        return panels.create(null);
    }

    /** {@return whether {@link #createKeyboardPanel} works; over v2, an on-screen keyboard is a layer surface} */
    public boolean supportsKeyboardPanel() {
        return panels.supportsKeyboard();
    }

    /**
     * Makes a panel that the compositor shows at the bottom of a monitor when a field asks, as for an on-screen keyboard.
     *
     * @param output the monitor
     * @return the panel, which closes with this at the latest
     * @throws UnsupportedOperationException unless it {@link #supportsKeyboardPanel()}
     * @throws IllegalStateException if this or the output is closed
     */
    public InputPanel createKeyboardPanel(WlOutput output) {
        return panels.create(requireNonNull(output, "output"));
    }

    /**
     * Follows the fields and the keys from now on.
     *
     * @param listener joins any others
     */
    public void addListener(InputMethodListener listener) {
        protocol.listeners.add(listener);
    }

    /**
     * Stops following the fields and the keys.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(InputMethodListener listener) {
        protocol.listeners.remove(listener);
    }

    /** {@return the serial of the field's latest state, for requests on the protocol objects} */
    public int serial() {
        return protocol.serial;
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing over v1} */
    public Optional<ZwpInputMethodV2> zwpInputMethodV2() {
        return protocol.proxy() instanceof ZwpInputMethodV2 v2 ? Optional.of(v2) : Optional.empty();
    }

    /** {@return the grab over v2 while there is one, which this helper owns and listens to} */
    public Optional<ZwpInputMethodKeyboardGrabV2> zwpInputMethodKeyboardGrabV2() {
        return protocol instanceof MethodV2 v2 ? Optional.ofNullable(v2.grab) : Optional.empty();
    }

    /** {@return what forwards keys over v2 once a grab has had a keymap, which this helper owns} */
    public Optional<ZwpVirtualKeyboardV1> zwpVirtualKeyboardV1() {
        return protocol instanceof MethodV2 v2 ? Optional.ofNullable(v2.forwarding.proxy) : Optional.empty();
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing over v2} */
    public Optional<ZwpInputMethodV1> zwpInputMethodV1() {
        return protocol.proxy() instanceof ZwpInputMethodV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return the field's context over v1 while there is one, which this helper owns and listens to} */
    public Optional<ZwpInputMethodContextV1> zwpInputMethodContextV1() {
        return protocol instanceof MethodV1 v1 ? Optional.ofNullable(v1.context) : Optional.empty();
    }

    /** {@return the grab over v1 while there is one, which this helper owns and listens to} */
    public Optional<WlKeyboard> wlKeyboard() {
        return protocol instanceof MethodV1 v1 ? Optional.ofNullable(v1.grab) : Optional.empty();
    }

    /** {@return whether this helper, its seat or its display is closed, or it became unavailable} */
    public boolean isClosed() {
        return scope.isClosed() || protocol.proxy().isClosed();
    }

    /** Ends the grab and closes the panels, without telling listeners. Does nothing the second time. */
    @Override
    public void close() {
        protocol.listeners.clear();
        end();
    }

    @Override
    public String toString() {
        String state = isClosed() ? "closed" : isActive() ? "active" : "inactive";
        return "InputMethod[" + protocol.proxy().type().name() + ", " + state + "]";
    }

    void end() {
        scope.close();
    }

    private void requireField() {
        if (!isActive()) {
            throw new IllegalStateException("Cannot edit: " + this + " has no field. Wait until it is activated.");
        }
    }

    private MethodV1 version1(String action) {
        if (!(protocol instanceof MethodV1 v1)) {
            throw new UnsupportedOperationException(
                    "Cannot " + action
                            + " over input-method v2. Check zwpInputMethodV1() first; over v2, keys go through a virtual keyboard.");
        }
        requireField();
        return v1;
    }

    private void release() {
        if (protocol.proxy().display().isClosed()) {
            protocol.listeners.clear();
        }
        protocol.endField();
        protocol.listeners.deliver(InputMethodListener::unavailable, this);
        panels.close();
        protocol.close();
        protocol.keys.decoder.close();
        protocol.listeners.rethrow();
    }

    private static Optional<InputMethod> tryOpen(WlSeat wlSeat, @Nullable Seat seat) {
        return Extensions.requireOpen(wlSeat, "seat")
                .queue()
                .tryBind(ZwpInputMethodManagerV2.INTERFACE, 1)
                .map(manager -> new InputMethod(wlSeat, method -> MethodV2.open(method, manager, wlSeat)))
                .or(() -> MethodV1.isAllowed(wlSeat.display())
                        ? Optional.of(new InputMethod(wlSeat, method -> MethodV1.open(method, wlSeat, seat)))
                        : Optional.empty());
    }

    private static MissingGlobalException missing() {
        return new MissingGlobalException(
                ZwpInputMethodManagerV2.INTERFACE.name(),
                "This compositor does not offer zwp_input_method_manager_v2, and zwp_input_method_v1 is missing or"
                        + " kept for the program that the compositor starts, as named in weston.ini or in KDE's"
                        + " virtual keyboard settings.");
    }
}
