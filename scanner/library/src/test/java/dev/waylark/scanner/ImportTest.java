package dev.waylark.scanner;

import static dev.waylark.scanner.Fixtures.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.scanner.update.Import;
import dev.waylark.scanner.xml.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
    private static final String FILE = "pen-unstable-v1.xml";
    private static final String PEN = xml("pen_unstable_v1", "pen", """
            <description summary='secret words'/>
            <request name='draw'><arg name='ink' type='uint'/><arg name='label' type='string' allow-null='true'/></request>
            <request name='lift'/>
            <event name='moved'><arg name='x' type='int'/><arg name='y' type='int'/></event>
            <event name='named'><arg name='name' type='string'/></event>
            <enum name='ink' bitfield='true'><entry name='red' value='1'/></enum>""");

    @TempDir
    Path protocols;

    @TempDir
    Path upstream;

    @BeforeEach
    void releaseThePen() throws IOException {

        assertThat(update(FILE, PEN)).containsExactly("added: package dev.waylark.protocol.pen.v1");
    }

    @Test
    void storesWireFactsAndTheRelease() {
        assertThat(protocols.resolve("standard/" + FILE))
                .content()
                .contains("<request name=\"lift\"/>")
                .doesNotContain("secret");
        assertThat(protocols.resolve(Release.TABLE)).content().contains("standard\t" + FILE + "\tpens 1.0\t");
    }

    @Test
    void theSameReleaseAgainChangesNothing() throws IOException {
        Map<String, String> before = Fixtures.readTree(protocols);
        assertThat(update(FILE, PEN)).isEmpty();
        assertThat(Fixtures.readTree(protocols)).isEqualTo(before);
    }

    @Test
    void whatAnArrayHoldsIsAskedForAndThenOutlivesUpstreamsFile() throws IOException {
        String bare = PEN.replace("<enum ", "<event name='inks'><arg name='all' type='array'></arg></event><enum ");
        assertThat(update(FILE, bare))
                .anyMatch(line -> line.startsWith("warning: pen.inks: nothing says what all holds"));
        assertThat(update(FILE, bare.replace("</arg>", "<?waylark array-of uint32 ink?></arg>")))
                .isEmpty();

        assertThat(update(FILE, bare.replace("'all'", "'renamed'")))
                .singleElement()
                .asString()
                .startsWith("kept: ");
        assertThat(protocols.resolve("standard/" + FILE)).content().contains("<?waylark array-of uint32 ink?>");
        Files.writeString(upstream.resolve(FILE), bare.replace("</arg>", "<?waylark array-of uint8?></arg>"));
        assertThat(Import.plan(protocols, List.of(upstream.resolve(FILE)), null, "pens 2.0")
                        .report()
                        .lines())
                .containsExactly(
                        "breaks: event pen.inks: the element type of argument 1 was uint32 ink and is now uint8");
    }

    @Test
    void reportsWhatWasAdded() throws IOException {
        String next = PEN.replace("version='3'", "version='4'")
                .replace(
                        "<request name='lift'/>",
                        "<request name='lift' deprecated-since='4'/><request name='hover' since='4'/>")
                .replace("</enum>", "<entry name='blue' value='2'/></enum>");

        assertThat(update(FILE, next))
                .containsExactly(
                        "added: interface pen goes from version 3 to 4",
                        "added: entry pen.ink.blue",
                        "added: request pen.hover",
                        "deprecated: request pen.lift, since version 4");
    }

    @Test
    void aReleasedSignatureStaysThroughEveryLaterRelease() throws IOException {
        String next = PEN.replace("name='ink' type='uint'", "name='ink' type='uint' enum='ink'")
                .replace("'x'", "'surface_x'");

        assertThat(update(FILE, next))
                .containsExactly(
                        "kept: pen.draw: ink stays an int, though it now has enum ink",
                        "kept: pen.moved: x keeps its name, though upstream now says surface_x");
        update(FILE, next);

        ProtocolScanner.of(List.of(protocols)).writeJava(upstream);
        assertThat(upstream.resolve("dev/waylark/protocol/pen/v1/Pen.java"))
                .content()
                .contains(
                        "void draw(int ink, ",
                        ".putInt(ink)",
                        ".uint32(\"ink\").as(Ink.class)",
                        "record Moved(int x, int y)");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <request name='lift'/> | ``                                     | request pen.lift is gone
            <request name='lift'/> | <request name='a'/><request name='lift'/> | pen.lift: the opcode was 1 and is now 2
            name='lift'            | name='lift' type='destructor'          | the type was plain and is now destructor
            name='lift'            | name='lift' since='2'                  | the first version was 1 and is now 2
            type='uint'            | type='fixed'                           | the method was void draw(int, java.lang.String)
            allow-null='true'      | ``                                     | argument 2 was "may be null"
            type='string'/>        | type='string' allow-null='true'/>      | argument 1 was "never null"
            name='x' type='int'/><arg name='y' | name='y' type='int'/><arg name='x' | the record was Moved(x, y)
            value='1'              | value='2'                              | pen.ink.red: the value was 1 and is now 2
            bitfield='true'        | ``                                     | the flag was bitfield
            version='3'            | version='2'                            | goes from version 3 to 2
            """)
    void reportsWhatWouldBreak(String from, String to, String expected) throws IOException {
        Import plan = plan(FILE, PEN.replace(from, to), "standard");

        assertThat(plan.report().breaks()).isTrue();
        assertThat(plan.report().lines()).anyMatch(line -> line.startsWith("breaks: ") && line.contains(expected));
    }

    @Test
    void aStabilisedProtocolKeepsItsPackageAndItsOldFileIsThenSkipped() throws IOException {
        assertThat(update("pen-v1.xml", PEN.replace("pen_unstable_v1", "pen_v1")))
                .isEmpty();
        assertThat(update(FILE, PEN))
                .containsExactly("skipped: pen_unstable_v1 repeats interfaces of standard/pen-v1.xml");
        assertThat(Fixtures.readTree(protocols)).containsOnlyKeys(Release.TABLE, "standard/pen-v1.xml");
    }

    @Test
    void aSuccessorWithOtherInterfacesNeverMovesTheReleasedPackage() throws IOException {
        String successor = xml("pen_v1", "wp_pen_v1", "");

        assertThat(update("pen-v2.xml", xml("pen_v2", "pen_v2", "")))
                .containsExactly("added: package dev.waylark.protocol.pen.v2");
        assertThat(update("pen-v1.xml", successor))
                .containsExactly("added: package dev.waylark.protocol.pen.v1.standard");
        assertThat(update("pen-v1.xml", successor)).isEmpty();
    }

    @Test
    void aNewProtocolNeedsAFamilyAndAnExperimentalOneIsSkipped() throws IOException {
        assertThatThrownBy(() -> plan("ink.xml", xml("ink", "ink", ""), null)).hasMessageContaining("--family");
        assertThatThrownBy(() -> plan("ink.xml", xml("ink", "ink", ""), "../up"))
                .hasMessageContaining("one lower-case word");
        assertThat(update("xx-ink.xml", xml("xx_ink", "xx_ink", "")))
                .singleElement()
                .asString()
                .startsWith("skipped: xx_ink");
    }

    private Import plan(String file, String xml, String family) throws IOException {
        return Import.plan(protocols, List.of(Files.writeString(upstream.resolve(file), xml)), family, "pens 1.0");
    }

    private List<String> update(String file, String xml) throws IOException {
        Import plan = plan(file, xml, "standard");
        assertThat(plan.report().breaks()).as("%s", plan.report().lines()).isFalse();
        plan.write();
        return plan.report().lines();
    }
}
