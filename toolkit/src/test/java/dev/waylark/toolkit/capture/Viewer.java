package dev.waylark.toolkit.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Keeps what a stream has said. */
final class Viewer implements ScreenCaptureListener {
    final List<PixelArea> damage = new ArrayList<>();
    final List<String> stops = new ArrayList<>();
    CapturedFrame frame;
    int frames;
    private final ScreenCapture stream;

    Viewer(ScreenCapture stream) {
        this.stream = stream;
        stream.addListener(this);
    }

    @Override
    public void captured(CapturedFrame captured) {
        frame = captured;
        frames++;
        damage.clear();
        damage.addAll(captured.damage());
    }

    @Override
    public void stopped(ScreenCapture capture, String reason) {
        assertThat(capture).isSameAs(stream);
        stops.add(reason);
    }

    boolean shows(int x, int y, int rgb) {
        return frame != null && frame.pixels()[y * frame.width() + x] == (0xff000000 | rgb);
    }
}
