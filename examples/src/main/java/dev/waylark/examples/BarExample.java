package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.Anchor;
import dev.waylark.toolkit.LayerSurface;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Toolkit;
import java.awt.Color;
import java.awt.Font;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A bar with a clock along the top of every monitor, also of those plugged in later. It sleeps between changes. */
public final class BarExample implements OutputListener {
    static final int HEIGHT = 28;
    static final int BACKGROUND = 0x22223b;

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final Toolkit toolkit;
    private final Map<Output, LayerSurface> bars = new HashMap<>();
    private String shownTime = "";

    private BarExample(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        // With a limit it wakes at 60 Hz, so that a few hundred frames do not take minutes.
        boolean hurry = frames != Long.MAX_VALUE;
        try (Toolkit toolkit = Toolkit.connect()) {
            BarExample example = new BarExample(toolkit);
            toolkit.addOutputListener(example);
            toolkit.outputs().forEach(example::added);
            for (long n = 0; n < frames; n++) {
                LocalTime now = LocalTime.now(ZoneId.systemDefault());
                example.draw(CLOCK.format(now));
                toolkit.dispatch(
                        Duration.ofNanos(hurry ? 16_000_000 : 1_000_000_000 - now.toNanoOfDay() % 1_000_000_000));
            }
        }
    }

    @Override
    public void added(Output output) {
        LayerSurface bar = LayerSurface.builder(toolkit)
                .namespace("panel")
                .output(output)
                .anchor(Anchor.TOP.or(Anchor.LEFT).or(Anchor.RIGHT))
                .size(0, HEIGHT)
                .exclusiveZone(HEIGHT)
                .open();
        bars.put(output, bar);
    }

    private void draw(String time) {
        for (Output output : List.copyOf(bars.keySet())) {
            LayerSurface bar = bars.get(output);
            if (bar != null && bar.isCloseRequested()) {
                bar.close();
                bars.remove(output);
            } else if (bar != null && (bar.needsRedraw() || !time.equals(shownTime))) {
                paint(bar, output.name(), time);
            }
        }
        shownTime = time;
    }

    private static void paint(LayerSurface bar, String name, String time) {
        bar.java2d().paint(g -> {
            g.setBackground(new Color(BACKGROUND));
            g.clearRect(0, 0, bar.width(), bar.height());
            g.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
            g.drawString(name, 10, 19);
            g.drawString(time, bar.width() - 10 - g.getFontMetrics().stringWidth(time), 19);
        });
    }
}
