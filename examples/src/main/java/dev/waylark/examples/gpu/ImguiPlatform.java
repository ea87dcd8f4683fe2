package dev.waylark.examples.gpu;

import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Input;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.ScrollEvent;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.callback.ImStrConsumer;
import imgui.callback.ImStrSupplier;
import imgui.flag.ImGuiBackendFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseCursor;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** A platform back end for Dear ImGui: size, time, keys, text, the mouse, cursors and the clipboard. */
public final class ImguiPlatform implements InputListener {
    private static final Duration PASTE_PATIENCE = Duration.ofSeconds(1);
    private static final int MOUSE_BUTTONS = 5;

    private final ImGuiIO io = ImGui.getIO();
    private final AppSurface surface;
    private final Input input;

    /** A key is released as what it was pressed as, whatever the modifiers have become. */
    private final Map<Integer, Integer> held = new HashMap<>();

    private Cursor cursor = Cursor.DEFAULT;
    private long lastFrame = System.nanoTime();

    public ImguiPlatform(AppSurface surface) {
        this.surface = surface;
        input = surface.toolkit().input();
        input.addListener(this);
        io.addBackendFlags(ImGuiBackendFlags.HasMouseCursors);
        io.setSetClipboardTextFn(new ImStrConsumer() {
            @Override
            public void accept(String text) {
                input.clipboard().setText(text);
            }
        });
        io.setGetClipboardTextFn(new ImStrSupplier() {
            @Override
            public String get() {
                return input.clipboard().text(PASTE_PATIENCE).orElse("");
            }
        });
    }

    public void newFrame() {
        long now = System.nanoTime();
        io.setDeltaTime(Math.max(now - lastFrame, 1) / 1e9f);
        lastFrame = now;
        io.setDisplaySize(surface.width(), surface.height());
        io.setDisplayFramebufferScale(
                (float) surface.framebufferWidth() / surface.width(),
                (float) surface.framebufferHeight() / surface.height());
        Cursor wanted = cursor(ImGui.getMouseCursor());
        if (!wanted.equals(cursor)) {
            cursor = wanted;
            input.setCursor(surface, wanted);
        }
    }

    @Override
    public void keyboardEntered(InputEvent event) {
        io.addFocusEvent(true);
    }

    @Override
    public void keyboardLeft(InputEvent event) {
        io.addFocusEvent(false);
    }

    /** Dear ImGui repeats keys itself, but not text. */
    @Override
    public void keyPressed(KeyEvent event) {
        int key = ImguiKeys.of(event);
        if (key != ImGuiKey.None && !event.isRepeat()) {
            held.put(event.key(), key);
            io.addKeyEvent(key, true);
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        Integer key = held.remove(event.key());
        if (key != null) {
            io.addKeyEvent(key, false);
        }
    }

    @Override
    public void textTyped(KeyEvent event) {
        event.text().codePoints().forEach(io::addInputCharacter);
    }

    @Override
    public void modifiersChanged(Keyboard keyboard) {
        int modifiers = keyboard.modifiers();
        io.addKeyEvent(ImGuiKey.ModCtrl, (modifiers & Modifiers.CONTROL) != 0);
        io.addKeyEvent(ImGuiKey.ModShift, (modifiers & Modifiers.SHIFT) != 0);
        io.addKeyEvent(ImGuiKey.ModAlt, (modifiers & Modifiers.ALT) != 0);
        io.addKeyEvent(ImGuiKey.ModSuper, (modifiers & Modifiers.SUPER) != 0);
    }

    @Override
    public void pointerEntered(PointerEvent event) {
        pointerMoved(event);
    }

    @Override
    public void pointerMoved(PointerEvent event) {
        io.addMousePosEvent((float) event.x(), (float) event.y());
    }

    @Override
    public void pointerLeft(PointerEvent event) {
        io.addMousePosEvent(-Float.MAX_VALUE, -Float.MAX_VALUE);
    }

    @Override
    public void buttonPressed(ButtonEvent event) {
        button(event, true);
    }

    @Override
    public void buttonReleased(ButtonEvent event) {
        button(event, false);
    }

    @Override
    public void scrolled(ScrollEvent event) {
        io.addMouseWheelEvent((float) -event.stepsX(), (float) -event.stepsY());
    }

    /** Linux and Dear ImGui count buttons in the same order. */
    private void button(ButtonEvent event, boolean down) {
        int index = event.button() - Buttons.LEFT;
        if (index >= 0 && index < MOUSE_BUTTONS) {
            io.addMouseButtonEvent(index, down);
        }
    }

    private static Cursor cursor(int wanted) {
        return switch (wanted) {
            case ImGuiMouseCursor.None -> Cursor.HIDDEN;
            case ImGuiMouseCursor.TextInput -> Cursor.TEXT;
            case ImGuiMouseCursor.ResizeAll -> Cursor.ALL_SCROLL;
            case ImGuiMouseCursor.ResizeNS -> Cursor.NS_RESIZE;
            case ImGuiMouseCursor.ResizeEW -> Cursor.EW_RESIZE;
            case ImGuiMouseCursor.ResizeNESW -> Cursor.NESW_RESIZE;
            case ImGuiMouseCursor.ResizeNWSE -> Cursor.NWSE_RESIZE;
            case ImGuiMouseCursor.Hand -> Cursor.POINTER;
            case ImGuiMouseCursor.NotAllowed -> Cursor.NOT_ALLOWED;
            default -> Cursor.DEFAULT;
        };
    }
}
