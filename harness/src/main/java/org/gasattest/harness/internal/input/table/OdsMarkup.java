package org.gasattest.harness.internal.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** Steps through the XML of an OpenDocument file. No entity is expanded, and nothing outside the file is read. */
final class OdsMarkup implements Closeable {
    static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    /** The parser keeps every open element in memory. */
    private static final int DEEPEST = 200;

    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    OdsMarkup(InputStream in) throws IOException {
        this.in = in;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Of the element that is open; the root has 1. */
    int depth() {
        return depth;
    }

    /** Goes to the start of the next element within the one that is open at this depth; false at that one's end. */
    boolean nextWithin(int parent) throws IOException {
        while (depth >= parent && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Goes to the end of the element that has just started. */
    void skip() throws IOException {
        for (int own = depth; depth >= own; ) {
            step();
        }
    }

    private int step() throws IOException {
        try {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > DEEPEST || event == XMLStreamConstants.DTD) {
                throw new IOException("no spreadsheet writes such markup");
            }
            return event;
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    boolean is(String namespace, String element) {
        return namespace.equals(xml.getNamespaceURI()) && element.equals(xml.getLocalName());
    }

    /** Empty if the element has no such attribute. */
    String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }

    /** The paragraphs of the element that has just started, without its annotations and drawings. */
    String text(Message file) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT && !TEXT.equals(xml.getNamespaceURI())) {
                skip();
            } else if (event == XMLStreamConstants.START_ELEMENT && !is(TEXT, "span") && !is(TEXT, "a")) {
                text.append(' ');
            } else if (depth > own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
            if (text.length() > InputLimits.MEGABYTE) {
                throw BadInputException.of("workbook.cell_too_large", file);
            }
        }
        return CellText.clean(text.toString());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
