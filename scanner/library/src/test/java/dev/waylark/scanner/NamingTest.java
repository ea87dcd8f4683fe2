package dev.waylark.scanner;

import static dev.waylark.scanner.Fixtures.link;
import static dev.waylark.scanner.Fixtures.parse;
import static dev.waylark.scanner.Fixtures.withMembers;
import static dev.waylark.scanner.Fixtures.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.api.Signatures;
import dev.waylark.scanner.model.Protocol;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs are compiled against these names, so no expectation here may ever change. */
class NamingTest {
    private static final String USES_POPUP =
            "<request name='a'><arg name='b' type='object' interface='xdg_popup'/></request>";

    @ParameterizedTest
    @CsvSource({
        "wayland, wayland",
        "xdg_shell, xdgshell",
        "xdg_shell_unstable_v6, xdgshell.v6",
        "text_input_unstable_v3, textinput.v3",
        "text_input_v3, textinput.v3",
        "wp_primary_selection_unstable_v1, primaryselection.v1",
        "zwp_linux_dmabuf_v1, linuxdmabuf.v1",
        "ext-idle-notify-v1, extidlenotify.v1",
        "Native, protocolnative",
        "3d_v2, protocol3d.v2",
        "unstable, unstable",
        "v1, v1"
    })
    void packages(String protocol, String expected) {
        assertThat(PackageNames.derive(protocol)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "set_title, setTitle, setTitle, SetTitle, setTitle, SET_TITLE",
        "close, closeRequest, close, Close, close, CLOSE",
        "set_listener, setListenerRequest, setListener, SetListener, setListener, SET_LISTENER",
        "import, importRequest, importEvent, Import, importValue, IMPORT",
        "notify, notifyRequest, notifyEvent, Notify, notifyValue, NOTIFY",
        "interface, interfaceRequest, interfaceEvent, Interface, interfaceName, INTERFACE",
        "null, nullRequest, nullEvent, Null, nullValue, NULL",
        "event, event, event, EventEvent, event, EVENT",
        "thing, thing, thing, ThingEvent, thing, THING",
        "3d, request3d, event3d, Event3d, arg3d, KIND_3D",
        "useHDR, useHDR, useHDR, UseHDR, useHDR, USEHDR"
    })
    void members(String wire, String request, String listener, String eventRecord, String argument, String entry) {
        JavaClass thing = thing("""
                <request name='%1$s'/>
                <event name='%1$s'><arg name='%1$s' type='int'/></event>
                <enum name='kind'><entry name='%1$s' value='1'/></enum>""".formatted(wire));

        JavaMessage event = thing.events().getFirst();
        assertThat(thing.requests().getFirst().method()).isEqualTo(request);
        assertThat(List.of(
                        event.method(),
                        event.recordName(),
                        event.args().getFirst().name()))
                .containsExactly(listener, eventRecord, argument);
        assertThat(thing.enums().getFirst().constants().getFirst().name()).isEqualTo(entry);
    }

    @Test
    void aLaterMemberNeverTakesAnEarlierOnesName() {
        JavaClass thing = thing("""
                <request name='close'/><request name='close_request'/><request name='flip' since='3'/>
                <event name='flip' since='2'/>
                <enum name='listener'><entry name='bad' value='0'/><entry name='bad_value' value='1'/></enum>""");

        assertThat(thing.requests())
                .extracting(JavaMessage::method)
                .containsExactly("closeRequest", "closeRequest_", "flip");
        assertThat(thing.messages())
                .extracting(JavaMessage::sinceConstant)
                .containsExactly("", "", "FLIP_REQUEST_SINCE", "FLIP_SINCE");
        assertThat(thing.enums().getFirst().type().local()).isEqualTo("Thing.ListenerEnum");
        assertThat(thing.enums().getFirst().constants())
                .flatMap(constant -> List.of(constant.name(), constant.valueName()))
                .containsExactly("BAD", "BAD_VALUE", "BAD_VALUE_", "BAD_VALUE_VALUE");
    }

    @ParameterizedTest
    @CsvSource({"010, 8", "0X1f, 31", "4294967295, -1", "-1, -1", "(1u &lt;&lt; 31), -2147483648"})
    void valuesMeanWhatTheyDoInC(String text, int value) {
        JavaClass thing = thing("<enum name='e'><entry name='a' value='" + text + "'/></enum>");
        assertThat(thing.wire().enums().getFirst().entries().getFirst().value()).isEqualTo(value);
    }

    @Test
    void aReferenceResolvesToItsOwnFileThenTheOthersGivenThenTheBundle() {
        Protocol user = parse("user.xml", xml("user", "thing", USES_POPUP));
        Protocol old = parse("old.xml", xml("shell_unstable_v5", "xdg_popup", USES_POPUP));
        Protocol stable = parse("stable.xml", xml("shell", "xdg_popup", USES_POPUP));

        assertThat(popupPackages(link(user))).containsExactly("dev.waylark.protocol.xdgshell");
        assertThat(popupPackages(link(user, old))).containsExactly("base.shell.v5", "base.shell.v5");
        assertThat(popupPackages(link(user, old, stable))).containsExactly("base.shell", "base.shell.v5", "base.shell");
    }

    @Test
    void filesThatWantOnePackageEachGetTheirOwnInAnyOrder() {
        Protocol stable = parse("pen-v2.xml", xml("pen_v2", "pen", ""));
        Protocol superseded = parse("pen-unstable-v2.xml", xml("pen_unstable_v2", "pen", ""));
        Protocol draft = parse("pen-2017.xml", xml("pen_v2", "pen", ""));

        assertThat(link(draft, superseded, stable))
                .isEqualTo(link(stable, superseded, draft))
                .map(each -> each.wire().location().file() + " " + each.name())
                .containsExactly(
                        "pen-v2.xml base.pen.v2",
                        "pen-2017.xml base.pen2017",
                        "pen-unstable-v2.xml base.penunstable.v2");
    }

    @Test
    void twoCopiesOfAFileNeedAPin() {
        String text = xml("pen", "pen", "");
        assertThatThrownBy(() -> link(parse("a/pen.xml", text), parse("b/pen.xml", text)))
                .hasMessageStartingWith("b/pen.xml:1:1: package pen is taken by a/pen.xml");

        String pinned = text.replace("<interface", "<?waylark package pen.old?><interface");
        assertThat(link(parse("a/pen.xml", text), parse("b/pen.xml", pinned)))
                .extracting(JavaPackage::name)
                .containsExactly("base.pen", "base.pen.old");
    }

    @Test
    void anArgumentCanKeepItsInt() {
        JavaClass thing = thing("""
                <request name='turn'>
                <arg name='a' type='int' enum='wl_output.transform'><?waylark keep-int?></arg>
                <arg name='b' type='int' enum='wl_output.transform'/>
                </request>""");
        assertThat(Signatures.method(thing.requests().getFirst())).isEqualTo("void turn(int a, WlOutput.Transform b)");
    }

    private static JavaClass thing(String members) {
        return link(withMembers(members)).getFirst().classes().getFirst();
    }

    private static List<String> popupPackages(List<JavaPackage> packages) {
        return packages.stream()
                .map(each -> each.classes().getFirst().requests().getFirst())
                .map(request -> request.args().getFirst().type().packageName())
                .toList();
    }
}
