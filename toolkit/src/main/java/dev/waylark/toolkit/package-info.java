/**
 * Windows, drawing and input, starting from a {@link dev.waylark.toolkit.Toolkit}.
 *
 * <p>A toolkit and all that it makes are used by one thread at a time: the one that dispatches. The exceptions say so.
 * Listeners run on that thread, and what they throw comes out of the dispatching call. Each class exposes its protocol
 * objects, whose listeners stay the toolkit's. Using a feature that the compositor lacks throws
 * {@link dev.waylark.MissingGlobalException}, unless it is only a hint.
 */
@NullMarked
package dev.waylark.toolkit;

import org.jspecify.annotations.NullMarked;
