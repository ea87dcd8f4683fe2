package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.ProtocolException;
import dev.waylark.WaylandInterface;
import dev.waylark.fixture.hdcpsecurity.v1.ZwpHdcpSecureOutputV1;
import dev.waylark.fixture.hdcpsecurity.v1.ZwpHdcpSecurityV1;
import dev.waylark.fixture.presentationtime.WpPresentation;
import dev.waylark.fixture.presentationtime.WpPresentationFeedback;
import dev.waylark.fixture.presentationtime.WpPresentationTiming;
import dev.waylark.fixture.server.hdcpsecurity.v1.ZwpHdcpSecureOutputV1Resource;
import dev.waylark.fixture.server.hdcpsecurity.v1.ZwpHdcpSecurityV1Resource;
import dev.waylark.fixture.server.presentationtime.WpPresentationFeedbackResource;
import dev.waylark.fixture.server.presentationtime.WpPresentationFeedbackResource.Kind;
import dev.waylark.fixture.server.presentationtime.WpPresentationResource;
import dev.waylark.fixture.server.presentationtime.WpPresentationTimingResource;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two proposals that no compositor has, between a client and a server that the Maven plugin has generated. */
class DraftsTest {
    private final List<Object> heard = new CopyOnWriteArrayList<>();

    @AutoClose
    private BothEnds ends;

    @BeforeEach
    void connect(@TempDir Path folder) {
        ends = new BothEnds(folder);
    }

    @Test
    void hdcpTakesAContentTypeAndRefusesASecondImplementation() {
        // No file defines the security object's interface.
        var security =
                ends.bind(WaylandInterface.external("zwp_security_v1"), ResourceType.external("zwp_security_v1"));
        var output = ends.bind(ZwpHdcpSecureOutputV1.INTERFACE, ZwpHdcpSecureOutputV1Resource.INTERFACE);
        Set<Resource> implemented = new HashSet<>();
        ends.onServer(() -> output.resource().setListener(new ZwpHdcpSecureOutputV1Resource.Listener() {
            @Override
            public void getHdcpSecurity(ZwpHdcpSecurityV1Resource hdcp, Resource of) {
                if (!implemented.add(of)) {
                    output.resource().postError(ZwpHdcpSecureOutputV1Resource.Error.IMPLEMENTATION, of + " has one");
                }
                heard.add(of);
                hdcp.onDestroy(() -> implemented.remove(of));
                hdcp.setListener(new ZwpHdcpSecurityV1Resource.Listener() {
                    @Override
                    public void setContentType(ZwpHdcpSecurityV1Resource.ContentType type) {
                        heard.add(type);
                    }
                });
            }
        }));

        try (ZwpHdcpSecurityV1 hdcp = output.proxy().getHdcpSecurity(security.proxy())) {
            hdcp.setContentType(ZwpHdcpSecurityV1.ContentType.CONTENT_TYPE_1);
        }
        ends.settle();
        output.proxy().getHdcpSecurity(security.proxy());
        ends.settle();
        assertThat(heard)
                .containsExactly(
                        security.resource(), ZwpHdcpSecurityV1Resource.ContentType.CONTENT_TYPE_1, security.resource());

        output.proxy().getHdcpSecurity(security.proxy());
        assertThatThrownBy(ends::settle)
                .isInstanceOf(ProtocolException.class)
                .hasMessageContaining("zwp_hdcp_secure_output_v1")
                .hasMessageContaining(security.resource() + " has one");
    }

    @Test
    void presentationTimingGivesATimebaseBesideFeedback() {
        var output = ends.bind(WlOutput.INTERFACE, WlOutputResource.INTERFACE);
        var surface = ends.bind(WlSurface.INTERFACE, WlSurfaceResource.INTERFACE);
        var presentation = ends.bind(WpPresentation.INTERFACE, WpPresentationResource.INTERFACE);
        ends.onServer(() -> presentation.resource().setListener(new WpPresentationResource.Listener() {
            @Override
            public void timing(WlOutputResource of, WpPresentationTimingResource timing) {
                assertThat(of).isSameAs(output.resource());
                timing.updated(1, -2, 999_999_999, 16_666_667);
            }

            @Override
            public void feedback(WlSurfaceResource of, WpPresentationFeedbackResource feedback) {
                assertThat(of).isSameAs(surface.resource());
                feedback.syncOutput(output.resource());
                feedback.presented(1, 2, 3, 16_666_667, 4, 5, Kind.VSYNC.or(Kind.ZERO_COPY));
            }
        }));

        presentation.proxy().timing(output.proxy()).onEvent(heard::add);
        presentation.proxy().feedback(surface.proxy()).onEvent(heard::add);
        ends.settle();

        assertThat(heard)
                .containsExactly(
                        new WpPresentationTiming.Event.Updated(1, -2, 999_999_999, 16_666_667),
                        new WpPresentationFeedback.Event.SyncOutput(output.proxy()),
                        new WpPresentationFeedback.Event.Presented(
                                1, 2, 3, 16_666_667, 4, 5, WpPresentationFeedback.Kind.of(9)));
    }
}
