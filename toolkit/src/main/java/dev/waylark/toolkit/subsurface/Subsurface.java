package dev.waylark.toolkit.subsurface;

import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.CustomSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A part of another surface that is drawn by itself, such as a video in a window. Input on it names it as its surface,
 * and comes in its own coordinates.
 *
 * {@snippet :
 * Subsurface video = Subsurface.builder(window).position(20, 20).size(320, 180).open();
 * video.java2d().paint(g -> g.fillOval(0, 0, 180, 180));
 * }
 *
 * <p>It has its parent's scale, is hidden while that is, and closes with it. It is not cut off at its parent's edges.
 *
 * <p>Position and stacking are the parent's state. For a subsurface that is not synchronised the toolkit applies them at
 * once if it can. Otherwise they wait for the parent's next frame, or for a tenth of a second; a parent that a driver
 * presents {@linkplain #needsRedraw() needs a redraw}.
 */
public final class Subsurface extends CustomSurface {
    private final AppSurface parent;
    private final WlSubsurface role;
    private final List<Subsurface> inner = new ArrayList<>();
    private int x;
    private int y;
    private boolean synchronised;
    private boolean hidden;
    private int askedWidth;
    private int askedHeight;

    /** The options of a subsurface. It can open any number of them. */
    public static final class Builder {
        private final AppSurface parent;
        private int x;
        private int y;
        private int width = 200;
        private int height = 200;
        private boolean transparent;

        private Builder(AppSurface parent) {
            this.parent = Objects.requireNonNull(parent, "parent");
        }

        /**
         * Sets the position, which is the parent's top left corner otherwise.
         *
         * @param x the left edge, in the parent's logical coordinates
         * @param y the top edge
         * @return this
         */
        public Builder position(int x, int y) {
            this.x = x;
            this.y = y;
            return this;
        }

        /**
         * Sets the logical size, which is 200 by 200 otherwise.
         *
         * @param width from 1 to 32767
         * @param height from 1 to 32767
         * @return this
         */
        public Builder size(int width, int height) {
            this.width = width;
            this.height = height;
            return this;
        }

        /**
         * Sets whether alpha lets what lies behind show through.
         *
         * @param transparent false otherwise
         * @return this
         */
        public Builder transparent(boolean transparent) {
            this.transparent = transparent;
            return this;
        }

        /**
         * Opens a subsurface above its parent and that one's other subsurfaces. The subsurface is not {@linkplain
         * Subsurface#setSynchronized synchronised} at first. This call delivers no events.
         *
         * @return the subsurface, ready to draw in
         * @throws IllegalArgumentException if the size is out of range
         * @throws IllegalStateException if the parent is closed
         * @throws dev.waylark.MissingGlobalException if the compositor has no {@code wl_subcompositor}
         */
        public Subsurface open() {
            try (WlSubcompositor subcompositor = parent.toolkit().display().bind(WlSubcompositor.INTERFACE, 1)) {
                Subsurface subsurface = new Subsurface(parent, subcompositor, transparent);
                try {
                    subsurface.sendMode();
                    subsurface.setSize(width, height);
                    subsurface.setPosition(x, y);
                    // Weston 10 shows a first frame only with a commit of the parent that comes after it.
                    subsurface.commitSoon();
                    return subsurface;
                } catch (RuntimeException | Error e) {
                    subsurface.close();
                    throw e;
                }
            }
        }

        @Override
        public String toString() {
            return "Subsurface.Builder[" + width + "x" + height + " on " + parent + "]";
        }
    }

    private Subsurface(AppSurface parent, WlSubcompositor subcompositor, boolean transparent) {
        super(parent, transparent);
        this.parent = parent;
        this.role = own(subcompositor.getSubsurface(wlSurface(), parent.wlSurface()));
        if (parent instanceof Subsurface outer) {
            outer.inner.add(this);
            role.onClose(() -> outer.inner.remove(this));
        }
    }

    /**
     * Starts describing a subsurface.
     *
     * @param parent any surface, also another subsurface
     * @return a builder with the defaults
     */
    public static Builder builder(AppSurface parent) {
        return new Builder(parent);
    }

    /** {@return the surface that this is a part of} */
    public AppSurface parent() {
        return parent;
    }

    /** {@return the protocol object} */
    public WlSubsurface wlSubsurface() {
        return role;
    }

    /** {@return the left edge, in the parent's logical coordinates} */
    public int x() {
        return x;
    }

    /** {@return the top edge, in the parent's logical coordinates} */
    public int y() {
        return y;
    }

    /**
     * Moves this subsurface, with those in it.
     *
     * @param x the left edge, in the parent's logical coordinates
     * @param y the top edge
     */
    public void setPosition(int x, int y) {
        requireOpen();
        this.x = x;
        this.y = y;
        role.setPosition(x, y);
        applyToParent();
    }

    /**
     * Changes the logical size, and tells the listeners. After {@link #hide()}, that waits for {@link #show()}.
     *
     * @param width from 1 to 32767
     * @param height from 1 to 32767
     */
    public void setSize(int width, int height) {
        requireOpen();
        if (Math.min(width, height) < 1 || Math.max(width, height) > Short.MAX_VALUE) {
            throw new IllegalArgumentException("A subsurface cannot be " + width + "x" + height + ". Use 1 to 32767.");
        }
        askedWidth = width;
        askedHeight = height;
        if (!hidden) {
            applyConfigure(width, height);
        }
    }

    /**
     * Stacks this subsurface just above another surface.
     *
     * @param other the parent, or another of its subsurfaces
     */
    public void placeAbove(AppSurface other) {
        role.placeAbove(neighbour(other));
        applyToParent();
    }

    /**
     * Stacks this subsurface just below another surface. Below its parent, it shows where that is transparent.
     *
     * @param other the parent, or another of its subsurfaces
     */
    public void placeBelow(AppSurface other) {
        role.placeBelow(neighbour(other));
        uncoverParent();
        applyToParent();
    }

    /** {@return whether this subsurface's own setting has its frames wait for the parent's} */
    public boolean isSynchronized() {
        return synchronised;
    }

    /**
     * Sets whether a frame is shown only together with the parent's next, so that the two never disagree. Present the
     * subsurface first. Everything inside a synchronised subsurface waits with it.
     *
     * @param synchronised false to show each frame as it comes
     */
    public void setSynchronized(boolean synchronised) {
        requireOpen();
        this.synchronised = synchronised;
        sendMode();
    }

    /**
     * Takes this subsurface, and those in it, off the screen. It keeps its place in the stack.
     *
     * <p>A program that presents one of them with Vulkan or its own EGL calls must stop first, and wait for
     * {@link #show()}. The toolkit cannot hold back such a frame, which would put the subsurface on the screen again.
     */
    public void hide() {
        requireOpen();
        if (!hidden) {
            hidden = true;
            unmap();
            uncoverParent();
            applyToParent();
        }
    }

    /** Undoes {@link #hide()}. Its last frame comes back, unless a driver presents it. */
    public void show() {
        requireOpen();
        if (hidden) {
            hidden = false;
            applyConfigure(askedWidth, askedHeight);
            applyToParent();
        }
    }

    /** A hidden parent should be enough, but Weston 10 would leave this one's pixels on the screen. */
    @Override
    protected void unmapped() {
        wlSurface().attach(null, 0, 0);
        wlSurface().commit();
    }

    /** sway 1.7 and Weston 10 do not by themselves repaint what a subsurface no longer covers. */
    private void uncoverParent() {
        parent.wlSurface().damage(0, 0, parent.width(), parent.height());
    }

    /** The mode is inherited, but KWin 5.27 and sway 1.7 never release a frame that waits for that reason alone. */
    private void sendMode() {
        if (waitsForParent()) {
            role.setSync();
        } else {
            role.setDesync();
        }
        inner.forEach(Subsurface::sendMode);
    }

    /**
     * A commit of a parent that is about to be redrawn would show its old frame stretched, and one of a parent with a
     * driver is not ours to make. Any commit also releases the frames of its synchronised subsurfaces.
     */
    private void applyToParent() {
        if (isClosed()) {
            return;
        }
        if (waitsForParent()
                || !parent.isShown()
                || parent.needsRedraw()
                || parent.isDriverPresented()
                || siblingWaits()) {
            commitSoon();
        } else {
            parent.wlSurface().commit();
            toolkit().display().flush();
        }
    }

    private boolean siblingWaits() {
        for (AppSurface other : toolkit().surfaces()) {
            if (other instanceof Subsurface that && that.parent.equals(parent) && that.synchronised && that.isShown()) {
                return true;
            }
        }
        return false;
    }

    private boolean waitsForParent() {
        return synchronised || (parent instanceof Subsurface above && above.waitsForParent());
    }

    /** Any other surface is a protocol error. */
    private WlSurface neighbour(AppSurface other) {
        requireOpen();
        boolean sibling = other instanceof Subsurface that && that.parent.equals(parent) && !that.equals(this);
        if (!(sibling || other.equals(parent)) || other.isClosed()) {
            throw new IllegalArgumentException(
                    "Cannot stack " + this + " against " + other + ". Name its parent or an open sibling.");
        }
        return other.wlSurface();
    }

    private void requireOpen() {
        if (isClosed()) {
            throw new IllegalStateException("Cannot change " + this + ". Open a new one.");
        }
    }
}
