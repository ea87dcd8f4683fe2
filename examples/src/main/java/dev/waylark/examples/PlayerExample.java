package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.subsurface.Subsurface;
import java.awt.Color;
import java.awt.Polygon;

/**
 * A video in one subsurface, under controls in another. The video is drawn at every frame, the controls once a second,
 * and the window only when its size changes. A click on the video pauses, and one on the controls seeks.
 */
public final class PlayerExample implements InputListener {
    static final int VIDEO = 0x264653;
    static final int PLAYED = 0xe76f51;
    static final int BAR_HEIGHT = 36;
    private static final int SECONDS = 60;
    private static final int TRACK_START = 40;

    private final Window window;
    private final Subsurface video;
    private final Subsurface controls;
    private double position;
    private boolean paused;
    private int shownSecond = -1;

    private PlayerExample(Toolkit toolkit) {
        window = toolkit.createWindow("Player", 640, 360);
        video = Subsurface.builder(window).open();
        controls = Subsurface.builder(video).transparent(true).open();
        toolkit.input().setCursor(controls, Cursor.POINTER);
        toolkit.input().addListener(this);
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            PlayerExample player = new PlayerExample(toolkit);
            long last = System.nanoTime();
            for (long n = 0; n < frames && !player.window.isCloseRequested(); n++) {
                long now = System.nanoTime();
                player.draw((now - last) / 1e9);
                last = now;
                player.video.awaitFrame();
                toolkit.poll();
            }
        }
    }

    @Override
    public void buttonPressed(ButtonEvent event) {
        if (event.surface().equals(controls) && event.x() >= TRACK_START) {
            position = SECONDS * Math.min((event.x() - TRACK_START) / trackLength(), 1);
            System.out.println("Seeking to second " + Math.round(position));
        } else {
            paused = !paused;
            System.out.println(paused ? "Paused" : "Playing");
        }
        shownSecond = -1;
    }

    private void draw(double elapsed) {
        boolean resized = window.needsRedraw();
        if (resized) {
            layOut();
        }
        position = paused ? position : (position + elapsed) % SECONDS;
        // Innermost first, because a synchronised frame waits for its parent's next.
        if (controls.needsRedraw() || (int) position != shownSecond) {
            shownSecond = (int) position;
            paintControls();
        }
        if (video.isFrameDue() || resized) {
            Framebuffer frame = video.acquire();
            int side = frame.height() / 4;
            frame.fill(0xff000000 | VIDEO);
            frame.fill((int) ((frame.width() - side) * (1 + Math.sin(position)) / 2), side, side, side, 0xffe9c46a);
            frame.present();
        }
        if (resized) {
            window.java2d().paint(_ -> {});
            video.setSynchronized(false);
        }
    }

    /** Fits a picture of 16 by 9. It is synchronised until the window has drawn, so that all change in one step. */
    private void layOut() {
        int width = Math.max(Math.min(window.width(), window.height() * 16 / 9), 16);
        int height = width * 9 / 16;
        video.setSynchronized(true);
        video.setSize(width, height);
        video.setPosition((window.width() - width) / 2, (window.height() - height) / 2);
        controls.setSize(width, BAR_HEIGHT);
        controls.setPosition(0, height - BAR_HEIGHT);
    }

    private int trackLength() {
        return Math.max(controls.width() - TRACK_START - 16, 1);
    }

    private void paintControls() {
        controls.java2d().paint(g -> {
            g.setColor(new Color(0, 0, 0, 128));
            g.fillRect(0, 0, controls.width(), BAR_HEIGHT);
            g.setColor(Color.WHITE);
            if (paused) {
                g.fill(new Polygon(new int[] {14, 28, 14}, new int[] {10, 18, 26}, 3));
            } else {
                g.fillRect(13, 10, 5, 16);
                g.fillRect(22, 10, 5, 16);
            }
            g.fillRect(TRACK_START, 16, trackLength(), 4);
            g.setColor(new Color(PLAYED));
            g.fillRect(TRACK_START, 15, trackLength() * shownSecond / SECONDS, 6);
        });
    }
}
