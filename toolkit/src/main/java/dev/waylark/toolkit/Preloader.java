package dev.waylark.toolkit;

import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads what a first window needs on a spare core, while the first connect waits for the JDK's linker. It initialises
 * nothing, so it can neither load a library nor deadlock, and a class that it misses loads when needed.
 */
final class Preloader implements Runnable {
    /** Roughly in the order of their use. A word that ends in a dot names the package of those after it. */
    private static final String CLASSES = """
            toolkit. Faces Input Output Keyboard Pointer Touch Clipboard Seat
            toolkit.internal.loop. Globals Loop Occupancy
            toolkit.internal.output. Outputs Monitor OutputState
            toolkit.internal.surface. Surfaces
            toolkit.internal.settings. DesktopSettings
            toolkit.internal.cursor. Cursors
            toolkit.internal.input. Sinks Seats PointerRules Audience InputTally SeatDevices InputGlobals InputDelivery
            KeyDecoder Reporter KeyboardDevice KeyRepeat Timestamps PointerState PointerConstraints TouchDevice InputSignal
            toolkit.internal.transfer. Exchange DataDevice Selection PrimaryDevice
            toolkit.internal.shell. Shell
            toolkit.internal.frame. Frames
            protocol.wayland. WlOutput* WlSeat* WlPointer* WlKeyboard* WlTouch* WlSurface* WlDataDeviceManager*
            WlDataDevice* WlDataSource* WlDataOffer* WlCompositor* WlRegion* WlBuffer* WlShm* WlShmPool* WlShm$Format
            protocol.xdgoutput.v1. ZxdgOutputManagerV1* ZxdgOutputV1*
            protocol.primaryselection.v1. ZwpPrimarySelectionDeviceManagerV1* ZwpPrimarySelectionDeviceV1*
            ZwpPrimarySelectionSourceV1* ZwpPrimarySelectionOfferV1*
            toolkit. Window Window$Builder
            toolkit.internal.surface. Surface SurfaceSignal SurfaceScale Presenter
            protocol.viewporter. WpViewporter* WpViewport*
            toolkit.internal.shell. Toplevel WindowSize XdgShowing Activation
            protocol.xdgshell. XdgWmBase* XdgPositioner* XdgSurface* XdgToplevel* XdgPopup*
            shm. ShmBuffer BufferLayout SharedMemory
            """;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    static void start() {
        if (!STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Preloader(), "waylark-toolkit-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        String prefix = "";
        for (StringTokenizer words = new StringTokenizer(CLASSES); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.endsWith(".")) {
                prefix = "dev.waylark." + word;
            } else if (word.endsWith("*")) {
                // A generated class, with its table of messages.
                link(prefix + word.replace("*", ""));
                link(prefix + word.replace("*", "$Definition"));
            } else {
                link(prefix + word);
            }
        }
    }

    /** Reflection has the JVM verify the class as well as load it. */
    private static void link(String name) {
        try {
            var _ = Class.forName(name, false, Preloader.class.getClassLoader()).getDeclaredConstructors();
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The toolkit's JARs are incomplete", e);
        }
    }
}
