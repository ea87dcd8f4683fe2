// Waylark at the jshell prompt: `./waylark jshell`, or see docs/start/jshell.md. The functions are Java in the toolkit's
// JAR, and are not library API.
import java.awt.*;
import java.awt.geom.*;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.*;
import java.util.function.*;
import dev.waylark.*;
import dev.waylark.shm.*;
import dev.waylark.toolkit.*;
import dev.waylark.toolkit.capture.*;
import dev.waylark.toolkit.color.*;
import dev.waylark.toolkit.fullscreen.*;
import dev.waylark.toolkit.gamepad.*;
import dev.waylark.toolkit.inputmethod.*;
import dev.waylark.toolkit.lock.*;
import dev.waylark.toolkit.outputmanagement.*;
import dev.waylark.toolkit.protection.*;
import dev.waylark.toolkit.subsurface.*;
import dev.waylark.toolkit.tablet.*;
import dev.waylark.toolkit.text.*;
import dev.waylark.toolkit.timing.*;

// These names are also in java.awt, java.awt.event or java.base, and an import by name wins.
import java.util.List;
import dev.waylark.EventQueue;
import dev.waylark.ProtocolException;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.inputmethod.InputMethodListener;

import dev.waylark.protocol.alphamodifier.v1.*;
import dev.waylark.protocol.colormanagement.v1.*;
import dev.waylark.protocol.colorrepresentation.v1.*;
import dev.waylark.protocol.committiming.v1.*;
import dev.waylark.protocol.contenttype.v1.*;
import dev.waylark.protocol.cursorshape.v1.*;
import dev.waylark.protocol.drmlease.v1.*;
import dev.waylark.protocol.extbackgroundeffect.v1.*;
import dev.waylark.protocol.extdatacontrol.v1.*;
import dev.waylark.protocol.extforeigntoplevellist.v1.*;
import dev.waylark.protocol.extidlenotify.v1.*;
import dev.waylark.protocol.extimagecapturesource.v1.*;
import dev.waylark.protocol.extimagecopycapture.v1.*;
import dev.waylark.protocol.extsessionlock.v1.*;
import dev.waylark.protocol.exttransientseat.v1.*;
import dev.waylark.protocol.extworkspace.v1.*;
import dev.waylark.protocol.fifo.v1.*;
import dev.waylark.protocol.fractionalscale.v1.*;
import dev.waylark.protocol.fullscreenshell.v1.*;
import dev.waylark.protocol.gaminginput.v1.*;
import dev.waylark.protocol.gaminginput.v2.*;
import dev.waylark.protocol.idleinhibit.v1.*;
import dev.waylark.protocol.inputmethod.v1.*;
import dev.waylark.protocol.inputmethod.v2.*;
import dev.waylark.protocol.inputtimestamps.v1.*;
import dev.waylark.protocol.keyboardshortcutsinhibit.v1.*;
import dev.waylark.protocol.linuxdmabuf.v1.*;
import dev.waylark.protocol.linuxdrmsyncobj.v1.*;
import dev.waylark.protocol.linuxexplicitsynchronization.v1.*;
import dev.waylark.protocol.pointerconstraints.v1.*;
import dev.waylark.protocol.pointergestures.v1.*;
import dev.waylark.protocol.pointerwarp.v1.*;
import dev.waylark.protocol.presentationtime.*;
import dev.waylark.protocol.primaryselection.v1.*;
import dev.waylark.protocol.relativepointer.v1.*;
import dev.waylark.protocol.secureoutput.v1.*;
import dev.waylark.protocol.securitycontext.v1.*;
import dev.waylark.protocol.singlepixelbuffer.v1.*;
import dev.waylark.protocol.tablet.v1.*;
import dev.waylark.protocol.tablet.v2.*;
import dev.waylark.protocol.tearingcontrol.v1.*;
import dev.waylark.protocol.textinput.v1.*;
import dev.waylark.protocol.textinput.v3.*;
import dev.waylark.protocol.viewporter.*;
import dev.waylark.protocol.virtualkeyboard.v1.*;
import dev.waylark.protocol.vsyncfeedback.v1.*;
import dev.waylark.protocol.wayland.*;
import dev.waylark.protocol.westoncontentprotection.*;
import dev.waylark.protocol.westondebug.*;
import dev.waylark.protocol.westondirectdisplay.*;
import dev.waylark.protocol.westonoutputcapture.*;
import dev.waylark.protocol.wlrdatacontrol.v1.*;
import dev.waylark.protocol.wlrexportdmabuf.v1.*;
import dev.waylark.protocol.wlrforeigntoplevelmanagement.v1.*;
import dev.waylark.protocol.wlrgammacontrol.v1.*;
import dev.waylark.protocol.wlrinputinhibit.v1.*;
import dev.waylark.protocol.wlrlayershell.v1.*;
import dev.waylark.protocol.wlroutputmanagement.v1.*;
import dev.waylark.protocol.wlroutputpowermanagement.v1.*;
import dev.waylark.protocol.wlrscreencopy.v1.*;
import dev.waylark.protocol.wlrvirtualpointer.v1.*;
import dev.waylark.protocol.xdgactivation.v1.*;
import dev.waylark.protocol.xdgdecoration.v1.*;
import dev.waylark.protocol.xdgdialog.v1.*;
import dev.waylark.protocol.xdgforeign.v1.*;
import dev.waylark.protocol.xdgforeign.v2.*;
import dev.waylark.protocol.xdgoutput.v1.*;
import dev.waylark.protocol.xdgsessionmanagement.v1.*;
import dev.waylark.protocol.xdgshell.*;
import dev.waylark.protocol.xdgshell.v6.*;
import dev.waylark.protocol.xdgsystembell.v1.*;
import dev.waylark.protocol.xdgtopleveldrag.v1.*;
import dev.waylark.protocol.xdgtoplevelicon.v1.*;
import dev.waylark.protocol.xdgtopleveltag.v1.*;
import dev.waylark.protocol.xwaylandkeyboardgrab.v1.*;
import dev.waylark.protocol.xwaylandshell.v1.*;

import dev.waylark.toolkit.internal.prompt.LiveWindow;
import static dev.waylark.toolkit.internal.prompt.Commands.*;

// A method that is typed later would hide an imported one of the same name, but it overloads these.
void globals() { dev.waylark.toolkit.internal.prompt.Commands.globals(); }
LiveWindow window(String title, int width, int height) { return dev.waylark.toolkit.internal.prompt.Commands.window(title, width, height); }
java.nio.file.Path screenshot(String file) throws java.io.IOException { return dev.waylark.toolkit.internal.prompt.Commands.screenshot(file); }
<T> T call(Function<? super dev.waylark.toolkit.Toolkit, T> task) { return dev.waylark.toolkit.internal.prompt.Commands.call(task); }
void run(Consumer<? super dev.waylark.toolkit.Toolkit> task) { dev.waylark.toolkit.internal.prompt.Commands.run(task); }

// The type is named in full, since a protocol that is loaded later may have a Display of its own.
dev.waylark.Display display = dev.waylark.toolkit.internal.prompt.Session.start();

/** Closes the connection, with its windows and objects, and puts a new one into `display`. */
void reconnect() { display = dev.waylark.toolkit.internal.prompt.Session.reconnect(); }
