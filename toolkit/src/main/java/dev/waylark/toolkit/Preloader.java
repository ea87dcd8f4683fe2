package dev.waylark.toolkit;

import dev.waylark.internal.preload.Preload;
import java.util.concurrent.atomic.AtomicBoolean;

/** Loads what a first window needs on a spare core, while the first connect waits for the JDK's linker. */
final class Preloader implements Runnable {
    /** Roughly in the order of their use. */
    private static final String CLASSES = """
            toolkit. Faces Input Output Keyboard Pointer Touch Clipboard Seat Toolkit$2
            toolkit.internal.event. Listeners Failures
            toolkit.internal.loop. Globals Loop Occupancy
            toolkit.internal.output. Outputs Outputs$1 Outputs$Signal Monitor OutputState
            toolkit.internal.surface. Surfaces
            toolkit.internal.settings. DesktopSettings
            toolkit.internal.cursor. Cursors
            toolkit.internal.input. Sinks Seats PointerRules Audience InputTally SeatDevices InputGlobals InputDelivery
              KeyDecoder Reporter KeyboardDevice KeyRepeat Timestamps PointerState PointerConstraints TouchDevice InputSignal
              CodeSet Serials InputEvents$Key
            toolkit.internal.transfer. Exchange DataDevice Selection PrimaryDevice
            toolkit.internal.shell. Shell
            toolkit.internal.frame. Frames
            protocol.wayland. WlOutput* WlSeat* WlSeat$Error WlPointer* WlKeyboard* WlTouch* WlSurface* WlSurface$Error
              WlDataDeviceManager* WlDataDevice* WlDataDevice$Error WlDataSource* WlDataOffer* WlDataOffer$Error
              WlCompositor* WlRegion* WlBuffer* WlShm* WlShm$Error WlShmPool* WlShmPool$Error
            protocol.xdgoutput.v1. ZxdgOutputManagerV1* ZxdgOutputV1*
            protocol.primaryselection.v1. ZwpPrimarySelectionDeviceManagerV1* ZwpPrimarySelectionDeviceV1*
              ZwpPrimarySelectionSourceV1* ZwpPrimarySelectionOfferV1*
            toolkit. Window Window$Builder
            toolkit.internal.surface. Surface Surface$1 SurfaceSignal SurfaceScale Presenter
            protocol.viewporter. WpViewporter* WpViewporter$Error WpViewport* WpViewport$Error
            toolkit.internal.shell. Checks Family Toplevel WindowSize XdgShowing XdgShowing$1 Activation Shell$Pong
              FullscreenAnswer
            protocol.xdgshell. XdgWmBase* XdgWmBase$Error XdgPositioner* XdgSurface* XdgSurface$Error XdgToplevel*
              XdgToplevel$Error XdgToplevel$State XdgToplevel$WmCapabilities XdgPopup*
            protocol.xdgdecoration.v1. ZxdgDecorationManagerV1* ZxdgToplevelDecorationV1* ZxdgToplevelDecorationV1$Error
            shm. ShmBuffer ShmBuffer$Events BufferLayout SharedMemory Plane
            internal.sys. Mappings Mappings$Unmapper
            toolkit.internal.draw. Extent Damage
            """;

    /** Each enum makes its constants through a lambda, and the JVM takes milliseconds to generate one. */
    private static final String SLOW_TO_INITIALISE = """
            toolkit.internal.shell. AppId
            protocol.wayland. WlOutput$Transform WlOutput$Subpixel WlOutput$Mode WlSeat$Capability WlShm$Format
            protocol.xdgdecoration.v1. ZxdgToplevelDecorationV1$Mode
            """;

    /** Last, since not every program wants them. None of this opens libEGL. */
    private static final String FOR_GL = """
            toolkit. GlOptions GlContext
            internal.egl. GlApi GlRequest EglContext EglDisplay LibEgl Configs Configs$Reader Config EglSurface
              NativeEglWindow
            raw.egl. Egl WaylandEgl
            toolkit.internal.surface. Presenter$Swaps
            toolkit.internal.draw. GlDriver CommitGate CommitGate$Target Throttle Pacer Pacer$Answer
            """;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    static void start() {
        if (!STARTED.getAndSet(true)) {
            Preload.start("waylark-toolkit-preload", new Preloader());
        }
    }

    @Override
    public void run() {
        Preload.link(Preloader.class, CLASSES);
        Preload.initialise(Preloader.class, SLOW_TO_INITIALISE);
        Preload.link(Preloader.class, FOR_GL);
    }
}
