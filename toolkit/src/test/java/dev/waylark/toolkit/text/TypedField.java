package dev.waylark.toolkit.text;

import dev.waylark.Display;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A window on a real compositor, with one text field that applies edits as an editor would. */
public final class TypedField implements TextInputListener, AutoCloseable {
    public static final int PAPER = 0xf4e9c1;
    public static final int WIDTH = 700;
    public static final int HEIGHT = 500;

    /** The letters in the order of their keys' codes. */
    private static final String ROWS = "qwertyuiop    asdfghjkl     zxcvbnm";

    public final Toolkit toolkit;
    public final TextInput input;
    public final Window window;

    private final RealCompositor compositor;
    private SurroundingText text = SurroundingText.of("", 0, 0);

    public TypedField(RealCompositor compositor, String socket) {
        this.compositor = compositor;
        toolkit = Toolkit.on(Display.connect(socket));
        input = TextInput.open(toolkit.seats().getFirst());
        input.addListener(this);
        window = toolkit.createWindow("Field", WIDTH, HEIGHT);
    }

    /** Moves on to an empty field, and returns once the compositor knows of it. */
    public void next() {
        text = SurroundingText.of("", 0, 0);
        input.setSurroundingText(text);
        input.setCursorRectangle(20, 20, 2, 16);
        input.enable(window);
        until("an active field", input::isActive);
        toolkit.roundtrip();
    }

    public String text() {
        return text.text();
    }

    public String preedit() {
        return input.preedit().text();
    }

    public void type(String letters) {
        letters.chars().forEach(key -> compositor.input().tap(key == ' ' ? Keys.SPACE : Keys.Q + ROWS.indexOf(key)));
    }

    /** Draws meanwhile, since a cursor rectangle applies with a frame. */
    public void until(String what, BooleanSupplier condition) {
        Bench.until(toolkit, what, () -> {
            draw();
            return condition.getAsBoolean();
        });
    }

    public BufferedImage awaitScreenshot(String what, Predicate<BufferedImage> condition) {
        return compositor.awaitScreenshot(what, shot -> {
            draw();
            return condition.test(shot);
        });
    }

    private void draw() {
        Bench.present(window, PAPER);
        window.awaitFrame();
    }

    @Override
    public void edited(TextEdit edit) {
        text = text.apply(edit);
    }

    @Override
    public void close() {
        toolkit.display().close();
    }
}
