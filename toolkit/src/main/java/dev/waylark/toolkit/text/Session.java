package dev.waylark.toolkit.text;

import dev.waylark.protocol.textinput.v1.ZwpTextInputV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.event.Listeners;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state that a {@link TextInput} and its protocol share, and the way that edits reach listeners. */
final class Session {
    final Listeners<TextInputListener> listeners = new Listeners<>();
    final TextInput input;

    /** Where the enabled field is, or null if there is none. */
    @Nullable
    WlSurface surface;

    Field field = Field.BLANK;

    /** The program's text, with the edits since it last told us. */
    @Nullable
    SurroundingText text;

    /** Whether the text has a change to send that the input method did not make. */
    boolean changedOutside;

    /** Whether that change came while something was being composed. */
    boolean interrupted;

    boolean preeditShown = true;
    boolean panelWanted;
    boolean active;
    Preedit preedit = Preedit.NONE;
    String language = "";
    ZwpTextInputV1.TextDirection direction = ZwpTextInputV1.TextDirection.AUTO;
    boolean panelVisible;

    private boolean editing;
    private boolean reportedActive;

    Session(TextInput input) {
        this.input = input;
    }

    void setText(SurroundingText next) {
        if (!next.equals(text)) {
            changedOutside |= !editing;
            interrupted |= !editing && !preedit.isEmpty();
            text = next;
            field = field.with(Field.Excerpt.of(next));
        }
    }

    void forgetField() {
        surface = null;
        field = Field.BLANK;
        text = null;
        preeditShown = true;
        panelWanted = false;
    }

    /** An edit that changes nothing reaches no listener, so nothing can answer it and start a loop. */
    void deliver(Edit edit) {
        SurroundingText after = text == null ? null : text.apply(edit);
        if (edit.isOnlyPreedit() && edit.preedit().equals(preedit) && Objects.equals(after, text)) {
            return;
        }
        editing = true;
        preedit = edit.preedit();
        if (after != null) {
            setText(after);
        }
        listeners.deliver(TextInputListener::edited, edit);
        editing = false;
    }

    /** The compositor took the focus away. */
    void lose() {
        active = false;
        deliver(new Edit(0, 0, false, preedit.fallback(), Preedit.NONE));
        report();
    }

    void setLanguage(String tag, ZwpTextInputV1.TextDirection writing) {
        if (!tag.equals(language) || !writing.equals(direction)) {
            language = tag;
            direction = writing;
            listeners.fire(TextInputListener::languageChanged, input);
        }
    }

    /** Ends a step: tells of a change of {@link #active}, and throws what listeners threw. */
    void report() {
        if (active != reportedActive) {
            reportedActive = active;
            listeners.deliver(TextInputListener::activeChanged, input);
        }
        listeners.rethrow();
    }
}
