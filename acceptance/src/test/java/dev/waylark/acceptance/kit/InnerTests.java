package dev.waylark.acceptance.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs a class of tests from within a test, to see which fail. */
final class InnerTests {
    private static final String INNER = "waylark.inner";

    /** Only {@link #failures} runs these. */
    @EnabledIf("dev.waylark.acceptance.kit.InnerTests#isInner")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Doomed {}

    private InnerTests() {}

    static boolean isInner(ExtensionContext context) {
        return context.getConfigurationParameter(INNER).isPresent();
    }

    static List<Throwable> failures(Class<?> tests) {
        return failures(tests, Map.of());
    }

    static List<Throwable> failures(Class<?> tests, Map<String, String> settings) {
        var summary = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(tests))
                                .configurationParameter(INNER, "true")
                                .configurationParameters(settings)
                                .build(),
                        summary);
        assertThat(summary.getSummary().getTestsStartedCount()).isPositive();
        return summary.getSummary().getFailures().stream()
                .map(TestExecutionSummary.Failure::getException)
                .toList();
    }
}
