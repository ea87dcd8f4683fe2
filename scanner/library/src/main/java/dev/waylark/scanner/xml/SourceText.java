package dev.waylark.scanner.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.scanner.model.Location;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The characters of a file, cleared of what editors and mail leave around XML. Every character keeps its line and
 * column.
 */
final class SourceText {
    private static final Pattern DECLARED =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][A-Za-z0-9._-]*)[\"']");
    private static final Pattern PREAMBLE = Pattern.compile("(?s)(?:[^<]++|<!--.*?-->|<\\?xml\\s[^<>]*+>)*+");
    private static final Pattern LAST_TAG = Pattern.compile("</protocol\\s*+>([^<]*+)\\z");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final String file;
    private final String text;
    private final int[] lineStarts;

    SourceText(String file, byte[] bytes) {
        this.file = file;
        this.text = tidy(new String(bytes, charset(bytes)));
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    String text() {
        return text;
    }

    Location at(int line, int column) {
        return new Location(file, Math.max(line, 1), Math.max(column, 1));
    }

    /** Finds where a tag starts from where it ends, which is all that SAX reports. No tag holds a second {@code <}. */
    Location tagEndingAt(int line, int column) {
        int end = lineStarts[Math.clamp(line - 1, 0, lineStarts.length - 1)] + column - 2;
        int start = Math.max(text.lastIndexOf('<', end), 0);
        int found = Arrays.binarySearch(lineStarts, start);
        int index = found >= 0 ? found : -found - 2;
        return at(index + 1, start - lineStarts[index] + 1);
    }

    /**
     * Trusts the bytes before the declaration, which editors do not update when they convert a file. Names are ASCII,
     * so a wrong guess among the one-byte encodings can touch only prose.
     */
    private static Charset charset(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xfeff || (head & 0xffffff00) == 0) {
            return UTF_32BE;
        } else if (head == 0xfffe0000 || (head & 0x00ffffff) == 0) {
            return UTF_32LE;
        } else if (head >>> 16 == 0xfeff || (head & 0xff00ff00) == 0) {
            return UTF_16BE;
        } else if (head >>> 16 == 0xfffe || (head & 0x00ff00ff) == 0) {
            return UTF_16LE;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return head >>> 8 == 0xefbbbf ? UTF_8 : declared(bytes);
        }
    }

    private static Charset declared(byte[] bytes) {
        Matcher matcher = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 256), ISO_8859_1));
        Charset named = matcher.find() ? Charset.forName(matcher.group(1), WESTERN) : WESTERN;
        boolean disproved = named.name().startsWith("UTF") || named.name().equals("US-ASCII");
        return disproved ? WESTERN : named;
    }

    private static String tidy(String decoded) {
        String unmarked = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
        var text = new StringBuilder(unmarked.replace("\r\n", "\n").replace('\r', '\n'));
        Matcher preamble = PREAMBLE.matcher(text);
        if (preamble.lookingAt()) {
            blank(text, 0, preamble.end());
        }
        Matcher last = LAST_TAG.matcher(text);
        if (last.find()) {
            blank(text, last.start(1), last.end(1));
        }
        for (int i = 0; i < text.length(); i++) {
            // Pasted text brings no-break spaces, and old C habits bring form feeds.
            if (text.charAt(i) == '\u00a0' || text.charAt(i) == '\f') {
                text.setCharAt(i, ' ');
            }
        }
        return text.toString();
    }

    private static void blank(StringBuilder text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) != '\n') {
                text.setCharAt(i, ' ');
            }
        }
    }
}
