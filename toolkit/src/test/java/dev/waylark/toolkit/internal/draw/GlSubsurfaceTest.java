package dev.waylark.toolkit.internal.draw;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.subsurface.Subsurface;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OnCompositors({Desktop.SWAY, Desktop.KWIN})
@Tag("libwayland")
class GlSubsurfaceTest {
    @Test
    @Feature("Subsurfaces: OpenGL")
    void aRenderThreadDrawsThroughResizingAndHiding(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("Pixels", 300, 200);
            desk.find(window, 0xff0000);
            Subsurface part = Subsurface.builder(window).size(120, 80).open();
            Renderer renderer = new Renderer(part.gl(GlOptions.core(3, 3)));
            desk.see("GL in a subsurface", shot -> Gl.showsFrame(shot, 120, 80));
            part.setSize(160, 100);
            desk.see("resized GL in a subsurface", shot -> Gl.showsFrame(shot, 160, 100));
            part.hide();
            desk.see("hidden GL", shot -> Pixels.count(shot, Gl.HAIRLINE) == 0);
            window.hide();
            part.show();
            window.show();
            desk.see("GL back with its parent", shot -> Gl.showsFrame(shot, 160, 100));
            window.close();
            renderer.join();
        }
    }
}
