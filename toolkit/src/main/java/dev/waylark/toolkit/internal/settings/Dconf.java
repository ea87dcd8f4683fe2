package dev.waylark.toolkit.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the user has changed on GNOME from dconf's database. GSettings would do it too, but it prints warnings,
 * aborts when a schema is missing, and tells of changes only through a GLib main loop.
 *
 * <p>The file is a GVDB hash table. Each item holds the last part of its name, its parent's index, and a GVariant.
 */
final class Dconf {
    static final String CHANGES = "type='signal',interface='ca.desrt.dconf.Writer',arg0path='/org/gnome/desktop/'";

    /** "GVariant", as a little-endian number. */
    private static final long SIGNATURE = 0x746e616972615647L;

    private static final int ROOT_START = 16;
    private static final int ROOT_END = 20;
    private static final int BLOOM_WORDS_MASK = (1 << 27) - 1;

    private static final int ITEM = 24;
    private static final int PARENT = 4;
    private static final int NAME_START = 8;
    private static final int NAME_LENGTH = 12;
    private static final int KIND = 14;
    private static final int VALUE_START = 16;
    private static final int VALUE_END = 20;

    private final ByteBuffer file;
    private final int firstItem;
    private final int end;

    private Dconf(ByteBuffer file) {
        this.file = file;
        int table = file.getInt(ROOT_START);
        int bloomWords = file.getInt(table) & BLOOM_WORDS_MASK;
        int buckets = file.getInt(table + Integer.BYTES);
        firstItem = table + (2 + bloomWords + buckets) * Integer.BYTES;
        end = file.getInt(ROOT_END);
    }

    static void read(byte[] database, Map<Setting, String> values) {
        ByteBuffer file = ByteBuffer.wrap(database).order(ByteOrder.LITTLE_ENDIAN);
        try {
            if (database.length > Long.BYTES && file.getLong(0) == SIGNATURE) {
                Dconf dconf = new Dconf(file);
                for (Setting setting : Setting.values()) {
                    setting.offer(values, dconf.find("/" + setting.schema.replace('.', '/') + "/" + setting.key));
                }
            }
        } catch (IndexOutOfBoundsException ignored) {
            // The file is damaged, and what has been read from it so far is all that there is.
        }
    }

    private @Nullable Object find(String path) {
        for (int item = firstItem; item < end; item += ITEM) {
            if (file.get(item + KIND) == 'v' && isNamed(item, path)) {
                return value(file.getInt(item + VALUE_START), file.getInt(item + VALUE_END));
            }
        }
        return null;
    }

    private boolean isNamed(int item, String path) {
        int length = file.getChar(item + NAME_LENGTH);
        if (length == 0 || length > path.length() || !path.endsWith(text(file.getInt(item + NAME_START), length))) {
            return false;
        }
        String rest = path.substring(0, path.length() - length);
        int parent = file.getInt(item + PARENT);
        return parent == -1 ? rest.isEmpty() : isNamed(firstItem + parent * ITEM, rest);
    }

    /** A variant is its content, a zero byte, and its type. */
    private @Nullable Object value(int start, int stop) {
        if (file.get(stop - 2) != 0) {
            return null;
        }
        return switch (file.get(stop - 1)) {
            case 's' -> text(start, stop - start - 3);
            case 'i' -> Integer.toString(file.getInt(start));
            case 'd' -> Double.toString(file.getDouble(start));
            default -> null;
        };
    }

    private String text(int start, int length) {
        return UTF_8.decode(file.slice(start, length)).toString();
    }
}
