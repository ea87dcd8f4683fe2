package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.scene.TimingGraph;
import dev.waylark.protocol.contenttype.v1.WpContentTypeV1;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.TouchEvent;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.timing.FramePacing;
import dev.waylark.toolkit.timing.FrameTiming;
import dev.waylark.toolkit.timing.OutputTiming;
import java.time.Duration;

/** A live graph of the time between frames on screen, and of the time from input to light. Move the mouse or type. */
public final class TimingExample {
    private record Marker(FrameTiming timing) implements InputListener {
        @Override
        public void keyPressed(KeyEvent event) {
            timing.markInput(event);
        }

        @Override
        public void pointerMoved(PointerEvent event) {
            timing.markInput(event);
        }

        @Override
        public void buttonPressed(ButtonEvent event) {
            timing.markInput(event);
        }

        @Override
        public void touchDown(TouchEvent event) {
            timing.markInput(event);
        }
    }

    private TimingExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Frame timing", 640, 360);
            FrameTiming timing = FrameTiming.open(window);
            for (Output output : toolkit.outputs()) {
                System.out.println(OutputTiming.open(toolkit, output));
            }
            FramePacing.tryOpen(window)
                    .filter(FramePacing::supportsContentType)
                    .ifPresent(pacing -> pacing.setContentType(WpContentTypeV1.Type.GAME));
            var graph = new TimingGraph(timing);
            timing.addListener(graph);
            toolkit.input().addListener(new Marker(timing));

            while (timing.submittedCount() < frames && !window.isCloseRequested()) {
                window.java2d().paint(g -> graph.paint(g, window.width(), window.height()));
                window.awaitFrame();
                toolkit.poll();
            }

            // The word on a frame comes after the call for the next, and for a covered window perhaps never.
            long patience =
                    Duration.ofSeconds(timing.presentedCount() > 0 ? 5 : 1).toNanos();
            long start = System.nanoTime();
            while (unanswered(timing) > 0 && System.nanoTime() - start < patience) {
                toolkit.dispatch(Duration.ofMillis(100));
            }
            System.out.println(graph.summary() + (unanswered(timing) > 0 ? ", unanswered " + unanswered(timing) : ""));
        }
    }

    private static long unanswered(FrameTiming timing) {
        return timing.submittedCount() - timing.presentedCount() - timing.discardedCount();
    }
}
