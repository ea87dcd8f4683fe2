package dev.waylark.rigs;

import dev.waylark.testing.internal.input.Ability;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * What a test, or each test of a class, needs of a compositor under {@link OnCompositors}. On one that lacks it the
 * test does not run, and the reason is recorded. A test that is left with no compositor at all fails its class.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(UnstableOnly.class)
public @interface Needs {
    /** {@return the globals, each with its least version if that matters, as in {@code wl_seat:8}} */
    String[] value() default {};

    /** {@return what the test does to the compositor} */
    Ability[] abilities() default {};

    /**
     * {@return whether nothing in Debian 12 can show this} The test then runs only in {@code ./waylark desktops}. This
     * element also works without {@link OnCompositors}.
     */
    boolean unstable() default false;
}
