package dev.waylark.toolkit.internal.draw;

import java.util.concurrent.atomic.AtomicBoolean;

/** Vulkan makes its own objects and learns the size from the program, so this only knows whether the hold lasts. */
public final class VulkanDriver implements Driver {
    private final AtomicBoolean released = new AtomicBoolean();

    public boolean isReleased() {
        return released.get();
    }

    @Override
    public String api() {
        return "Vulkan";
    }

    @Override
    public String handle() {
        return "VulkanWindow";
    }

    @Override
    public boolean release() {
        return !released.getAndSet(true);
    }
}
