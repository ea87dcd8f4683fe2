/**
 * The compositor's end of a Wayland socket. Start at {@link dev.waylark.server.WaylandServer}.
 *
 * <p>It calls libc: run with {@code --enable-native-access=dev.waylark.server}.
 */
@SuppressWarnings("module") // The test kit is built after this module.
module dev.waylark.server {
    requires static org.jspecify;

    exports dev.waylark.server;
    exports dev.waylark.server.internal.sys to
            dev.waylark.testing;
    exports dev.waylark.server.internal.wire to
            dev.waylark.testing;
    exports dev.waylark.server.protocol.alphamodifier.v1;
    exports dev.waylark.server.protocol.colormanagement.v1;
    exports dev.waylark.server.protocol.colorrepresentation.v1;
    exports dev.waylark.server.protocol.committiming.v1;
    exports dev.waylark.server.protocol.contenttype.v1;
    exports dev.waylark.server.protocol.cursorshape.v1;
    exports dev.waylark.server.protocol.drmlease.v1;
    exports dev.waylark.server.protocol.extbackgroundeffect.v1;
    exports dev.waylark.server.protocol.extdatacontrol.v1;
    exports dev.waylark.server.protocol.extforeigntoplevellist.v1;
    exports dev.waylark.server.protocol.extidlenotify.v1;
    exports dev.waylark.server.protocol.extimagecapturesource.v1;
    exports dev.waylark.server.protocol.extimagecopycapture.v1;
    exports dev.waylark.server.protocol.extsessionlock.v1;
    exports dev.waylark.server.protocol.exttransientseat.v1;
    exports dev.waylark.server.protocol.extworkspace.v1;
    exports dev.waylark.server.protocol.fifo.v1;
    exports dev.waylark.server.protocol.fractionalscale.v1;
    exports dev.waylark.server.protocol.fullscreenshell.v1;
    exports dev.waylark.server.protocol.gaminginput.v1;
    exports dev.waylark.server.protocol.gaminginput.v2;
    exports dev.waylark.server.protocol.idleinhibit.v1;
    exports dev.waylark.server.protocol.inputmethod.v1;
    exports dev.waylark.server.protocol.inputmethod.v2;
    exports dev.waylark.server.protocol.inputtimestamps.v1;
    exports dev.waylark.server.protocol.keyboardshortcutsinhibit.v1;
    exports dev.waylark.server.protocol.linuxdmabuf.v1;
    exports dev.waylark.server.protocol.linuxdrmsyncobj.v1;
    exports dev.waylark.server.protocol.linuxexplicitsynchronization.v1;
    exports dev.waylark.server.protocol.pointerconstraints.v1;
    exports dev.waylark.server.protocol.pointergestures.v1;
    exports dev.waylark.server.protocol.pointerwarp.v1;
    exports dev.waylark.server.protocol.presentationtime;
    exports dev.waylark.server.protocol.primaryselection.v1;
    exports dev.waylark.server.protocol.relativepointer.v1;
    exports dev.waylark.server.protocol.secureoutput.v1;
    exports dev.waylark.server.protocol.securitycontext.v1;
    exports dev.waylark.server.protocol.singlepixelbuffer.v1;
    exports dev.waylark.server.protocol.tablet.v1;
    exports dev.waylark.server.protocol.tablet.v2;
    exports dev.waylark.server.protocol.tearingcontrol.v1;
    exports dev.waylark.server.protocol.textinput.v1;
    exports dev.waylark.server.protocol.textinput.v3;
    exports dev.waylark.server.protocol.viewporter;
    exports dev.waylark.server.protocol.virtualkeyboard.v1;
    exports dev.waylark.server.protocol.vsyncfeedback.v1;
    exports dev.waylark.server.protocol.wayland;
    exports dev.waylark.server.protocol.westoncontentprotection;
    exports dev.waylark.server.protocol.westondebug;
    exports dev.waylark.server.protocol.westondirectdisplay;
    exports dev.waylark.server.protocol.westonoutputcapture;
    exports dev.waylark.server.protocol.wlrdatacontrol.v1;
    exports dev.waylark.server.protocol.wlrexportdmabuf.v1;
    exports dev.waylark.server.protocol.wlrforeigntoplevelmanagement.v1;
    exports dev.waylark.server.protocol.wlrgammacontrol.v1;
    exports dev.waylark.server.protocol.wlrinputinhibit.v1;
    exports dev.waylark.server.protocol.wlrlayershell.v1;
    exports dev.waylark.server.protocol.wlroutputmanagement.v1;
    exports dev.waylark.server.protocol.wlroutputpowermanagement.v1;
    exports dev.waylark.server.protocol.wlrscreencopy.v1;
    exports dev.waylark.server.protocol.wlrvirtualpointer.v1;
    exports dev.waylark.server.protocol.xdgactivation.v1;
    exports dev.waylark.server.protocol.xdgdecoration.v1;
    exports dev.waylark.server.protocol.xdgdialog.v1;
    exports dev.waylark.server.protocol.xdgforeign.v1;
    exports dev.waylark.server.protocol.xdgforeign.v2;
    exports dev.waylark.server.protocol.xdgoutput.v1;
    exports dev.waylark.server.protocol.xdgsessionmanagement.v1;
    exports dev.waylark.server.protocol.xdgshell;
    exports dev.waylark.server.protocol.xdgshell.v6;
    exports dev.waylark.server.protocol.xdgsystembell.v1;
    exports dev.waylark.server.protocol.xdgtopleveldrag.v1;
    exports dev.waylark.server.protocol.xdgtoplevelicon.v1;
    exports dev.waylark.server.protocol.xdgtopleveltag.v1;
    exports dev.waylark.server.protocol.xwaylandkeyboardgrab.v1;
    exports dev.waylark.server.protocol.xwaylandshell.v1;
    exports dev.waylark.server.spi;
}
