package dev.waylark.scanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final String BELL = """
            <protocol name="bell_v1">
              <interface name="bell" version="1">
                <request name="ring"><arg name="rope" type="object" interface="%s"/></request>
              </interface>
            </protocol>
            """;

    private final StringWriter printed = new StringWriter();
    private final StringWriter errors = new StringWriter();
    private Path file;
    private Path out;

    @BeforeEach
    void writeBell(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("bell.xml"), BELL.formatted("rope"));
        out = folder.resolve("out");
    }

    @Test
    void javaWritesAModule() {
        assertThat(run("java", "--out", out, "--package", "a.b", "--module", "c.d", "--external", "rope", file))
                .isZero();

        assertThat(out.resolve("a/b/bell/v1/Bell.java")).content().contains("ring(WaylandProxy rope)");
        assertThat(out.resolve("module-info.java")).content().contains("module c.d {", "exports a.b.bell.v1;");
        assertThat(errors.toString()).isEmpty();
    }

    @Test
    void javaWritesTheServersSide() {
        assertThat(run("java", "--server", "--out", out, "--external", "rope", file))
                .isZero();

        assertThat(out.resolve("dev/waylark/server/protocol/bell/v1/BellResource.java"))
                .content()
                .contains("default void ring(Resource rope)");
    }

    @Test
    void earlySpellingsOfABitfieldAreWarnedOfWithTheirMend() throws IOException {
        Files.writeString(file, """
                <protocol name="bell_v1"><interface name="bell" version="1">
                <enum name="tone" is_bitfield="true"><entry name="low" value="1"/></enum>
                <request name="ring">
                <arg name="tones" type="uint" bitfield="bell.tone"/>
                <arg name="more" type="uint" enum="tone" bitfield="true"/>
                </request>
                <enum name="modern" bitfield="true"><entry name="low" value="1"/></enum>
                </interface></protocol>""");
        String ignored = " is an early spelling, and is ignored; write ";
        String[] warnings = {
            "warning: " + file + ":2:1: is_bitfield=\"true\" on <enum>" + ignored + "bitfield=\"true\" on the <enum>",
            "warning: " + file + ":4:1: bitfield=\"bell.tone\" on <arg>" + ignored
                    + "enum=\"bell.tone\" here, and bitfield=\"true\" on that <enum>",
            "warning: " + file + ":5:1: bitfield=\"true\" on <arg>" + ignored
                    + "enum=\"NAME\" here, and bitfield=\"true\" on that <enum>"
        };

        assertThat(run("java", "--out", out, file)).isZero();
        assertThat(errors.toString().lines()).containsExactly(warnings);
        assertThat(out.resolve("dev/waylark/protocol/bell/v1/Bell.java"))
                .content()
                .contains("ring(int tones, Tone more)");
        assertThat(run("import", "--out", out, "--family", "wlr", file)).isZero();
        assertThat(printed.toString()).contains(warnings);
    }

    @Test
    void htmlPrintsWhereToStart() {
        assertThat(run("html", "--out", out, "--external", "rope", file)).isZero();
        assertThat(Path.of(printed.toString().strip())).content().contains("bell-v1.html");
    }

    @Test
    void wrongInputGivesOneLineAndNoOutput() {
        assertThat(run("java", "--out", out, file)).isEqualTo(1);

        assertThat(errors.toString()).hasLineCount(1).startsWith(file + ":3:26: interface \"rope\"");
        assertThat(out).doesNotExist();
    }

    @Test
    void aWrongCommandLineGivesTheUsage() {
        assertThat(run()).isEqualTo(2);
        assertThat(run("java", file)).isEqualTo(2);
        assertThat(run("java", "--out", out, "--package", "a.class", file)).isEqualTo(2);

        assertThat(errors.toString())
                .contains("Usage: waylark scan java", "\"a.class\" cannot be the name of a Java package")
                .doesNotContain("\tat ");
    }

    @Test
    void importWritesNeitherADryRunNorABreakUnlessForced() throws IOException {

        Files.writeString(file, BELL.formatted("bell"));
        Path stored = out.resolve("wlr/bell.xml");

        assertThat(run("import", "--out", out, "--family", "wlr", "--dry-run", file))
                .isZero();
        assertThat(stored).doesNotExist();
        assertThat(run("import", "--out", out, "--family", "wlr", "--release", "bells 1", file))
                .isZero();

        Files.writeString(file, BELL.formatted("bell").replace("ring", "toll"));
        assertThat(run("import", "--out", out, file)).isEqualTo(1);
        assertThat(printed.toString()).contains("breaks: request bell.ring is gone");
        assertThat(stored).content().contains("ring");
        assertThat(run("import", "--out", out, "--force", file)).isZero();
        assertThat(stored).content().contains("toll");
    }

    private int run(Object... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(printed, true))
                .setErr(new PrintWriter(errors, true))
                .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    }
}
