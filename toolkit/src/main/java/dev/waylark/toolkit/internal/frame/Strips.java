package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.pango.TextImage;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a frame on the screen, at the right moment. A new size must appear together with the content's, so the strips
 * are synchronised with it then. Anything else must appear although the program may never draw again, so they are let
 * loose as soon as a frame callback shows that the new size has taken effect. Nobody commits the content for this, and
 * so it works as well when EGL or Vulkan does the committing.
 */
final class Strips implements WlCallback.Listener {
    final List<Strip> all = new ArrayList<>();
    private final Runnable onShown;
    private final Painter painter = new Painter();
    private @Nullable WlCallback tookEffect;
    private @Nullable Look look;
    private @Nullable TextImage title;
    private Part lit = Part.NOTHING;
    private boolean pressed;

    /** The action runs whenever a new size has reached the screen, and so when the window has appeared. */
    Strips(Globals globals, Surface content, Runnable onShown) {
        this.onShown = onShown;
        for (Side side : Side.values()) {
            all.add(new Strip(side, globals, content));
        }
    }

    /** Repaints all of the frame. */
    void show(Look next, @Nullable TextImage newTitle, Part button, boolean isPressed) {
        boolean resized =
                look == null || !look.layout().window().isSameAs(next.layout().window());
        look = next;
        title = newTitle;
        lit = button;
        pressed = isPressed;
        for (Strip strip : all) {
            resized |= strip.place(next);
        }
        if (resized) {
            awaitContent();
        }
        for (Strip strip : all) {
            paint(strip);
        }
    }

    void showTitle(@Nullable TextImage newTitle) {
        title = newTitle;
        repaintBar();
    }

    /** Does nothing, and allocates nothing, unless that is a change. */
    void light(Part button, boolean isPressed) {
        if (button != lit || isPressed != pressed) {
            lit = button;
            pressed = isPressed;
            repaintBar();
        }
    }

    /** A strip that the window needs for its keyboard is only hidden, and joins the list. */
    void close(List<Strip> retired) {
        look = null;
        forgetCallback();
        for (Strip strip : all) {
            if (strip.holdsKeyboard()) {
                strip.subsurface.setDesync();
                strip.hide();
                retired.add(strip);
            } else {
                strip.close();
            }
        }
    }

    @Override
    public void done(int time) {
        tookEffect = null;
        for (Strip strip : all) {
            strip.subsurface.setDesync();
            // Not every compositor applies what was committed meanwhile without this.
            strip.wlSurface.commit();
        }
        onShown.run();
        flush();
    }

    private void awaitContent() {
        if (tookEffect == null) {
            for (Strip strip : all) {
                strip.subsurface.setSync();
            }
        }
        forgetCallback();
        tookEffect = all.getFirst().wlSurface.frame();
        tookEffect.setListener(this);
    }

    private void forgetCallback() {
        if (tookEffect != null) {
            tookEffect.close();
            tookEffect = null;
        }
    }

    private void repaintBar() {
        if (look != null && all.getFirst().isVisible()) {
            paint(all.getFirst());
            flush();
        }
    }

    private void paint(Strip strip) {
        if (look == null || !strip.isVisible()) {
            strip.hide();
        } else {
            strip.show(
                    strip.side == Side.TOP ? painter.top(look, title, lit, pressed) : painter.border(strip.side, look));
        }
    }

    /** The program's next dispatch may be far off. */
    void flush() {
        all.getFirst().wlSurface.display().flush();
    }
}
