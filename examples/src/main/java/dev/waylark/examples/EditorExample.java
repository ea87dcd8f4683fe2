package dev.waylark.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.examples.scene.EditorPage;
import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.text.KeysymEvent;
import dev.waylark.toolkit.text.SurroundingText;
import dev.waylark.toolkit.text.TextEdit;
import dev.waylark.toolkit.text.TextInput;
import dev.waylark.toolkit.text.TextInputListener;
import java.awt.Rectangle;
import java.io.PrintStream;

/** A text field that takes keys, an input method and an on-screen keyboard. It prints each change. */
public final class EditorExample implements TextInputListener, InputListener {
    private final PrintStream out = new PrintStream(System.out, true, UTF_8);
    private final TextInput input;
    private SurroundingText text = SurroundingText.of("", 0, 0);
    private boolean changed;

    private EditorExample(TextInput input) {
        this.input = input;
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Seat seat = Seats.first(toolkit, "text input");
            TextInput input = TextInput.open(seat);
            EditorExample editor = new EditorExample(input);
            input.addListener(editor);
            seat.addListener(editor);
            Window window = toolkit.createWindow("Editor", 560, 280);
            input.setContentType(
                    ZwpTextInputV3.ContentHint.MULTILINE.or(ZwpTextInputV3.ContentHint.PREEDIT_SHOWN),
                    ZwpTextInputV3.ContentPurpose.NORMAL);
            input.setSurroundingText(editor.text);
            // The first picture also tells where the cursor is.
            editor.paint(window);
            input.showPanel();
            input.enable(window);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                if (window.needsRedraw() || (editor.changed && window.isFrameDue())) {
                    editor.paint(window);
                }
                toolkit.dispatch(Seats.IDLE_FRAME);
            }
        }
    }

    @Override
    public void activeChanged(TextInput source) {
        out.println(source);
    }

    @Override
    public void edited(TextEdit edit) {
        setText(text.apply(edit));
        out.println("preedit: " + edit.preedit().text());
    }

    @Override
    public void keysym(KeysymEvent event) {
        if (event.isPressed()) {
            command(event.keysym(), event.modifiers());
        }
    }

    @Override
    public void textTyped(KeyEvent event) {
        setText(text.replaceSelection(event.text()));
    }

    @Override
    public void keyPressed(KeyEvent event) {
        command(event.keysym(), event.modifiers());
    }

    private void command(int keysym, int modifiers) {
        String all = text.text();
        int cursor = text.cursor();
        int previous = cursor == 0 ? 0 : all.offsetByCodePoints(cursor, -1);
        int next = cursor == all.length() ? cursor : all.offsetByCodePoints(cursor, 1);
        boolean selects = (modifiers & Modifiers.SHIFT) != 0;
        switch (Keysyms.name(keysym)) {
            case "Left" -> setText(SurroundingText.of(all, previous, selects ? text.anchor() : previous));
            case "Right" -> setText(SurroundingText.of(all, next, selects ? text.anchor() : next));
            case "BackSpace" -> deleteTo(previous);
            case "Delete" -> deleteTo(next);
            case "Return" -> setText(text.replaceSelection("\n"));
            default -> {}
        }
    }

    private void deleteTo(int index) {
        SurroundingText doomed =
                text.cursor() == text.anchor() ? SurroundingText.of(text.text(), text.cursor(), index) : text;
        setText(doomed.replaceSelection(""));
    }

    private void setText(SurroundingText next) {
        if (!next.text().equals(text.text())) {
            out.println("text: " + next.text().replace("\n", "\\n"));
        }
        text = next;
        input.setSurroundingText(text);
        changed = true;
    }

    private void paint(Window window) {
        changed = false;
        window.java2d().paint(g -> {
            Rectangle cursor = EditorPage.paint(g, window.width(), window.height(), text, input.preedit());
            input.setCursorRectangle(cursor.x, cursor.y, cursor.width, cursor.height);
            input.commit();
        });
    }
}
