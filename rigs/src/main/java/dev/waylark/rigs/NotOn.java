package dev.waylark.rigs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Keeps a test, or each test of a class, off a compositor that cannot show it. The table gives the reason. Without
 * {@link OnCompositors}, it names the test's own compositor, and holds only in Debian unstable.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(NotOnRelease.class)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(NotOn.Several.class)
public @interface NotOn {
    /** {@return the compositors, each as a name such as {@code KWin} or as one release such as {@code KWin 5.27}} */
    String[] value();

    /** {@return what the compositor does instead, as a clause such as "it never minimises a window"} */
    String because();

    /** Holds the annotation when it is repeated. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        /** {@return the annotations} */
        NotOn[] value();
    }
}
