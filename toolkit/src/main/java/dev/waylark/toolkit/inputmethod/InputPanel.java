package dev.waylark.toolkit.inputmethod;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.inputmethod.v1.ZwpInputPanelSurfaceV1;
import dev.waylark.protocol.inputmethod.v2.ZwpInputPopupSurfaceV2;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An input method's own surface, which the compositor places, and shows only while a field is active. Draw it with
 * {@link #present}, or on its {@link #wlSurface()}. It is used on its input method's thread.
 */
public final class InputPanel implements AutoCloseable {
    private final Panels owner;
    private final WlSurface surface;
    private final WaylandProxy role;
    private @Nullable ShmBuffer buffer;
    private int textX;
    private int textY;
    private int textWidth;
    private int textHeight;

    InputPanel(Panels owner, WlSurface surface, WaylandProxy role) {
        this.owner = owner;
        this.surface = surface;
        this.role = role;
        // The role has to go before the surface, whoever closes that.
        surface.onClose(() -> {
            role.close();
            dropBuffer();
        });
        if (role instanceof ZwpInputPopupSurfaceV2 popup) {
            popup.setListener(new ZwpInputPopupSurfaceV2.Listener() {
                @Override
                public void textInputRectangle(int x, int y, int width, int height) {
                    textX = x;
                    textY = y;
                    textWidth = width;
                    textHeight = height;
                }
            });
        }
    }

    /**
     * Shows a picture, whose size becomes the panel's.
     *
     * @param argb rows of premultiplied pixels, which are copied
     * @param width how many pixels make a row
     * @param scale pixels for each logical unit, which must divide the width and the height
     * @throws IllegalArgumentException if the pixels are not whole rows, or the scale does not fit them
     * @throws IllegalStateException if this panel is closed
     */
    public void present(int[] argb, int width, int scale) {
        Extensions.requireOpen(surface, "panel");
        if (width <= 0 || argb.length == 0 || argb.length % width != 0) {
            throw new IllegalArgumentException(argb.length + " pixels are not whole rows of " + width);
        }
        int height = argb.length / width;
        boolean scalable = surface.version() >= WlSurface.SET_BUFFER_SCALE_SINCE;
        if (scale < 1 || width % scale != 0 || height % scale != 0 || (scale > 1 && !scalable)) {
            throw new IllegalArgumentException("A picture of " + width + "x" + height + " cannot have scale " + scale);
        }
        ShmBuffer next = ShmBuffer.create(owner.shm(), width, height, WlShm.Format.ARGB8888);
        next.pixels().copyFrom(MemorySegment.ofArray(argb));
        if (scalable) {
            surface.setBufferScale(scale);
        }
        next.attachTo(surface);
        surface.damage(0, 0, width, height);
        surface.commit();
        dropBuffer();
        buffer = next;
    }

    /**
     * Shows nothing until the next picture.
     *
     * @throws IllegalStateException if this panel is closed
     */
    public void hide() {
        Extensions.requireOpen(surface, "panel").attach(null, 0, 0);
        surface.commit();
        dropBuffer();
    }

    /** {@return the left edge of the text being typed, in this panel's coordinates; only v2 tells, else it is 0} */
    public int textX() {
        return textX;
    }

    /** {@return the top edge of that text} */
    public int textY() {
        return textY;
    }

    /** {@return the width of that text} */
    public int textWidth() {
        return textWidth;
    }

    /** {@return the height of that text} */
    public int textHeight() {
        return textHeight;
    }

    /** {@return the surface; closing it closes this panel} */
    public WlSurface wlSurface() {
        return surface;
    }

    /** {@return the role, which this panel owns and listens to; nothing over v1} */
    public Optional<ZwpInputPopupSurfaceV2> zwpInputPopupSurfaceV2() {
        return role instanceof ZwpInputPopupSurfaceV2 v2 ? Optional.of(v2) : Optional.empty();
    }

    /** {@return the role, which this panel owns; nothing over v2} */
    public Optional<ZwpInputPanelSurfaceV1> zwpInputPanelSurfaceV1() {
        return role instanceof ZwpInputPanelSurfaceV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return whether this panel is closed} */
    public boolean isClosed() {
        return surface.isClosed();
    }

    /** Destroys the panel and its surface. Does nothing the second time. */
    @Override
    public void close() {
        surface.close();
    }

    @Override
    public String toString() {
        String state = isClosed() ? "closed" : buffer == null ? "no picture" : buffer.width() + "x" + buffer.height();
        return "InputPanel[" + role.type().name() + ", " + state + "]";
    }

    private void dropBuffer() {
        if (buffer != null) {
            buffer.close();
            buffer = null;
        }
    }
}
