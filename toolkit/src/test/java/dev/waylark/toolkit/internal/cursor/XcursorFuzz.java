package dev.waylark.toolkit.internal.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** Feeds any bytes to the readers of cursor themes, as Jazzer's target and in {@link ThemeFilesTest}. */
public final class XcursorFuzz {
    private XcursorFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        for (CursorImage image : XcursorFile.read(ByteBuffer.wrap(input), 24)) {
            boolean sound = image.width() > 0
                    && image.pixels().length == image.width() * image.height()
                    && image.hotspotX() >= 0
                    && image.hotspotX() <= image.width()
                    && image.hotspotY() >= 0
                    && image.hotspotY() <= image.height()
                    && image.delayMillis() >= 0;
            if (!sound) {
                throw new AssertionError(image);
            }
        }
        if (ThemeFolders.parents(new String(input, UTF_8)).contains("")) {
            throw new AssertionError("a parent without a name");
        }
    }
}
