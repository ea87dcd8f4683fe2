package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionInfoV1;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionV1;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Keeps a description from the program until it is ready, since any earlier use is a protocol error. */
final class PendingDescription implements WpImageDescriptionV1.Listener {
    private final Scope scope;
    private final WpImageDescriptionV1 proxy;
    private final CompletableFuture<ImageDescription> result;

    /** Set for the compositor's own descriptions, which alone may be asked what they hold. */
    private @Nullable Scope asker;

    private @Nullable ColorParameters parameters;
    private byte @Nullable [] profile;
    private long identity;

    private PendingDescription(Scope scope, WpImageDescriptionV1 proxy) {
        this.scope = scope;
        this.proxy = proxy;
        this.result = scope.answerFrom(proxy);
    }

    /** One that the program described, so that its content is known. */
    static CompletableFuture<ImageDescription> ours(
            Scope scope, WpImageDescriptionV1 proxy, @Nullable ColorParameters parameters, byte @Nullable [] profile) {
        PendingDescription pending = new PendingDescription(scope, proxy);
        pending.parameters = parameters;
        pending.profile = profile;
        proxy.setListener(pending);
        return pending.result;
    }

    /** One of the compositor's. It belongs to the manager, but is given up if the asker closes while it is awaited. */
    static CompletableFuture<ImageDescription> theirs(Scope scope, Scope asker, WpImageDescriptionV1 proxy) {
        PendingDescription pending = new PendingDescription(scope, proxy);
        proxy.setListener(pending);
        asker.own(proxy);
        pending.asker = asker;
        return pending.result;
    }

    @Override
    @SuppressWarnings("deprecation") // Version 1 sends nothing else.
    public void ready(int low) {
        ready2(0, low);
    }

    @Override
    public void ready2(int high, int low) {
        identity = Extensions.join(high, low);
        if (asker != null) {
            WpImageDescriptionInfoV1 information = scope.own(proxy.getInformation());
            information.setListener(new InformationReader(this));
        } else {
            deliver(parameters, profile);
        }
    }

    @Override
    public void failed(WpImageDescriptionV1.Cause cause, String message) {
        fail(new ImageDescriptionException(cause, message));
    }

    void deliver(@Nullable ColorParameters numbers, byte @Nullable [] icc) {
        if (asker != null) {
            asker.disown(proxy);
        }
        // Nobody else would close the description of a future that has been cancelled.
        if (!result.complete(new ImageDescription(proxy, identity, numbers, icc))) {
            proxy.close();
        }
    }

    void fail(RuntimeException failure) {
        result.completeExceptionally(failure);
        proxy.close();
    }
}
