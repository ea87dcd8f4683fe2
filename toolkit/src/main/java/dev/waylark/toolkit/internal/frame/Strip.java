package dev.waylark.toolkit.internal.frame;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side of a frame, as a subsurface of the content, with its buffers. */
final class Strip {
    private static final int MOST_BUFFERS = 4;

    /** In pixels: beyond any screen, and the largest texture of most graphics cards. */
    private static final int LONGEST = 1 << 15;

    final Side side;
    final WlSurface wlSurface;
    final WlSubsurface subsurface;
    private final Globals globals;
    private final Surface content;
    private final @Nullable WpViewport viewport;

    /** The one attached last comes last. */
    private final List<ShmBuffer> buffers = new ArrayList<>();

    /** Where it is, in logical units. */
    Box box = new Box(0, 0, 0, 0);

    private int scale = Extent.UNIT;
    private boolean visible;
    private boolean keptMapped;
    private int keyboards;

    Strip(Side side, Globals globals, Surface content) {
        this.side = side;
        this.globals = globals;
        this.content = content;
        wlSurface = globals.compositor().createSurface();
        subsurface = globals.get(WlSubcompositor.INTERFACE, 1).getSubsurface(wlSurface, content.wlSurface());
        viewport = content.viewport() == null
                ? null
                : globals.get(WpViewporter.INTERFACE, 1).getViewport(wlSurface);
    }

    /** Takes its place in a layout, from its next commit on. Tells whether it has a new size or scale. */
    boolean place(Look look) {
        Layout layout = look.layout();
        Box next = side.box(layout, Layout.MARGIN);
        boolean resized = next.width() != box.width() || next.height() != box.height() || look.scale() != scale;
        box = next;
        scale = look.scale();
        long longest = (Math.max(layout.width, layout.height) + 2L * Layout.MARGIN) * scale / Extent.UNIT;
        visible = longest <= LONGEST && !box.inPixels(scale).isEmpty();
        if (visible) {
            // A click on the shadow belongs to whatever is under it.
            send(box, scale, side.box(layout, layout.freeEdges == 0 ? 0 : Layout.GRIP));
        }
        return resized;
    }

    boolean isVisible() {
        return visible;
    }

    /** From now on it hides as one clear pixel, since the window would lose the keyboard if this were unmapped. */
    void keyboardEntered() {
        keptMapped = true;
        keyboards++;
    }

    void keyboardLeft() {
        keyboards--;
    }

    /** Whether closing this would take the keyboard from a window that stays. */
    boolean holdsKeyboard() {
        return keyboards > 0 && content.isShown();
    }

    void show(Picture picture) {
        ShmBuffer buffer = freeBuffer(picture.box.width(), picture.box.height());
        MemorySegment.copy(picture.pixels, 0, buffer.pixels(), JAVA_INT, 0, buffer.width() * buffer.height());
        commit(buffer);
    }

    void hide() {
        if (keptMapped) {
            send(new Box(0, 0, 1, 1), Extent.UNIT, new Box(0, 0, 0, 0));
            commit(freeBuffer(1, 1));
        } else {
            wlSurface.attach(null, 0, 0);
            wlSurface.commit();
        }
    }

    void close() {
        if (viewport != null) {
            viewport.close();
        }
        subsurface.close();
        wlSurface.close();
        while (!buffers.isEmpty()) {
            buffers.removeLast().wlBuffer().close();
        }
    }

    private void send(Box place, int bufferScale, Box input) {
        subsurface.setPosition(place.left(), place.top());
        if (viewport != null) {
            viewport.setDestination(place.width(), place.height());
        } else if (wlSurface.version() >= WlSurface.SET_BUFFER_SCALE_SINCE) {
            wlSurface.setBufferScale(bufferScale / Extent.UNIT);
        }
        try (WlRegion region = globals.compositor().createRegion()) {
            if (!input.isEmpty()) {
                region.add(input.left() - place.left(), input.top() - place.top(), input.width(), input.height());
            }
            wlSurface.setInputRegion(region);
        }
    }

    private void commit(ShmBuffer buffer) {
        buffer.attachTo(wlSurface);
        wlSurface.damage(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        wlSurface.commit();
    }

    /** It never waits for a release, which a commit that was replaced before it took effect may never get. */
    private ShmBuffer freeBuffer(int width, int height) {
        ShmBuffer found = null;
        for (int i = buffers.size() - 1; i >= 0; i--) {
            ShmBuffer buffer = buffers.get(i);
            boolean fits = buffer.width() == width && buffer.height() == height;
            if (!buffer.isBusy() && fits && found == null) {
                found = buffers.remove(i);
            } else if (!buffer.isBusy() && !fits) {
                buffers.remove(i).close();
            }
        }
        if (found == null) {
            if (buffers.size() == MOST_BUFFERS) {
                // The oldest may be the one on the screen.
                buffers.remove(1).wlBuffer().close();
            }
            found = ShmBuffer.create(globals.shm(), width, height, WlShm.Format.ARGB8888);
        }
        buffers.add(found);
        return found;
    }
}
