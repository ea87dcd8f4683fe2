package dev.waylark.toolkit.text;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.testing.internal.real.Mutter;
import dev.waylark.testing.internal.real.RealCompositor;
import org.junit.jupiter.api.extension.RegisterExtension;

class TextInputGnomeTest extends PinyinChecks {
    @RegisterExtension
    static final CompositorExtension<Mutter> GNOME = CompositorExtension.of(() -> Mutter.builder()
            .setting("org.gnome.desktop.input-sources", "sources", "[('ibus', 'libpinyin')]")
            .start());

    @Override
    RealCompositor compositor() {
        return GNOME.get();
    }
}
