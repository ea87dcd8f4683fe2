/** What a binding says of its interface: messages, arguments and the names in enums. Uses no other room. */
@NullMarked
package dev.waylark.internal.schema;

import org.jspecify.annotations.NullMarked;
