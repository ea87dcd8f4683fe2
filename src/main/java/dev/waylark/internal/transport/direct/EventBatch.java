package dev.waylark.internal.transport.direct;

import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.EventSink;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parsed events, in two arrays so that none is an object. Each has its opcode and a number for each argument among the
 * words, and its target among the references, followed by one for each argument unless all are numbers.
 */
final class EventBatch implements EventSink.Decoder {
    private static final int FIRST_SIZE = 256;

    /** Arrays that a backlog made longer than this are not kept. */
    private static final int LARGEST_KEPT = 1 << 18;

    private int[] words = new int[FIRST_SIZE];
    private @Nullable Object[] references = new Object[FIRST_SIZE];
    private int wordCount;
    private int referenceCount;
    private int nextWord;
    private int nextReference;
    private long wireBytes;

    /** Adds an event whose arguments are all numbers, from its place in the socket's buffer. */
    void add(DirectLink target, Message event, long arguments) {
        int count = event.arguments.length;
        int at = begin(target, event, 0);
        for (int i = 0; i < count; i++) {
            words[at + i] = Memory.getInt(arguments + (long) i * Integer.BYTES);
        }
        wordCount = at + count;
        referenceCount++;
    }

    void add(DirectLink target, Message event, Values arguments) {
        int count = event.arguments.length;
        int at = begin(target, event, count);
        for (int i = 0; i < count; i++) {
            words[at + i] = arguments.numbers[i];
            references[referenceCount + 1 + i] = arguments.references[i];
        }
        wordCount = at + count;
        referenceCount += 1 + count;
    }

    /** Returns how much of the wire this batch stands for. */
    long count(int moreBytes) {
        wireBytes += moreBytes;
        return wireBytes;
    }

    boolean isEmpty() {
        return nextWord == wordCount;
    }

    DirectLink nextTarget() {
        return (DirectLink) Objects.requireNonNull(references[nextReference]);
    }

    int nextOpcode() {
        return words[nextWord];
    }

    /** Passes over the next event, and returns the position of its arguments. */
    long take(Message event) {
        long position = (long) (nextReference + 1) << Integer.SIZE | (nextWord + 1);
        nextWord += 1 + event.arguments.length;
        nextReference += event.onlyNumbers ? 1 : 1 + event.arguments.length;
        return position;
    }

    @Override
    public void decode(Message event, long position, Values into) {
        int count = event.arguments.length;
        for (int i = 0; i < count; i++) {
            into.numbers[i] = words[(int) position + i];
        }
        if (!event.onlyNumbers) {
            for (int i = 0; i < count; i++) {
                into.references[i] = references[(int) (position >>> Integer.SIZE) + i];
            }
        }
    }

    /** For a batch whose events have all been taken. */
    void clear() {
        if (words.length > LARGEST_KEPT) {
            words = new int[FIRST_SIZE];
            references = new Object[FIRST_SIZE];
        } else {
            Arrays.fill(references, 0, referenceCount, null);
        }
        wordCount = 0;
        referenceCount = 0;
        nextWord = 0;
        nextReference = 0;
        wireBytes = 0;
    }

    /** Returns where the event's numbers go. The event counts only once the caller moves the counts. */
    private int begin(DirectLink target, Message event, int moreReferences) {
        if (wordCount + 1 + event.arguments.length > words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        if (referenceCount + 1 + moreReferences > references.length) {
            references = Arrays.copyOf(references, 2 * references.length);
        }
        words[wordCount] = event.opcode;
        references[referenceCount] = target;
        return wordCount + 1;
    }
}
