package dev.waylark.toolkit.text;

import static java.util.Objects.requireNonNull;

import dev.waylark.EventQueue;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.protocol.textinput.v1.ZwpTextInputManagerV1;
import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.textinput.v3.ZwpTextInputManagerV3;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.text.Utf8;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes text from a seat's input method or on-screen keyboard, over text-input v3 or else v1. Keys that the input method
 * leaves alone still arrive as key events.
 *
 * {@snippet :
 * TextInput input = TextInput.open(seat);
 * input.addListener(new TextInputListener() {
 *     public void edited(TextEdit edit) {
 *         text = text.apply(edit);
 *     }
 * });
 * input.setSurroundingText(text);
 * input.enable(window);
 * }
 *
 * <p>One serves all of a seat's fields. Describe the field, {@link #enable} it, and {@link #commit} later changes;
 * {@link #disable} it when the program's focus moves on. An input method may ignore a kind of state that was not set
 * before enabling. What the protocol in use cannot carry is left out.
 *
 * <p>It is used on the thread that dispatches the seat's queue, and closes with its seat or display at the latest. Then
 * {@code enable} throws {@link IllegalStateException}, and the other methods send nothing.
 */
public final class TextInput implements AutoCloseable {
    private final Session session = new Session(this);
    private final WlSeat wlSeat;
    private final TextProtocol protocol;
    private final Scope scope = new Scope("TextInput");

    /** Lasts while the field stays on one surface. */
    private @Nullable Scope fieldScope;

    private TextInput(WlSeat wlSeat, Function<Session, TextProtocol> version) {
        this.wlSeat = wlSeat;
        protocol = version.apply(session);
        scope.endWith(wlSeat).onClose(this::end);
    }

    /**
     * Takes text from a seat. Call it before opening a window: sway 1.7 tells only of focus that arrives afterwards.
     *
     * @param seat the seat
     * @return the helper, with no field enabled, which the caller may close
     * @throws MissingGlobalException if the compositor lacks both protocols
     * @throws IllegalStateException if the seat is gone
     */
    public static TextInput open(Seat seat) {
        return tryOpen(seat).orElseThrow(TextInput::missing);
    }

    /**
     * As {@link #open(Seat)}, without a toolkit. Over v1 the program then has to call {@link #enable(WlSurface)} each
     * time its surface gains the keyboard's focus, and only then.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, which the caller may close
     */
    public static TextInput open(WlSeat seat) {
        return tryOpen(seat).orElseThrow(TextInput::missing);
    }

    /**
     * As {@link #open(Seat)}, for a program that can do without.
     *
     * @param seat the seat
     * @return the helper, or nothing if the compositor lacks both protocols
     */
    public static Optional<TextInput> tryOpen(Seat seat) {
        return tryOpen(seat.wlSeat(), seat);
    }

    /**
     * As {@link #open(WlSeat)}, for a program that can do without.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, or nothing if the compositor lacks both protocols
     */
    public static Optional<TextInput> tryOpen(WlSeat seat) {
        return tryOpen(seat, null);
    }

    /**
     * Starts a field with the state that has been set, in place of any other. It is active whenever its surface has the
     * keyboard's focus, and is disabled when that surface closes.
     *
     * @param surface where the field is
     * @throws IllegalStateException if this helper or the surface is closed
     * @throws IllegalArgumentException if the surface is another display's
     */
    public void enable(AppSurface surface) {
        enable(surface.wlSurface());
    }

    /**
     * As {@link #enable(AppSurface)}, without a toolkit.
     *
     * @param surface where the field is, perhaps a borrowed one
     */
    public void enable(WlSurface surface) {
        if (isClosed()) {
            throw new IllegalStateException("Cannot enable " + this + ". Open a new one.");
        }
        Extensions.requireUsable(surface, wlSeat.display());
        stop();
        if (!surface.equals(session.surface)) {
            tieTo(surface);
            session.surface = surface;
        }
        protocol.start();
        session.report();
    }

    /** Ends the field, and forgets its state and its pre-edit, so that none of it passes to the next. */
    public void disable() {
        untieSurface();
        session.forgetField();
        stop();
        session.report();
    }

    /**
     * Tells the input method what is around the cursor. Edits are assumed to have been applied, so this is needed only
     * after other changes. About 4,000 bytes around the cursor are sent.
     *
     * @param text the field's text, or a part such as a paragraph
     */
    public void setSurroundingText(SurroundingText text) {
        session.setText(requireNonNull(text, "text"));
    }

    /**
     * As {@link #setSurroundingText(SurroundingText)}.
     *
     * @param text the field's text, or a part such as a paragraph
     * @param cursor where typing goes
     * @param anchor the other end of the selection, or the cursor if there is none
     * @throws IllegalArgumentException if an index is outside the text or inside a surrogate pair
     */
    public void setSurroundingText(CharSequence text, int cursor, int anchor) {
        setSurroundingText(SurroundingText.of(text, cursor, anchor));
    }

    /**
     * Says what the field is for. Over v1, a PIN is a password.
     *
     * @param hints how to help, such as by completing words
     * @param purpose what is typed, such as an address
     * @throws IllegalArgumentException if either is unknown to the protocol
     */
    public void setContentType(ZwpTextInputV3.ContentHint hints, ZwpTextInputV3.ContentPurpose purpose) {
        if (!hints.isKnown() || !purpose.isKnown()) {
            throw new IllegalArgumentException("Text input has no content type " + hints + ", " + purpose);
        }
        session.field = session.field.with(hints, purpose);
    }

    /**
     * Says whether the field draws the {@link #preedit()}, as it is taken to unless told otherwise. Only version 2 of v3
     * carries it, as the hint {@code PREEDIT_SHOWN}.
     *
     * @param shown false to leave that to the input method's own window; set it before enabling the field
     */
    public void setPreeditShown(boolean shown) {
        session.preeditShown = shown;
    }

    /**
     * Says where the cursor is drawn, so that suggestions appear beside it. Some compositors apply it with the surface's
     * next frame, so commit before presenting.
     *
     * @param x its left edge, in the surface's logical coordinates
     * @param y its top edge
     * @param width its width
     * @param height its height
     * @throws IllegalArgumentException if the size is negative
     */
    public void setCursorRectangle(int x, int y, int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("The cursor's size is negative: " + width + "x" + height);
        }
        session.field = session.field.with(new Field.Box(x, y, width, height));
    }

    /**
     * Offers actions for an on-screen keyboard's action key. Only version 2 of v3 carries them.
     *
     * @param actions all that the field has
     * @throws IllegalArgumentException if one is {@code NONE} or unknown
     */
    public void setActions(ZwpTextInputV3.Action... actions) {
        for (ZwpTextInputV3.Action action : actions) {
            if (!action.isKnown() || action.equals(ZwpTextInputV3.Action.NONE)) {
                throw new IllegalArgumentException(action + " is not an action that a field can offer");
            }
        }
        session.field =
                session.field.withActions(Arrays.stream(actions).distinct().toList());
    }

    /**
     * Says which language the field is in. Only v1 carries it.
     *
     * @param tag such as {@code ja} or {@code pt-BR}
     */
    public void setPreferredLanguage(String tag) {
        session.field = session.field.withLanguage(Utf8.cut(tag));
    }

    /**
     * Sends the state that has changed, and nothing if none has, so it can be called for every frame. Over v1, a change
     * of the text during composition also {@linkplain #reset() resets}.
     */
    public void commit() {
        if (!isClosed()) {
            protocol.commit();
        }
    }

    /** Abandons what is being composed, as after a click elsewhere in the text. Edits still on their way are dropped. */
    public void reset() {
        session.preedit = Preedit.NONE;
        if (!isClosed()) {
            protocol.reset();
        }
    }

    /** {@return whether {@link #showPanel} can be sent; if not, the compositor decides by itself as fields are enabled} */
    public boolean supportsPanelRequests() {
        return protocol.supportsPanelRequests();
    }

    /** Asks for the on-screen keyboard while this field is active. Weston also shows suggestions only after this. */
    public void showPanel() {
        requestPanel(true);
    }

    /** Asks for the on-screen keyboard to go. */
    public void hidePanel() {
        requestPanel(false);
    }

    /** {@return whether the compositor has said that the on-screen keyboard shows, which only v1 can} */
    public boolean isPanelVisible() {
        return session.panelVisible;
    }

    /**
     * Passes on a click in the pre-edit. Only v1 carries it.
     *
     * @param button one of {@link Buttons}
     * @param index where in the {@link #preedit()}
     * @throws IllegalArgumentException if that is outside it
     */
    public void clickPreedit(int button, int index) {
        Utf8.requireIndex(preedit().text(), index, "index");
        if (isActive() && protocol.proxy() instanceof ZwpTextInputV1 v1) {
            v1.invokeAction(button, Utf8.length(preedit().text(), 0, index));
        }
    }

    /** {@return whether a field is enabled and has the compositor's text focus} */
    public boolean isActive() {
        return session.active && !isClosed();
    }

    /** {@return what to draw at the cursor now} */
    public Preedit preedit() {
        return session.preedit;
    }

    /** {@return the input method's language as a BCP 47 tag, or an empty string if it has not said} */
    public String language() {
        return session.language;
    }

    /** {@return the input method's writing direction, which only v1 tells} */
    public ZwpTextInputV1.TextDirection textDirection() {
        return session.direction;
    }

    /**
     * Follows the input method from now on.
     *
     * @param listener joins any others
     */
    public void addListener(TextInputListener listener) {
        session.listeners.add(listener);
    }

    /**
     * Stops following the input method.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(TextInputListener listener) {
        session.listeners.remove(listener);
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing over v1} */
    public Optional<ZwpTextInputV3> zwpTextInputV3() {
        return protocol.proxy() instanceof ZwpTextInputV3 v3 ? Optional.of(v3) : Optional.empty();
    }

    /** {@return the protocol object, which this helper owns and listens to; nothing over v3} */
    public Optional<ZwpTextInputV1> zwpTextInputV1() {
        return protocol.proxy() instanceof ZwpTextInputV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return whether this helper, its seat or its display is closed} */
    public boolean isClosed() {
        return scope.isClosed() || protocol.proxy().isClosed();
    }

    /** Ends any field, without telling listeners. Does nothing the second time. */
    @Override
    public void close() {
        session.listeners.clear();
        scope.close();
    }

    @Override
    public String toString() {
        String state = isClosed() ? "closed" : isActive() ? "active" : session.surface != null ? "enabled" : "disabled";
        return "TextInput[" + protocol.proxy().type().name() + ", " + state + "]";
    }

    private void stop() {
        session.preedit = Preedit.NONE;
        if (!protocol.proxy().isClosed()) {
            protocol.stop();
        }
    }

    private void requestPanel(boolean wanted) {
        session.panelWanted = wanted;
        if (!isClosed()) {
            protocol.requestPanel();
        }
    }

    private void tieTo(WlSurface surface) {
        untieSurface();
        Scope tied = new Scope("field").endWith(surface);
        tied.onClose(() -> {
            if (tied.equals(fieldScope)) {
                disableQuietly();
            }
        });
        fieldScope = tied;
    }

    private void untieSurface() {
        Scope tied = fieldScope;
        fieldScope = null;
        if (tied != null) {
            tied.close();
        }
    }

    private void disableQuietly() {
        if (wlSeat.display().isClosed()) {
            session.listeners.clear();
        }
        try {
            disable();
        } catch (WaylandException connectionGone) {
            // Closing goes on, and the next call on the display reports the cause.
        }
    }

    private void end() {

        try {
            disableQuietly();
        } finally {
            protocol.proxy().close();
        }
    }

    private static Optional<TextInput> tryOpen(WlSeat wlSeat, @Nullable Seat seat) {
        EventQueue queue = Extensions.requireOpen(wlSeat, "seat").queue();
        return queue.tryBind(ZwpTextInputManagerV3.INTERFACE, 2)
                .map(manager -> new TextInput(wlSeat, session -> TextInputV3.open(session, manager, wlSeat)))
                .or(() -> queue.tryBind(ZwpTextInputManagerV1.INTERFACE, 1)
                        .map(manager ->
                                new TextInput(wlSeat, session -> TextInputV1.open(session, manager, wlSeat, seat))));
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("text input", ZwpTextInputManagerV3.INTERFACE, ZwpTextInputManagerV1.INTERFACE);
    }
}
