package dev.waylark.rigs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Names the row of the compatibility page that a test shows. A method's replaces its class's. The column is
 * each real compositor that runs during the test, however it was started, or else the scripted one.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@Tag("feature")
@ExtendWith(FeatureRecorder.class)
public @interface Feature {
    /** {@return the row's title, as "Area: feature", such as "Pointer: cursor shapes"} */
    String value();
}
