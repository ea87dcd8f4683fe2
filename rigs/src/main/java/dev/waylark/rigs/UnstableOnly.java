package dev.waylark.rigs;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Carries out {@link Needs#unstable}. */
final class UnstableOnly implements ExecutionCondition {
    static boolean excludes(ExtensionContext context) {
        return !Unpacked.isUnstable()
                && AnnotationSupport.findAnnotation(context.getElement(), Needs.class)
                        .filter(Needs::unstable)
                        .isPresent();
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return excludes(context)
                ? ConditionEvaluationResult.disabled("runs in ./waylark desktops")
                : ConditionEvaluationResult.enabled(null);
    }
}
