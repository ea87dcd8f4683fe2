/** What a connection does differently when a person types at it. Any room may use this one, which uses none. */
@NullMarked
package dev.waylark.internal.prompt;

import org.jspecify.annotations.NullMarked;
