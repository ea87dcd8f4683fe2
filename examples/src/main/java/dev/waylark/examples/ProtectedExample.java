package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.examples.launch.NamedOptions;
import dev.waylark.protocol.westoncontentprotection.WestonProtectedSurface;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.protection.ContentProtection;
import dev.waylark.toolkit.protection.ContentProtectionListener;
import java.util.Map;

/** Asks for HDCP, and shows a fine pattern where that is safe and a coarse one where it is not. */
public final class ProtectedExample {
    static final int SAFE = 0x2a9d8f;
    static final int UNSAFE = 0xe76f51;

    private ProtectedExample() {}

    public static void main(String[] args) {
        var options = new NamedOptions("protected [--frames N] [--type 0|1] [--mode relax|enforce]", args);
        long frames = options.frames();
        WestonProtectedSurface.Type type = options.get(
                        "--type",
                        Map.of("0", WestonProtectedSurface.Type.HDCP_0, "1", WestonProtectedSurface.Type.HDCP_1)::get)
                .orElse(WestonProtectedSurface.Type.HDCP_0);
        var enforce = options.get("--mode", Map.of("relax", false, "enforce", true)::get);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Protected", 480, 320);
            ContentProtection protection = ContentProtection.open(window);
            if (!protection.supports(type)) {
                throw new WaylandException("This compositor cannot be asked for " + type + ".");
            }
            protection.setType(type);
            // Where no status is reported, only enforcement can make the content safe.
            protection.setEnforced(enforce.orElse(protection.status().isEmpty()));
            System.out.println(protection);
            protection.addListener(new ContentProtectionListener() {
                @Override
                public void statusChanged(ContentProtection changed) {
                    System.out.println(changed);
                }
            });
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                draw(window.acquire(), protection.isSatisfied());
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }

    private static void draw(Framebuffer frame, boolean safe) {
        int cell = safe ? 8 : 80;
        frame.fill(0xff1d2433);
        for (int y = 0; y < frame.height(); y += cell) {
            for (int x = y / cell % 2 * cell; x < frame.width(); x += 2 * cell) {
                frame.fill(x, y, cell, cell, 0xff000000 | (safe ? SAFE : UNSAFE));
            }
        }
        frame.present();
    }
}
