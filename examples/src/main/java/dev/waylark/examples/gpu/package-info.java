/** The EGL, OpenGL ES and Vulkan code behind the examples that draw with LWJGL. */
@NullMarked
package dev.waylark.examples.gpu;

import org.jspecify.annotations.NullMarked;
