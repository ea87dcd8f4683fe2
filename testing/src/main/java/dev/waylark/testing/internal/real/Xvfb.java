package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.PrivateFolder;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Map;

/** The X server under KWin, or under a Weston that needs a seat: its screen, and input through xdotool. */
final class Xvfb implements Input {
    /** X numbers its keys from 8, where Linux starts at 0. */
    private static final int KEYCODE_OFFSET = 8;

    private static final Map<Integer, String> BUTTONS = Map.of(LEFT, "1", MIDDLE, "2", RIGHT, "3");

    // Offsets in the header of an XWD file, which is how Xvfb shares its screen.
    private static final int BYTES_PER_LINE = 48;
    private static final int COLORS = 76;
    private static final int BYTES_PER_COLOR = 12;

    private final PrivateFolder folder;
    private final String display;
    private final int width;
    private final int height;

    Xvfb(RealCompositor owner, int width, int height) {
        this.width = width;
        this.height = height;
        folder = owner.folder;
        Child server = owner.spawn(Command.of("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor")
                .arguments("-extension", "GLX", "-screen", "0", (width + 1) + "x" + height + "x24")
                .arguments("-fbdir", folder.path().toString()));
        server.awaitOutput("\n");
        display = ":" + server.out().strip();
    }

    String display() {
        return display;
    }

    Command command(String... arguments) {
        return Command.of(arguments).environment("DISPLAY", display);
    }

    /**
     * Weston adds up X's movements, so a lock, a warp or a change of scale leaves the two pointers apart. It takes X's
     * position only when the pointer enters its window, which the screen's spare column is for. The corner is where the
     * cursor hides nothing.
     */
    void alignPointer() {
        moveTo(width, height - 1);
        moveTo(width - 1, height - 1);
    }

    void awaitWindow(String windowClass) {
        xdotool("search", "--sync", "--onlyvisible", "--class", windowClass);
    }

    BufferedImage screenshot() {
        ByteBuffer file = ByteBuffer.wrap(folder.read("Xvfb_screen0"));
        int stride = file.getInt(BYTES_PER_LINE) / Integer.BYTES;
        int[] pixels = new int[width * height];
        file.position(file.getInt(0) + BYTES_PER_COLOR * file.getInt(COLORS));
        IntBuffer screen = file.order(ByteOrder.nativeOrder()).asIntBuffer();
        for (int y = 0; y < height; y++) {
            screen.get(y * stride, pixels, y * width, width);
        }
        return Pixels.image(width, height, pixels);
    }

    /** Weston's X11 backend takes its keymap from the X server, and follows changes. */
    @Override
    public void layout(String xkbLayout) {
        command("setxkbmap", "-layout", xkbLayout).run().requireSuccess();
    }

    @Override
    public void key(int code, boolean pressed) {
        // Without the zero, xdotool would read keycode 9 as the digit.
        xdotool(pressed ? "keydown" : "keyup", "--delay", "0", "0" + (code + KEYCODE_OFFSET));
    }

    @Override
    public void button(int code, boolean pressed) {
        String button = BUTTONS.get(code);
        if (button == null) {
            throw new IllegalArgumentException("only the left, right and middle buttons go through X: " + code);
        }
        xdotool(pressed ? "mousedown" : "mouseup", button);
    }

    @Override
    public void moveTo(int x, int y) {
        xdotool("mousemove", Integer.toString(x), Integer.toString(y));
    }

    @Override
    public void moveBy(int dx, int dy) {
        xdotool("mousemove_relative", "--", Integer.toString(dx), Integer.toString(dy));
    }

    @Override
    public void scroll(int right, int down) {
        turn(right, right < 0 ? "6" : "7");
        turn(down, down < 0 ? "4" : "5");
    }

    private void turn(int detents, String button) {
        if (detents != 0) {
            xdotool("click", "--delay", "0", "--repeat", Integer.toString(Math.abs(detents)), button);
        }
    }

    private void xdotool(String... arguments) {
        command("xdotool").arguments(arguments).run().requireSuccess();
    }
}
