package com.example.hello;

import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;

public class Hello {
    public static void main(String[] args) {
        try (Toolkit toolkit = Toolkit.connect()) {
            System.out.println(toolkit.display().globals(XdgWmBase.INTERFACE));
            Window window = toolkit.createWindow("Hello", 320, 200);
            while (!window.isCloseRequested()) {
                if (window.needsRedraw()) {
                    Framebuffer frame = window.acquire();
                    frame.fill(0xff336699);
                    frame.present();
                }
                toolkit.dispatch();
                if (toolkit.input().wasKeyPressed(Keys.A)) {
                    System.out.println("pressed A");
                }
            }
        }
    }
}
