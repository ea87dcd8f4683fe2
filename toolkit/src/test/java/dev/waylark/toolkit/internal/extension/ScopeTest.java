package dev.waylark.toolkit.internal.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScopeTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aHostThatLivesOnKeepsNoClosedScope() {
        WlSurface host = bench.bareSurface();
        Scope scope = new Scope("Helper").endWithAlone(host);
        WlSurface owned = scope.own(bench.bareSurface());
        scope.close();
        assertThat(List.of(owned.isClosed(), host.isClosed())).containsExactly(true, false);

        WeakReference<Scope> reference = new WeakReference<>(scope);
        scope = null;
        Eventually.until("the scope to be collected", () -> {
            System.gc();
            return reference.get() == null;
        });
    }

    @Test
    void anActionThatThrowsLeavesNothingOpen() {
        WlSurface host = bench.bareSurface();
        Scope older = new Scope("Older").endWith(host);
        Scope failing = new Scope("Failing").endWith(host);
        WlSurface owned = failing.own(bench.bareSurface());
        List<String> ran = new ArrayList<>();
        failing.onClose(() -> {
            throw new ArithmeticException("thrown on purpose");
        });
        failing.onClose(() -> ran.add("the later action"));

        host.close();

        assertThat(ran).containsExactly("the later action");
        assertThat(List.of(owned.isClosed(), older.isClosed())).containsExactly(true, true);
    }
}
