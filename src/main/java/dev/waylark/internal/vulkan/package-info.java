/** The Vulkan loader, for the toolkit. */
@NullMarked
package dev.waylark.internal.vulkan;

import org.jspecify.annotations.NullMarked;
