/**
 * The Waylark runtime and the core Wayland protocol. Start at {@link dev.waylark.Display}.
 *
 * <p>This is the only Waylark module that calls native code: run with {@code --enable-native-access=dev.waylark}.
 */
@SuppressWarnings("module") // The toolkit is built after this module.
module dev.waylark {
    requires static jdk.jfr;
    requires static org.jspecify;

    exports dev.waylark;
    exports dev.waylark.internal.clock to
            dev.waylark.toolkit;
    exports dev.waylark.internal.dbus to
            dev.waylark.toolkit;
    exports dev.waylark.internal.evdev to
            dev.waylark.toolkit;
    exports dev.waylark.internal.pango to
            dev.waylark.toolkit;
    exports dev.waylark.internal.preload to
            dev.waylark.toolkit;
    exports dev.waylark.internal.prompt to
            dev.waylark.toolkit;
    exports dev.waylark.internal.vulkan to
            dev.waylark.toolkit;
    exports dev.waylark.internal.xkb to
            dev.waylark.toolkit;
    exports dev.waylark.protocol.wayland;
    exports dev.waylark.raw;
    exports dev.waylark.shm;
    exports dev.waylark.spi;
    exports dev.waylark.internal.egl to
            dev.waylark.toolkit;
}
