package dev.waylark.toolkit.text;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.testing.internal.real.KWin;
import dev.waylark.testing.internal.real.RealCompositor;
import org.junit.jupiter.api.extension.RegisterExtension;

class TextInputKWinTest extends PinyinChecks {
    private static final String PROFILE = "fcitx5/profile";

    @RegisterExtension
    static final CompositorExtension<KWin> KWIN = CompositorExtension.of(() -> KWin.builder()
            .argument("--inputmethod=fcitx5")
            .setting(PROFILE, "Groups/0", "Name", "Default")
            .setting(PROFILE, "Groups/0", "Default Layout", "us")
            .setting(PROFILE, "Groups/0", "DefaultIM", "pinyin")
            .setting(PROFILE, "Groups/0/Items/0", "Name", "pinyin")
            .setting(PROFILE, "GroupOrder", "0", "Default")
            .start());

    @Override
    RealCompositor compositor() {
        return KWIN.get();
    }
}
