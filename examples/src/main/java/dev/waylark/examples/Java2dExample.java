package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.time.LocalTime;
import java.time.ZoneId;

/** A clock drawn with Java2D, in logical coordinates, with no X server. */
public final class Java2dExample {
    static final int BACKGROUND = 0x264653;
    static final int FACE = 0xf1faee;

    private static final double RADIUS = 100;

    private Java2dExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Java2D", 360, 360);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                window.java2d().paint(g -> paint(g, window, LocalTime.now(ZoneId.systemDefault())));
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }

    private static void paint(Graphics2D g, Window window, LocalTime time) {
        g.setBackground(new Color(BACKGROUND));
        g.clearRect(0, 0, window.width(), window.height());
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        g.drawString(window.width() + " x " + window.height() + " at scale " + window.scale(), 10, 20);

        g.translate(window.width() / 2.0, window.height() / 2.0);
        double zoom = 0.38 * Math.min(window.width(), window.height()) / RADIUS;
        g.scale(zoom, zoom);
        g.setColor(new Color(FACE));
        g.fill(new Ellipse2D.Double(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS));
        g.setColor(new Color(BACKGROUND));
        for (int hour = 0; hour < 12; hour++) {
            spoke(g, hour / 12.0, 84, 92, 2);
        }
        double seconds = time.toNanoOfDay() / 1e9;
        spoke(g, seconds / 43_200, 0, 50, 6);
        spoke(g, seconds / 3600, 0, 75, 4);
        g.setColor(new Color(0xe76f51));
        spoke(g, seconds / 60, -12, 82, 1.5f);
    }

    private static void spoke(Graphics2D g, double turns, double from, double to, float width) {
        double x = Math.sin(2 * Math.PI * turns);
        double y = -Math.cos(2 * Math.PI * turns);
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(new Line2D.Double(x * from, y * from, x * to, y * to));
    }
}
