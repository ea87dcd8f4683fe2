package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.Log;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * libwayland's process-wide log handler. It is the only place where a compositor's error text appears.
 *
 * <p>libwayland often logs with its mutex held, and a logger is the user's code. So lines caused by the runtime's own
 * calls wait for {@link #publish}. Lines caused by another library's calls have no later chance, and go out at once.
 */
final class NativeLog {
    private static final int LINE_BYTES = 8192;
    private static final int KEPT_LINES = 64;

    private static final Deque<Line> RECENT = new ArrayDeque<>();
    private static final Queue<String> UNPUBLISHED = new ArrayDeque<>();
    private static volatile boolean hasUnpublished;
    private static boolean installed;

    private record Line(long thread, long nanos, String text) {}

    private static final class Patterns {
        // The separator is @ up to 1.22 and # from 1.23.
        static final Pattern PROTOCOL_ERROR =
                Pattern.compile("(?:\\S+[@#](\\d+)|\\[destroyed object\\]): error (-?\\d+): ?(.*)", Pattern.DOTALL);
    }

    private NativeLog() {}

    static synchronized void install() {
        if (!installed) {
            long handler = WordCall.upcall(MethodHandles.lookup(), "receive");
            WordCall.call(WaylandClient.wl_log_set_handler_client$address(), handler);
            installed = true;
        }
    }

    /** Hands waiting lines to the logger. Called with no lock held. */
    static void publish() {
        while (hasUnpublished) {
            String text = nextUnpublished();
            if (text != null) {
                Log.warn("libwayland: " + text);
            }
        }
    }

    /**
     * Takes the compositor's text for a protocol error, so that no later connection can be given it. If connections
     * failed alike, this thread's line is the right one.
     */
    static synchronized String takeProtocolErrorText(int objectId, int code) {
        Line found = null;
        String text = "";
        for (Line line : RECENT) {
            Matcher error = Patterns.PROTOCOL_ERROR.matcher(line.text());
            if (error.matches()
                    && Long.parseLong(error.group(1) == null ? "0" : error.group(1)) == Integer.toUnsignedLong(objectId)
                    && (int) Long.parseLong(error.group(2)) == code) {
                boolean mine = line.thread() == Thread.currentThread().threadId();
                if (mine || found == null) {
                    found = line;
                    text = error.group(3);
                }
                if (mine) {
                    break;
                }
            }
        }
        RECENT.remove(found);
        return text;
    }

    /**
     * Takes what libwayland said on this thread within the last second, which explains the call that just failed. Lines
     * from before {@code sinceNanos} are about some other connection.
     */
    static synchronized @Nullable String takeExplanation(long sinceNanos) {
        for (Line line : RECENT) {
            if (line.thread() == Thread.currentThread().threadId()
                    && line.nanos() - sinceNanos >= 0
                    && System.nanoTime() - line.nanos() < 1_000_000_000L
                    && !Patterns.PROTOCOL_ERROR.matcher(line.text()).matches()) {
                RECENT.remove(line);
                return line.text();
            }
        }
        return null;
    }

    /** Keeps the line that explains a failed call from the logger, because an exception says it better. */
    static synchronized void dropExplanation(long sinceNanos) {
        UNPUBLISHED.remove(takeExplanation(sinceNanos));
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // Called by libwayland as (format, va_list).
    private static long receive(long format, long arguments, long unused2, long unused3, long unused4) {
        try (Arena arena = Arena.ofConfined()) {
            long buffer = Memory.allocate(arena, LINE_BYTES);
            // Both architectures pass a va_list by reference, so it can be forwarded as a pointer, once.
            WordCall.call(LibC.vsnprintf$address(), buffer, LINE_BYTES, format, arguments, 0, 0);
            String text = Memory.getString(buffer).stripTrailing();
            boolean ours = calledFromRuntime();
            remember(text, ours);
            if (!ours) {
                Log.warn("libwayland: " + text);
            }
        } catch (Throwable lost) {
            // Throwing from here would end the JVM, and there is nowhere left to report to.
        }
        return 0;
    }

    private static boolean calledFromRuntime() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .dropWhile(NativeLog.class.getName()::equals)
                        .findFirst()
                        .filter(name -> name.startsWith(WordCall.class.getPackageName()))
                        .isPresent());
    }

    private static synchronized void remember(String text, boolean ours) {
        RECENT.addFirst(new Line(Thread.currentThread().threadId(), System.nanoTime(), text));
        if (RECENT.size() > KEPT_LINES) {
            RECENT.removeLast();
        }
        // A protocol error becomes an exception instead.
        if (ours
                && UNPUBLISHED.size() < KEPT_LINES
                && !Patterns.PROTOCOL_ERROR.matcher(text).matches()) {
            UNPUBLISHED.add(text);
            hasUnpublished = true;
        }
    }

    private static synchronized @Nullable String nextUnpublished() {
        String text = UNPUBLISHED.poll();
        hasUnpublished = !UNPUBLISHED.isEmpty();
        return text;
    }
}
