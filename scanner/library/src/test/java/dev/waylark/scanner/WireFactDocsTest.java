package dev.waylark.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.source.JavaSources;
import dev.waylark.scanner.xml.BundledProtocols;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the bundled protocols' Javadoc says where no prose is installed. */
class WireFactDocsTest {
    private static final Map<String, String> SOURCES = new HashMap<>();

    @BeforeAll
    static void generateBothSides() {
        for (Side side : Side.values()) {
            var packages = Linker.link(
                    side, BundledProtocols.protocols(), side.bundledBase(), BundledProtocols.all(), Set.of(), _ -> {});
            JavaSources.render(packages, null)
                    .forEach((path, text) ->
                            SOURCES.put(Path.of(path).getFileName().toString(), text.replaceAll("\n +\\* +", " ")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WlSurface          | @param buffer an open {@code wl_buffer} of the same display, or null
            WlSurface          | the caller owns it, and it closes by itself after its {@code done} event
            WlSurface          | is below {@link #DAMAGE_BUFFER_SINCE}, which is 4
            WlSurface          | "https://wayland.app/protocols/wayland#wl_surface:request:attach"
            WlKeyboard         | @param fd a file descriptor, which is closed when the handler returns
            WlKeyboard         | @param state one of {@code RELEASED}, {@code PRESSED}, {@code REPEATED} (since version 10);
            WlShm              | @param fd an open file descriptor; a duplicate is sent
            WlSeat             | @param capabilities any combination of {@code POINTER}, {@code KEYBOARD}, {@code TOUCH};
            WlPointer          | @param surfaceX a number between -8388608 and 8388608, in steps of 1/256
            XdgToplevel        | each the number of a value of {@link State}; the buffer is a copy, and may be kept
            OrgKdeKwinIdle     | "https://wayland.app/protocols/kde-idle#org_kde_kwin_idle:request:get_idle_timeout"
            WlSurfaceResource  | @param buffer the client's {@code wl_buffer}, or null
            WlSurfaceResource  | @param callback the new {@code wl_callback}, with this object's version; it has no listener
            WlSurfaceResource  | since version 6. An object of an earlier version is sent nothing.
            WlSurfaceResource  | client's {@code wl_output}; never null; if it is destroyed, the event is left out
            WlRegistryResource | @param id the object that the client asks for, which the handler must create
            """)
    void says(String className, String fact) {
        assertThat(SOURCES.get(className + ".java")).contains(fact);
    }
}
