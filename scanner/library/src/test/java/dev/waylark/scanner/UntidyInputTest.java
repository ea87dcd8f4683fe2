package dev.waylark.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as editors, mail and newer upstreams leave them. */
class UntidyInputTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String MESSAGE = "<request name=\"destroy\" type=\"destructor\"/>";

    static Stream<Named<byte[]>> variants() throws IOException {
        String clean = Files.readString(Fixtures.LAMP);
        return Stream.of(
                named("BOM", ("\uFEFF" + clean).getBytes(UTF_8)),
                named("UTF-16, declared", clean.replace("UTF-8", "UTF-16").getBytes(UTF_16)),
                named("UTF-16LE, declared as UTF-8", ("\uFEFF" + clean).getBytes(UTF_16LE)),
                named("UTF-16LE without a BOM", clean.getBytes(UTF_16LE)),
                named("UTF-16BE without a BOM", clean.getBytes(UTF_16BE)),
                named("UTF-32", ("\uFEFF" + clean).getBytes(UTF_32LE)),
                named("Latin-1, declared", clean.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)),
                named("Latin-1, declared as UTF-8", clean.getBytes(ISO_8859_1)),
                named("Mac Roman, declared", clean.replace("UTF-8", "MacRoman").getBytes(Charset.forName("MacRoman"))),
                edit("UTF-8, declared as Latin-1", "UTF-8", "ISO-8859-1"),
                edit("CRLF", "\n", "\r\n"),
                edit("CR", "\n", "\r"),
                edit("trailing spaces", "\n", "  \n"),
                edit("no declaration", DECLARATION, ""),
                edit("text before the declaration", DECLARATION, "\n  Here is the file:\n" + DECLARATION),
                edit("a comment before the declaration", DECLARATION, "<!-- a <b> c -->\n" + DECLARATION),
                edit("text after the end", "</protocol>", "</protocol>\n-- \nRegards\u001a"),
                edit("a DOCTYPE", DECLARATION, DECLARATION + "<!DOCTYPE protocol SYSTEM \"missing.dtd\">"),
                named(
                        "an internal entity",
                        clean.replace(MESSAGE, "&m;")
                                .replace(DECLARATION, "<!DOCTYPE protocol [<!ENTITY m '" + MESSAGE + "'>]>")
                                .getBytes(UTF_8)),
                edit("comments", MESSAGE, "<!-- <request name='old'/> -->" + MESSAGE),
                edit("stray text", MESSAGE, "+ oops " + MESSAGE + " >"),
                edit("a newer attribute", "<arg ", "<arg units=\"px\" "),
                edit("a foreign element", MESSAGE, MESSAGE + "<doc:note xmlns:doc='urn:x'><p/></doc:note>"),
                edit("markup in prose", "one of everything", "one of <em>everything</em>"),
                edit("CDATA", "one of everything", "<![CDATA[one of everything]]>"),
                edit("padded values", "version=\"3\"", "version=\" 3 \""),
                edit("no-break spaces", "<arg name", "<arg\u00a0name"),
                edit("spelt-out defaults", "type=\"fixed\"", "type=\"fixed\" allow-null=\"false\""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void givesTheSameCodeAsTheCleanFile(byte[] content, @TempDir Path folder) throws IOException {
        assertThat(content).isNotEqualTo(Files.readAllBytes(Fixtures.LAMP));

        Fixtures.lampScanner(Fixtures.LAMP).writeJava(folder.resolve("clean"));
        Fixtures.lampScanner(Files.write(folder.resolve("copy (1).txt"), content))
                .writeJava(folder.resolve("untidy"));

        assertThat(Fixtures.readTree(folder.resolve("untidy"))).isEqualTo(Fixtures.readTree(folder.resolve("clean")));
    }

    private static Named<byte[]> edit(String name, String from, String to) throws IOException {
        return named(name, Files.readString(Fixtures.LAMP).replace(from, to).getBytes(UTF_8));
    }
}
