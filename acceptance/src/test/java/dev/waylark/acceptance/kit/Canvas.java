package dev.waylark.acceptance.kit;

import dev.waylark.Display;
import dev.waylark.testing.DrivenStep;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.ScrollEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A single-threaded client with the toolkit's defaults, whose surfaces each have one colour. */
final class Canvas implements InputListener, AutoCloseable {
    static final int BLUE = 0xff336699;
    static final int ORANGE = 0xfff08020;

    final Toolkit toolkit;
    final StringBuilder typed = new StringBuilder();
    final List<String> heard = new ArrayList<>();

    private final TestDesktop desktop;
    private final DrivenStep driven;
    private final Map<AppSurface, Integer> colors = new LinkedHashMap<>();

    Canvas(TestDesktop desktop) {
        this.desktop = desktop;
        toolkit = Toolkit.on(Display.connect(desktop.socket()));
        toolkit.input().addListener(this);
        driven = desktop.drive(this::step);
    }

    Window open(int width, int height, int color) {
        return paint(toolkit.createWindow("Canvas", width, height), color);
    }

    <T extends AppSurface> T paint(T surface, int color) {
        colors.put(surface, color);
        return surface;
    }

    void awaitHeard(String event) {
        desktop.await(event, () -> heard.contains(event));
    }

    void awaitArea(int color, Rectangle area) {
        desktop.await(area.toString(), () -> desktop.findColor(color).equals(area));
    }

    void save(String name) {
        Pixels.save(desktop.screenshot(), Path.of("target/screenshots/kit-" + name + ".png"));
    }

    private void step() {
        toolkit.poll();
        colors.forEach((surface, color) -> {
            if (!surface.isClosed() && surface.needsRedraw()) {
                Framebuffer frame = surface.acquire();
                frame.fill(color);
                frame.present();
            }
        });
    }

    @Override
    public void textTyped(KeyEvent event) {
        // A loaded machine can hold a key for long enough to repeat.
        typed.append(event.isRepeat() ? "" : event.text());
    }

    @Override
    public void keyPressed(KeyEvent event) {
        heard.add("key " + Keys.name(event.key()));
    }

    @Override
    public void buttonReleased(ButtonEvent event) {
        heard.add("button " + event.button() + " at " + Math.round(event.x()) + ", " + Math.round(event.y()));
    }

    @Override
    public void scrolled(ScrollEvent event) {
        heard.add("scrolled " + (int) Math.signum(event.stepsX()) + ", " + (int) Math.signum(event.stepsY()));
    }

    @Override
    public void close() {
        driven.close();
        toolkit.display().close();
    }
}
