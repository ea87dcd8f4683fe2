package dev.waylark.server.internal.object;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.internal.wire.Words;

/** The two events of {@code wl_display}, written by hand because they may be due in the middle of any other. */
final class DisplayEvents {
    static final int DISPLAY = 1;

    private static final int ERROR = 0;
    private static final int DELETE_ID = 1;
    private static final int MAX_TEXT = 1000;

    private final byte[] deletion = new byte[Words.HEADER + Integer.BYTES];

    /** The array is valid until the next call. */
    byte[] deleteId(int id) {
        Words.putHeader(deletion, DISPLAY, DELETE_ID, deletion.length);
        Words.put(deletion, Words.HEADER, id);
        return deletion;
    }

    static byte[] error(int objectId, int code, String printable) {
        byte[] text = printable.getBytes(UTF_8);
        int textStart = Words.HEADER + 3 * Integer.BYTES;
        byte[] event = new byte[textStart + Words.padded(text.length + 1)];
        Words.putHeader(event, DISPLAY, ERROR, event.length);
        Words.put(event, Words.HEADER, objectId);
        Words.put(event, Words.HEADER + Integer.BYTES, code);
        Words.put(event, Words.HEADER + 2 * Integer.BYTES, text.length + 1);
        System.arraycopy(text, 0, event, textStart, text.length);
        return event;
    }

    /** An error's text may quote the client, and must neither burst a message nor steer the terminal that logs it. */
    static String printable(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT)).replaceAll("\\p{Cc}", "?");
    }
}
