package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.gamepad.Gamepad;
import dev.waylark.toolkit.gamepad.GamepadAxes;
import dev.waylark.toolkit.gamepad.GamepadButtons;
import dev.waylark.toolkit.gamepad.GamepadEvent;
import dev.waylark.toolkit.gamepad.GamepadListener;
import dev.waylark.toolkit.gamepad.Gamepads;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;

/** Shows each gamepad's sticks and buttons. The south button rumbles until the east one is pressed. */
public final class GamepadExample implements GamepadListener {
    static final int BACKGROUND = 0x22223b;
    static final int LIT = 0xf4a261;

    private static final Color UNLIT = new Color(0x4a4e69);
    private static final int ROW = 200;

    /** Where each of {@link GamepadButtons} is drawn, as x and y. */
    private static final int[] PLACES = {
        380, 134, 406, 108, 354, 108, 380, 82, 120, 48, 360, 48, 90, 48, 390, 48, 205, 90, 275, 90, 180, 150, 300, 150,
        100, 82, 100, 134, 74, 108, 126, 108, 240, 70
    };

    private boolean changed;

    private GamepadExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect();
                Gamepads gamepads = Gamepads.open(toolkit)) {
            GamepadExample example = new GamepadExample();
            gamepads.addListener(example);
            Window window = toolkit.createWindow("Gamepads", 480, 2 * ROW);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                if (window.needsRedraw() || (example.changed && window.isFrameDue())) {
                    example.changed = false;
                    window.java2d().paint(g -> paint(g, window, gamepads.gamepads()));
                }
                toolkit.dispatch(Seats.IDLE_FRAME);
            }
        }
    }

    @Override
    public void gamepadAdded(Gamepad gamepad) {
        System.out.println("added " + gamepad);
        changed = true;
    }

    @Override
    public void gamepadRemoved(Gamepad gamepad) {
        System.out.println("removed " + gamepad);
        changed = true;
    }

    @Override
    public void buttonPressed(GamepadEvent event) {
        System.out.println("pressed " + GamepadButtons.name(event.index()));
        if (event.index() == GamepadButtons.SOUTH && event.gamepad().supportsVibration()) {
            event.gamepad().vibrate(new long[] {80, 100, 80, 600}, new int[] {255, 0, 128, 0}, 0);
        } else if (event.index() == GamepadButtons.EAST) {
            event.gamepad().cancelVibration();
        }
    }

    @Override
    public void gamepadFrame(Gamepad gamepad) {
        changed = true;
    }

    private static void paint(Graphics2D g, Window window, List<Gamepad> gamepads) {
        g.setBackground(new Color(BACKGROUND));
        g.clearRect(0, 0, window.width(), window.height());
        if (gamepads.isEmpty()) {
            g.drawString("Plug in a gamepad.", 12, 22);
        }
        for (Gamepad pad : gamepads) {
            g.setColor(Color.WHITE);
            g.drawString(pad.toString(), 12, 22);
            for (int button = 0; button < GamepadButtons.COUNT; button++) {
                double x = PLACES[2 * button];
                double y = PLACES[2 * button + 1];
                if (button == GamepadButtons.LEFT_STICK || button == GamepadButtons.RIGHT_STICK) {
                    boolean left = button == GamepadButtons.LEFT_STICK;
                    disc(g, x, y, 36, UNLIT.darker());
                    x += 24 * pad.axis(left ? GamepadAxes.LEFT_X : GamepadAxes.RIGHT_X);
                    y += 24 * pad.axis(left ? GamepadAxes.LEFT_Y : GamepadAxes.RIGHT_Y);
                }
                disc(g, x, y, 12, UNLIT);
                disc(g, x, y, 12 * pad.buttonValue(button), new Color(LIT));
            }
            g.translate(0, ROW);
        }
    }

    private static void disc(Graphics2D g, double x, double y, double radius, Color color) {
        g.setColor(color);
        g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
}
