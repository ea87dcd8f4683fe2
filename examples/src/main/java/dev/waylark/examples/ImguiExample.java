package dev.waylark.examples;

import dev.waylark.examples.gpu.ImguiPlatform;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import imgui.ImGui;
import imgui.flag.ImGuiCond;
import imgui.gl3.ImGuiImplGl3;
import imgui.type.ImString;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

/** Dear ImGui's demo window and a note to type in, through imgui-java and its own OpenGL renderer. */
public final class ImguiExample {
    static final int BACKGROUND = 0x336666;

    private ImguiExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Dear ImGui", 960, 640);
            GlContext gl = window.gl(GlOptions.core(3, 3));
            gl.makeCurrent();
            GL.createCapabilities();
            GL33C.glClearColor(0.2f, 0.4f, 0.4f, 1);

            ImGui.createContext();
            ImGui.getIO().setIniFilename(null);
            ImguiPlatform platform = new ImguiPlatform(window);
            ImGuiImplGl3 renderer = new ImGuiImplGl3();
            renderer.init("#version 330 core");
            ImString note = new ImString(1000);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                toolkit.poll();
                renderer.newFrame();
                platform.newFrame();
                ImGui.newFrame();
                ImGui.showDemoWindow();
                if (n == 0) {
                    ImGui.setWindowPos("Dear ImGui Demo", 380, 20);
                    ImGui.setWindowSize("Dear ImGui Demo", 550, 600);
                }
                ImGui.setNextWindowPos(20, 20, ImGuiCond.Once);
                ImGui.begin("Note");
                ImGui.inputTextMultiline("##note", note, 320, 200);
                ImGui.end();
                ImGui.render();
                GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
                renderer.renderDrawData(ImGui.getDrawData());
                gl.swap();
            }
            renderer.shutdown();
            ImGui.destroyContext();
        }
    }
}
