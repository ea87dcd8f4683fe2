/**
 * Windows, drawing and input. Start at {@link dev.waylark.toolkit.Toolkit}.
 *
 * <p>A program that draws with Java2D also requires {@code java.desktop}; nothing else here needs it.
 */
module dev.waylark.toolkit {
    requires transitive dev.waylark;
    requires transitive dev.waylark.protocols.chromium;
    requires transitive dev.waylark.protocols.standard;
    requires transitive dev.waylark.protocols.weston;
    requires transitive dev.waylark.protocols.wlr;
    requires static java.desktop;
    requires static org.jspecify;

    exports dev.waylark.toolkit;
    exports dev.waylark.toolkit.capture;
    exports dev.waylark.toolkit.color;
    exports dev.waylark.toolkit.fullscreen;
    exports dev.waylark.toolkit.gamepad;
    exports dev.waylark.toolkit.inputmethod;
    exports dev.waylark.toolkit.lock;
    exports dev.waylark.toolkit.outputmanagement;
    exports dev.waylark.toolkit.protection;
    exports dev.waylark.toolkit.subsurface;
    exports dev.waylark.toolkit.tablet;
    exports dev.waylark.toolkit.text;
    exports dev.waylark.toolkit.timing;
}
