package dev.waylark.scanner.xml;

import dev.waylark.scanner.model.Contents;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code <?waylark array-of TYPE [ENUM]?>}. Upstream's DTD has no attribute for an array's elements, and its
 * scanner refuses {@code enum} on an array, so a file that is to work with both needs an instruction.
 */
final class ContentsReader {
    static final String ARRAY_OF = "array-of";

    private ContentsReader() {}

    static @Nullable Contents read(Element arg, Problems problems) {
        List<String[]> found = arg.hints().stream()
                .map(hint -> hint.split("\\s+", -1))
                .filter(words -> words[0].equals(ARRAY_OF))
                .toList();
        if (found.isEmpty()) {
            return null;
        }
        String[] words = found.getFirst();
        if (found.size() > 1 || words.length < 2 || words.length > 3) {
            problems.add(arg.location(), "expected one <?waylark array-of TYPE?> or <?waylark array-of TYPE ENUM?>");
            return null;
        }
        for (Contents.Type type : Contents.Type.values()) {
            if (type.wireName().equals(words[1])) {
                if (words.length == 3 && !type.fitsInt()) {
                    problems.add(arg.location(), "an enum's values are numbers of up to 32 bits, not " + words[1]);
                }
                return new Contents(type, words.length == 3 ? words[2] : null);
            }
        }
        problems.add(
                arg.location(),
                "unknown element type " + Problems.quote(words[1]) + "; expected one of "
                        + Arrays.stream(Contents.Type.values())
                                .map(Contents.Type::wireName)
                                .collect(Collectors.joining(", ")));
        return null;
    }
}
