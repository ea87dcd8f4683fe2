package dev.waylark.scanner;

import static dev.waylark.scanner.Fixtures.link;
import static dev.waylark.scanner.Fixtures.parse;
import static dev.waylark.scanner.Fixtures.withMembers;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.scanner.html.Site;
import dev.waylark.scanner.source.JavaSources;
import dev.waylark.scanner.xml.ProtocolParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongInputTest {
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <request/>                                                        | 3:1  | needs the attribute "name"
            <request name='a-b'/>                                             | 3:1  | "a-b" is not a name
            <request name='../x'/>                                            | 3:1  | "../x" is not a name
            <request name='_'/>                                               | 3:1  | "_" is not a name
            <reqest name='a'/>                                                | 3:1  | <reqest> does not belong in <interface>
            <arg name='a' type='int'/>                                        | 3:1  | <arg> does not belong in <interface>
            <description><event name='a'/></description>                      | 3:14 | <event> does not belong in <description>
            <request name='a' type='x'/>                                      | 3:1  | the only message type is destructor
            <request name='destroy'/>                                         | 3:1  | needs type="destructor"
            <event name='a' since='0'/>                                       | 3:1  | since is "0"
            <event name='a' since='99999999999'/>                             | 3:1  | expected a whole number
            <event name='a' since='4'/>                                       | 3:1  | thing has version 3
            <event name='a' deprecated-since='4'/>                            | 3:1  | deprecated-since is 4
            <event name='a' since='2' deprecated-since='2'/>                  | 3:1  | must be above since
            <event name='a'/><event name='a'/>                                | 3:18 | event a is already defined on line 3
            <event name='a'><arg name='b' type='float'/></event>              | 3:17 | unknown type "float"
            <event name='a'><arg name='b' type='new_id'/></event>             | 3:17 | a new_id in an event needs
            <event name='a'><arg name='b' type='int' interface='x'/></event>  | 3:17 | "interface" does not apply to type int
            <event name='a'><arg name='b' type='fd' allow-null='true'/></event> | 3:17 | "allow-null" does not apply
            <event name='a'><arg name='b' type='string' enum='x'/></event>    | 3:17 | "enum" does not apply
            <event name='a'><arg name='b' type='string' allow-null='1'/></event> | 3:17 | expected true or false
            <event name='a'><arg name='b' type='int' enum='x'/></event>       | 3:17 | thing has no enum "x"
            <event name='a'><arg name='b' type='int' enum='wl_seat.x'/></event> | 3:17 | wl_seat has no enum "x"
            <event name='a'><arg name='b' type='int' enum='wl_seat.capability'/></event> | 3:17 | must be uint
            <event name='a'><arg name='b' type='object' interface='x'/></event> | 3:17 | interface "x" is neither
            <request name='a'><arg name='b' type='new_id'/><arg name='c' type='new_id'/></request> | 3:48 | a second new_id
            <enum name='a'/>                                                  | 3:1  | has no <entry>
            <enum name='a'><entry name='b' value='0x100000000'/></enum>       | 3:16 | expected a 32-bit number
            <enum name='a'><entry name='b' value='1; exit()'/></enum>         | 3:16 | expected a 32-bit number
            <enum name='a'><entry name='b' value='09'/></enum>                | 3:16 | expected a 32-bit number
            <request name='a'>                                                | 4:3  | malformed XML
            """)
    void namesThePlaceAndTheCause(String members, String place, String cause) {
        assertRefused(() -> link(withMembers(members)), place, cause);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                | there is no XML here
            just words                                                        | there is no XML here
            <html/>                                                           | expected <protocol> but found <html>
            <protocol name='a'/>                                              | has no <interface>
            <protocol name='a'><?waylark package 1?></protocol>               | not a Java package name
            """)
    void refusesAFileThatIsNoProtocol(String text, String cause) {
        assertRefused(() -> parse("p.xml", text), "1:1", cause);
    }

    @Test
    void checksTheVersionOfAnInterface() {
        String good = Fixtures.xml("p", "thing", "");
        assertRefused(() -> parse("p.xml", good.replace("'3'", "'0'")), "2:1", "version is \"0\"");
        assertRefused(() -> parse("p.xml", good.replace("version='3'", "")), "2:1", "attribute \"version\"");
        assertRefused(() -> parse("p.xml", good.replace("'3'", "'3' frozen='true'")), "2:1", "frozen");
    }

    @Test
    void pointsAtTheStartOfATagOfSeveralLinesInACrlfFile() {
        String xml = "\uFEFF"
                + Fixtures.xml("p", "thing", "\n   <event\n name='a'\n since='x'/>")
                        .replace("\n", "\r\n");
        assertRefused(() -> parse("p.xml", xml), "4:4", "since");
    }

    @Test
    void reportsSeveralProblemsButNotAFlood() {
        assertThatThrownBy(() -> withMembers("<event/>\n".repeat(5000)))
                .satisfies(e -> assertThat(e.getMessage().lines()).hasSize(21).endsWith("stopped after 20 problems"));
    }

    @Test
    void countsAnUntypedNewIdAsThreeWireArguments() {
        String request = "<request name='a'><arg name='id' type='new_id'/>%s</request>";
        assertThat(withMembers(request.formatted(numbered("<arg name='a%d' type='int'/>", 17)))
                        .interfaces())
                .hasSize(1);
        assertRefused(
                () -> withMembers(request.formatted(numbered("<arg name='a%d' type='int'/>", 18))),
                "3:1",
                "21 wire arguments");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(() -> ProtocolParser.parse("p.xml", new byte[(16 << 20) + 1]), "1:1", "limit of 16 MiB");
        assertRefused(() -> withMembers("<a>".repeat(100_000)), "3:91", "deeper than the limit of 32");
        assertRefused(() -> withMembers("<a b='' c='' d=''/>\n".repeat(250_000)), "250001:1", "limit of 1000000");
        String declarations = "<!DOCTYPE protocol [<!ATTLIST arg" + numbered(" a%d CDATA '1'", 100_000) + ">]>";
        assertRefused(() -> parse("p.xml", declarations + Fixtures.xml("p", "thing", "")), "1:1", "limit of 200");
        assertRefused(() -> withMembers("<event name='" + "a".repeat(101) + "'/>"), "3:1", "limit of 100");
        assertRefused(() -> withMembers(numbered("<event name='a%d'/>", 2501)), "2:1", "limit of 2500");
        String entries = numbered("<entry name='a%d' value='1'/>", 2501);
        assertRefused(() -> withMembers("<enum name='e'>" + entries + "</enum>"), "3:1", "limit of 2500");
    }

    @Test
    void refusesEntitiesThatMultiply() {
        String entities = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> "<!ENTITY e%d '%s'>".formatted(i, ("&e" + (i - 1) + ";").repeat(10)))
                .collect(Collectors.joining("", "<!DOCTYPE protocol [<!ENTITY e0 'ha'>", "]>"));
        String xml = entities + Fixtures.xml("p", "thing", "<description>&e12;</description>");
        assertRefused(() -> parse("p.xml", xml), "3:1", "entity expansions");
    }

    @Test
    void neverReadsAnExternalEntityOrDtd(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "outside");
        Path dtd = Files.writeString(folder.resolve("dtd"), "<!ATTLIST event since CDATA '2'>");
        String doctype = "<!DOCTYPE protocol SYSTEM '%1$s' [<!ENTITY x SYSTEM '%2$s'><!ENTITY %% d SYSTEM '%1$s'>%%d;]>"
                .formatted(dtd.toUri(), text.toUri());

        var thing = parse(
                        "p.xml",
                        doctype + Fixtures.xml("p", "thing", "<description>&x;</description><event name='a'/>"))
                .interfaces()
                .getFirst();

        assertThat(thing.prose().paragraphs()).containsExactly("&x;");
        assertThat(thing.events().getFirst().since()).isEqualTo(1);
        assertRefused(() -> parse("p.xml", doctype + Fixtures.xml("p", "thing", "&x;")), "3:4", "never read");
    }

    @Test
    void aDamagedFileIsEitherGeneratedOrRefusedWithAPlace() throws IOException {
        byte[] clean =
                Files.readString(Fixtures.LAMP).replace("ex_fuse", "ex_lamp").getBytes(UTF_8);
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 600; round++) {
            byte[] damaged = Arrays.copyOf(clean, round % 10 == 0 ? random.nextInt(1, clean.length) : clean.length);
            damaged[random.nextInt(damaged.length)] =
                    round % 2 == 0 ? (byte) random.nextInt() : clean[random.nextInt(clean.length)];
            try {
                var packages = link(ProtocolParser.parse("p.xml", damaged));
                assertThat(JavaSources.render(packages, null)).hasSize(3);
                assertThat(Site.render(packages)).hasSize(5);
            } catch (ScanException e) {
                assertThat(e.getMessage().lines()).allMatch(line -> line.matches("p\\.xml:\\d+:\\d+: .+"));
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 500);
    }

    private static String numbered(String format, int count) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private static void assertRefused(ThrowingCallable scan, String place, String cause) {
        assertThatThrownBy(scan)
                .isInstanceOf(ScanException.class)
                .hasMessageStartingWith("p.xml:" + place + ": ")
                .hasMessageContaining(cause);
    }
}
