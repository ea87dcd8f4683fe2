package dev.waylark.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.scanner.model.Contents;
import dev.waylark.scanner.model.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instruction that says what an array holds. */
class ArrayContentsTest {
    @Test
    void anyWhiteSpaceSeparatesItsWords() {
        Protocol protocol = event("type='array'", "<?waylark  array-of\tuint32\r\n  wl_output.transform ?>");
        assertThat(protocol.interfaces()
                        .getFirst()
                        .events()
                        .getFirst()
                        .args()
                        .getFirst()
                        .contents())
                .isEqualTo(new Contents(Contents.Type.UINT32, "wl_output.transform"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type='array'          | <?waylark array-of?>                     | expected one <?waylark array-of TYPE?>
            type='array'          | <?waylark array-of uint8 a b?>           | expected one <?waylark array-of TYPE?>
            type='array' | <?waylark array-of uint8?><?waylark array-of uint8?> | expected one <?waylark array-of TYPE?>
            type='array'          | <?waylark array-of uint?>                | "uint"; expected one of uint8, uint16,
            type='array'          | <?waylark array-of string e?>            | numbers of up to 32 bits, not string
            type='array'          | <?waylark array-of uint32 e?>            | thing has no enum "e"
            type='uint'           | <?waylark array-of uint32?>              | array-of does not apply to type uint
            type='array' enum='e' | ``                                       | put <?waylark array-of uint32 ENUM?> inside
            """)
    void aWrongOneIsRefusedWithItsPlace(String attributes, String inside, String cause) {
        assertThatThrownBy(() -> Fixtures.link(event(attributes, inside)))
                .isInstanceOf(ScanException.class)
                .hasMessageStartingWith("p.xml:3:")
                .hasMessageContaining(cause);
    }

    private static Protocol event(String attributes, String inside) {
        return Fixtures.withMembers("<event name='e'><arg name='a' " + attributes + ">" + inside + "</arg></event>");
    }
}
