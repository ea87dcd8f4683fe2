package dev.waylark.toolkit;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerShellV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.Anchor;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.KeyboardInteractivity;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.shell.Checks;
import dev.waylark.toolkit.internal.shell.LayerRole;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A bar, wallpaper or overlay, fixed to the edges of a monitor. It needs {@code ZwlrLayerShellV1}.
 *
 * <p>When the compositor withdraws it, as when its monitor is unplugged, it leaves the screen for good and
 * {@linkplain #isCloseRequested() asks to be closed}. Changes apply with the next frame.
 */
public final class LayerSurface extends AppSurface {
    private final String namespace;
    private final LayerRole role;

    /** The options of a layer surface. By default it covers a whole monitor, above the windows. */
    public static final class Builder {
        private final Toolkit toolkit;
        private String namespace = "waylark";
        private @Nullable Monitor monitor;
        private ZwlrLayerShellV1.Layer layer = ZwlrLayerShellV1.Layer.TOP;
        private Anchor anchor = LayerRole.ACROSS.or(LayerRole.DOWN);
        private KeyboardInteractivity keyboard = KeyboardInteractivity.NONE;
        private int[] margin = new int[4];
        private int width;
        private int height;
        private int exclusiveZone;
        private boolean transparent;

        private Builder(Toolkit toolkit) {
            this.toolkit = Objects.requireNonNull(toolkit, "toolkit");
        }

        /**
         * Names the purpose, by which a compositor's rules match the surface.
         *
         * @param namespace such as {@code panel}; {@code waylark} otherwise
         * @return this
         */
        public Builder namespace(String namespace) {
            this.namespace = Objects.requireNonNull(namespace, "namespace");
            return this;
        }

        /**
         * Sets the monitor, which the compositor chooses otherwise.
         *
         * @param output the monitor
         * @return this
         */
        public Builder output(Output output) {
            monitor = toolkit.outputs.requireOwn(output.monitor);
            return this;
        }

        /**
         * Sets where the surface lies among the windows.
         *
         * @param layer {@code TOP} otherwise
         * @return this
         */
        public Builder layer(ZwlrLayerShellV1.Layer layer) {
            this.layer = Checks.requireKnown(layer);
            return this;
        }

        /**
         * Sets the edges that the surface clings to.
         *
         * @param anchor all four otherwise
         * @return this
         */
        public Builder anchor(Anchor anchor) {
            this.anchor = Checks.requireKnown(anchor);
            return this;
        }

        /**
         * Sets the logical size. A length of 0 stretches between two opposite anchors.
         *
         * @param width from 0 to 32767
         * @param height from 0 to 32767
         * @return this
         */
        public Builder size(int width, int height) {
            Checks.requireSize(width, height, 0);
            this.width = width;
            this.height = height;
            return this;
        }

        /**
         * Keeps windows away from the anchored edge.
         *
         * @param zone as for {@link LayerSurface#setExclusiveZone}; 0 otherwise
         * @return this
         */
        public Builder exclusiveZone(int zone) {
            exclusiveZone = zone;
            return this;
        }

        /**
         * Sets the distances from the anchored edges.
         *
         * @param top in logical units
         * @param right in logical units
         * @param bottom in logical units
         * @param left in logical units
         * @return this
         */
        public Builder margin(int top, int right, int bottom, int left) {
            margin = new int[] {top, right, bottom, left};
            return this;
        }

        /**
         * Sets whether the surface takes the keyboard.
         *
         * @param interactivity {@code NONE} otherwise; {@code ON_DEMAND} needs version 4
         * @return this
         */
        public Builder keyboardInteractivity(KeyboardInteractivity interactivity) {
            keyboard = Checks.requireKnown(interactivity);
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
         * Opens a layer surface, and delivers events until the compositor has sized or withdrawn it.
         *
         * @return the surface, for the caller to close
         * @throws IllegalArgumentException if a length is 0 without both of its anchors
         * @throws MissingGlobalException if the compositor has no layer shell
         */
        public LayerSurface open() {
            LayerRole.requireStretchable(width, height, anchor);
            toolkit.requireOpen("open a surface");
            ZwlrLayerShellV1 shell = toolkit.globals.get(ZwlrLayerShellV1.INTERFACE, 5);
            LayerRole.requireOffered(keyboard, shell.version());
            LayerSurface surface = new LayerSurface(this, shell);
            try {
                surface.setSize(width, height);
                surface.setAnchor(anchor);
                surface.setExclusiveZone(exclusiveZone);
                surface.setMargin(margin[0], margin[1], margin[2], margin[3]);
                surface.setKeyboardInteractivity(keyboard);
                surface.role.show();
                return surface;
            } catch (RuntimeException | Error e) {
                surface.close();
                throw e;
            }
        }

        @Override
        public String toString() {
            return "LayerSurface.Builder[\"" + namespace + "\", " + layer + ", " + anchor + "]";
        }
    }

    private LayerSurface(Builder options, ZwlrLayerShellV1 shell) {
        super(options.toolkit, Math.max(options.width, 1), Math.max(options.height, 1), options.transparent);
        namespace = options.namespace;
        try {
            role = new LayerRole(
                    surface,
                    shell.getLayerSurface(wlSurface(), Monitor.proxyOf(options.monitor), options.layer, namespace));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Starts describing a layer surface.
     *
     * @param toolkit the toolkit to open it on
     * @return a builder with the defaults
     */
    public static Builder builder(Toolkit toolkit) {
        return new Builder(toolkit);
    }

    /** {@return the protocol object, which is closed once the surface is withdrawn} */
    public ZwlrLayerSurfaceV1 zwlrLayerSurfaceV1() {
        return role.layerSurface();
    }

    /**
     * Asks for another logical size. A length of 0 stretches between two opposite anchors.
     *
     * @param width from 0 to 32767
     * @param height from 0 to 32767
     * @throws IllegalArgumentException if a length is 0 without both of its anchors
     */
    public void setSize(int width, int height) {
        Checks.requireSize(width, height, 0);
        role.setSize(width, height);
    }

    /**
     * Sets the edges that the surface clings to.
     *
     * @param anchor the edges
     * @throws IllegalArgumentException if a length of 0 would be left without both of its anchors
     */
    public void setAnchor(Anchor anchor) {
        role.setAnchor(Checks.requireKnown(anchor));
    }

    /**
     * Keeps windows away from the anchored edge.
     *
     * @param zone how far, in logical units; 0 to make way for others' zones, and -1 to ignore them
     */
    public void setExclusiveZone(int zone) {
        if (role.change()) {
            role.layerSurface().setExclusiveZone(zone);
        }
    }

    /**
     * Sets the distances from the anchored edges.
     *
     * @param top in logical units
     * @param right in logical units
     * @param bottom in logical units
     * @param left in logical units
     */
    public void setMargin(int top, int right, int bottom, int left) {
        if (role.change()) {
            role.layerSurface().setMargin(top, right, bottom, left);
        }
    }

    /**
     * Sets whether the surface takes the keyboard.
     *
     * @param interactivity how; {@code ON_DEMAND} needs version 4
     */
    public void setKeyboardInteractivity(KeyboardInteractivity interactivity) {
        LayerRole.requireOffered(
                Checks.requireKnown(interactivity), role.layerSurface().version());
        if (role.change()) {
            role.layerSurface().setKeyboardInteractivity(interactivity);
        }
    }

    /**
     * Moves the surface to another layer. It needs version 2.
     *
     * @param layer the layer
     */
    public void setLayer(ZwlrLayerShellV1.Layer layer) {
        Checks.requireKnown(layer);
        LayerRole.requireVersion(
                "Changing the layer",
                ZwlrLayerSurfaceV1.SET_LAYER_SINCE,
                role.layerSurface().version());
        if (role.change()) {
            role.layerSurface().setLayer(layer);
        }
    }

    @Override
    public String toString() {
        return "LayerSurface[\"" + namespace + "\", " + describe();
    }
}
