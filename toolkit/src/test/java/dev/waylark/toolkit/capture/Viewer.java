package dev.waylark.toolkit.capture;

import java.util.ArrayList;
import java.util.List;

/** Keeps what a stream has said. */
final class Viewer implements CaptureListener {
    final List<PixelArea> damage = new ArrayList<>();
    final List<String> stops = new ArrayList<>();
    CapturedFrame frame;
    int frames;

    Viewer(ScreenCapture stream) {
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
    public void stopped(String reason) {
        stops.add(reason);
    }

    boolean shows(int x, int y, int rgb) {
        return frame != null && frame.pixels()[y * frame.width() + x] == (0xff000000 | rgb);
    }
}
