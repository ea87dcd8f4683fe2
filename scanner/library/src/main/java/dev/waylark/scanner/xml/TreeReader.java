package dev.waylark.scanner.xml;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.model.Location;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Parses XML into {@link Element}s, within {@link Limits} and without opening anything that the XML names. */
final class TreeReader extends DefaultHandler2 {
    private final SourceText source;
    private final List<Element> roots = new ArrayList<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private Locator locator = new LocatorImpl();
    private Location lastTag;
    private int items;
    private int declaredAttributes;
    private int entityDepth;

    /** Markup inside prose, such as {@code <b>}, adds its text and makes no element. */
    private int markupDepth;

    private TreeReader(SourceText source) {
        this.source = source;
        this.lastTag = source.at(1, 1);
    }

    static Element read(SourceText source) {
        if (source.text().isBlank()) {
            throw new ScanException(source.at(1, 1) + ": there is no XML here; expected a <protocol> element");
        }
        var handler = new TreeReader(source);
        try {
            XMLReader reader = newReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            reader.parse(new InputSource(new StringReader(source.text())));
            return handler.roots.getFirst();
        } catch (SAXParseException e) {
            Location place =
                    handler.entityDepth > 0 ? handler.lastTag : source.at(e.getLineNumber(), e.getColumnNumber());
            throw new ScanException(place + ": malformed XML: " + e.getMessage(), e);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new ScanException(handler.lastTag + ": malformed XML: " + e.getMessage(), e);
        }
    }

    private static XMLReader newReader() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        XMLReader reader = factory.newSAXParser().getXMLReader();
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        // The defaults differ from one JDK to the next.
        reader.setProperty("jdk.xml.entityExpansionLimit", Limits.ENTITY_EXPANSIONS);
        reader.setProperty("jdk.xml.totalEntitySizeLimit", Limits.FILE_BYTES);
        reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", Limits.FILE_BYTES);
        reader.setProperty("jdk.xml.elementAttributeLimit", Limits.ATTRIBUTES);
        return reader;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        // Inside an entity the locator counts from the start of its replacement text.
        if (entityDepth == 0) {
            lastTag = source.tagEndingAt(locator.getLineNumber(), locator.getColumnNumber());
        }
        if (open.size() + markupDepth >= Limits.DEPTH) {
            throw new ScanException(lastTag + ": elements nest deeper than the limit of " + Limits.DEPTH);
        }
        items += 1 + attributes.getLength();
        if (items > Limits.ELEMENTS_AND_ATTRIBUTES) {
            throw new ScanException(
                    lastTag + ": more elements and attributes than the limit of " + Limits.ELEMENTS_AND_ATTRIBUTES);
        }
        if (inProse()) {
            if (ProtocolParser.isStructural(tag)) {
                throw new ScanException(lastTag + ": <" + tag + "> does not belong in <"
                        + open.getLast().tag() + ">");
            }
            markupDepth++;
            return;
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i).strip());
        }
        var element = new Element(tag, values, new ArrayList<>(), new StringBuilder(0), new ArrayList<>(), lastTag);
        (open.isEmpty() ? roots : open.getLast().children()).add(element);
        open.addLast(element);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        if (markupDepth > 0) {
            markupDepth--;
        } else {
            open.removeLast();
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (inProse()) {
            open.getLast().text().append(characters, start, length);
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("waylark") && !open.isEmpty()) {
            open.getLast().hints().add(data.strip());
        }
    }

    @Override
    public void attributeDecl(String tag, String attribute, String type, String mode, String value) {
        if (++declaredAttributes > Limits.ATTRIBUTES) {
            throw new ScanException(
                    lastTag + ": the DOCTYPE declares more attributes than the limit of " + Limits.ATTRIBUTES);
        }
    }

    @Override
    public void startEntity(String name) {
        if (++entityDepth > Limits.DEPTH) {
            throw new ScanException(lastTag + ": entities nest deeper than the limit of " + Limits.DEPTH);
        }
    }

    @Override
    public void endEntity(String name) {
        entityDepth--;
    }

    /** Outside prose the entity could hold messages, and leaving those out would shift opcodes. */
    @Override
    public void skippedEntity(String name) {
        if (inProse()) {
            open.getLast().text().append('&').append(name).append(';');
        } else if (!open.isEmpty()) {
            throw new ScanException(source.at(locator.getLineNumber(), locator.getColumnNumber()) + ": the entity &"
                    + name + "; is external, and those are never read; put its content in this file");
        }
    }

    private boolean inProse() {
        String tag = open.isEmpty() ? "" : open.getLast().tag();
        return tag.equals("description") || tag.equals("copyright");
    }
}
