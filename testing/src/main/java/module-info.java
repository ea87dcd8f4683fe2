/**
 * A desktop for each JUnit 5 test of a Wayland client. Start at {@link dev.waylark.testing.TestDesktop}.
 *
 * <p>It calls libxkbcommon and GIO: run with {@code --enable-native-access=dev.waylark.testing,dev.waylark.server}.
 */
module dev.waylark.testing {
    requires transitive dev.waylark.server;
    requires transitive java.desktop;
    requires transitive org.junit.jupiter.api;
    requires static org.jspecify;

    exports dev.waylark.testing;

    uses dev.waylark.testing.internal.real.Installation;
}
