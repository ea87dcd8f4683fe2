package dev.waylark.toolkit.internal.transfer;

import dev.waylark.toolkit.Content;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Content} holds: a writer for each type, best first. */
public record Payload(Map<String, Content.Writer> writers) {
    /** Content that is at hand, so that pasting it into its own program needs no thread. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing writes to the array or compares contents.
    public record Bytes(byte[] bytes) implements Content.Writer {
        @Override
        public void writeTo(OutputStream out) throws IOException {
            out.write(bytes);
        }
    }

    public List<String> mimeTypes() {
        return List.copyOf(writers.keySet());
    }

    Content.@Nullable Writer writer(String mimeType) {
        return writers.get(mimeType);
    }
}
