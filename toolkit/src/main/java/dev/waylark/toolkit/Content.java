package dev.waylark.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.internal.transfer.Payload;
import dev.waylark.toolkit.internal.transfer.UriList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a program copies or drags: the same thing in one or more MIME types, best first. It is immutable, and safe from
 * any thread.
 *
 * {@snippet :
 * seat.clipboard().set(Content.of("text/html", html).and(Content.text(plain)));
 * }
 */
public final class Content {
    /** The MIME type of text. */
    public static final String TEXT = "text/plain;charset=utf-8";

    /** The MIME type of a list of files. */
    public static final String FILES = "text/uri-list";

    /** The names under which programs offer and ask for UTF-8, best first. The last is that of X11's programs. */
    private static final List<String> TEXT_TYPES = List.of(TEXT, "text/plain", "UTF8_STRING");

    private static final int LONGEST_TYPE = 1000;

    /** Makes the bytes of one type, each time that some program asks for them. */
    @FunctionalInterface
    public interface Writer {
        /**
         * Writes the bytes. This runs on a thread of its own, perhaps several times at once, and may block.
         *
         * @param out unbuffered, and closed afterwards
         * @throws IOException if the reader has gone or stalled, or to give up; another program then sees the end
         */
        void writeTo(OutputStream out) throws IOException;
    }

    final Payload payload;

    private Content(Map<String, Writer> writers) {
        payload = new Payload(writers);
    }

    /**
     * Makes text, under {@link #TEXT} and the other names that programs know it by.
     *
     * @param text the text
     * @return the content
     */
    public static Content text(String text) {
        Writer bytes = new Payload.Bytes(text.getBytes(UTF_8));
        Map<String, Writer> writers = new LinkedHashMap<>();
        for (String type : TEXT_TYPES) {
            writers.put(type, bytes);
        }
        return new Content(writers);
    }

    /**
     * Makes a list of files, under {@link #FILES}.
     *
     * @param files their paths, of which relative ones are made absolute
     * @return the content
     */
    public static Content files(List<Path> files) {
        return of(FILES, new Payload.Bytes(UriList.encode(files)));
    }

    /**
     * Makes content of any type.
     *
     * @param mimeType such as {@code image/png}
     * @param bytes copied
     * @return the content
     * @throws IllegalArgumentException if the type is empty, holds a NUL or is over 1,000 characters long
     */
    public static Content of(String mimeType, byte[] bytes) {
        return of(mimeType, new Payload.Bytes(bytes.clone()));
    }

    /**
     * Makes content that is produced only if some program asks for it.
     *
     * @param mimeType such as {@code image/png}
     * @param writer what produces it
     * @return the content
     * @throws IllegalArgumentException if the type is empty, holds a NUL or is over 1,000 characters long
     */
    public static Content of(String mimeType, Writer writer) {
        if (mimeType.isEmpty() || mimeType.length() > LONGEST_TYPE || mimeType.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A MIME type has 1 to " + LONGEST_TYPE + " characters, and no NUL");
        }
        return new Content(Map.of(mimeType, requireNonNull(writer, "writer")));
    }

    /**
     * Adds other types of the same thing.
     *
     * @param other its types come after these, and one that both have stays as it is here
     * @return the content with the types of both
     */
    public Content and(Content other) {
        Map<String, Writer> both = new LinkedHashMap<>(payload.writers());
        other.payload.writers().forEach(both::putIfAbsent);
        return new Content(both);
    }

    /** {@return the types, best first} */
    public List<String> mimeTypes() {
        return payload.mimeTypes();
    }

    @Override
    public String toString() {
        return "Content" + mimeTypes();
    }
}
