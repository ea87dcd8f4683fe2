package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.GestureEvent;
import dev.waylark.toolkit.Input;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.RelativeMotionEvent;
import dev.waylark.toolkit.ScrollEvent;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.TouchEvent;
import dev.waylark.toolkit.Window;
import java.util.concurrent.CompletableFuture;

/** Prints a line for each input event. Control+C copies what was typed, Control+V pastes, and drops are read. */
public final class InputExample implements InputListener {
    private final StringBuilder typed = new StringBuilder();

    private InputExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Input input = toolkit.input();
            toolkit.seats().forEach(seat -> print("seat", seat));
            input.addListener(new InputExample());
            Window window = toolkit.createWindow("Input", 480, 320);
            input.setCursor(window, Cursor.CROSSHAIR);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                Framebuffer frame = window.acquire();
                frame.fill(input.isButtonDown(Buttons.LEFT) ? 0xff2a9d8f : 0xff264653);
                frame.present();
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }

    private static void print(String kind, Object details) {
        System.out.println(kind + ": " + details);
    }

    @Override
    public void keyPressed(KeyEvent event) {
        print("key down", event);
        Clipboard clipboard = event.seat().clipboard();
        if ((event.modifiers() & Modifiers.CONTROL) != 0
                && event.seat().toolkit().input().supportsClipboard()) {
            switch (event.seat().keyboard().baseKeysym(event.key())) {
                case 'c' -> clipboard.setText(typed.toString());
                case 'v' -> report("pasted", clipboard.readText());
                default -> {}
            }
        }
    }

    @Override
    public void textTyped(KeyEvent event) {
        print("text", event.text());
        typed.append(event.text());
    }

    @Override
    public void dragEntered(Drop drop) {
        print("drag enter", drop);
        drop.accept(drop.hasFiles() ? Content.FILES : Content.TEXT);
    }

    @Override
    public void dropped(Drop drop) {
        report("dropped", drop.hasFiles() ? drop.readFiles() : drop.readText());
    }

    private static void report(String kind, CompletableFuture<?> read) {
        var _ = read.whenComplete((value, failure) -> print(kind, failure == null ? value : failure));
    }

    @Override
    public void seatAdded(Seat seat) {
        print("seat added", seat);
    }

    @Override
    public void seatRemoved(Seat seat) {
        print("seat removed", seat);
    }

    @Override
    public void devicesChanged(Seat seat) {
        print("seat", seat);
    }

    @Override
    public void keyboardEntered(InputEvent event) {
        print("keyboard enter", event);
    }

    @Override
    public void keyboardLeft(InputEvent event) {
        print("keyboard leave", event);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        print("key up", event);
    }

    @Override
    public void modifiersChanged(Keyboard keyboard) {
        print("modifiers", Modifiers.name(keyboard.modifiers()));
    }

    @Override
    public void layoutChanged(Keyboard keyboard) {
        print("layout", keyboard.layout() + " of " + keyboard.layouts());
    }

    @Override
    public void pointerEntered(PointerEvent event) {
        print("pointer enter", event);
    }

    @Override
    public void pointerLeft(PointerEvent event) {
        print("pointer leave", event);
    }

    @Override
    public void pointerMoved(PointerEvent event) {
        print("motion", event);
    }

    @Override
    public void pointerMovedBy(RelativeMotionEvent event) {
        print("relative motion", event);
    }

    @Override
    public void buttonPressed(ButtonEvent event) {
        print("button down", event);
    }

    @Override
    public void buttonReleased(ButtonEvent event) {
        print("button up", event);
    }

    @Override
    public void scrolled(ScrollEvent event) {
        print("scroll", event);
    }

    @Override
    public void gestureBegan(GestureEvent event) {
        print("gesture begin", event);
    }

    @Override
    public void gestureUpdated(GestureEvent event) {
        print("gesture", event);
    }

    @Override
    public void gestureEnded(GestureEvent event) {
        print("gesture end", event);
    }

    @Override
    public void touchDown(TouchEvent event) {
        print("touch down", event);
    }

    @Override
    public void touchMoved(TouchEvent event) {
        print("touch motion", event);
    }

    @Override
    public void touchUp(TouchEvent event) {
        print("touch up", event);
    }

    @Override
    public void clipboardChanged(Clipboard clipboard) {
        print("selection", clipboard);
    }

    @Override
    public void dragMoved(Drop drop) {
        print("drag", drop);
    }

    @Override
    public void dragLeft(Drop drop) {
        print("drag leave", drop);
    }
}
