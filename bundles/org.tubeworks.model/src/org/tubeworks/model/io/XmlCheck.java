package org.tubeworks.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.text.Words;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Has the JDK's parser confirm that a text is well-formed, self-contained XML of our format. */
final class XmlCheck extends DefaultHandler {
  private static final Pattern NEWER_VERSION =
      Pattern.compile("urn:tubeworks:model:([2-9]|[1-9][\\d.]+)");

  private Locator locator;
  private int depth;
  private int elements;

  private XmlCheck() {}

  static void check(String text) throws StudyFormatException {
    try {
      parser().parse(new InputSource(new StringReader(text)), new XmlCheck());
    } catch (SAXException e) {
      throw explain(e);
    } catch (IOException e) {
      throw notXml(Position.UNKNOWN, e);
    }
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Without a DOCTYPE there are no entities to expand and nothing to fetch.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
    }
  }

  private static StudyFormatException explain(SAXException e) {
    if (e.getException() instanceof StudyFormatException refusal) {
      return refusal;
    }
    Position position =
        e instanceof SAXParseException located
            ? new Position(
                Math.max(1, located.getLineNumber()), Math.max(1, located.getColumnNumber()))
            : new Position(1, 1);
    if (String.valueOf(e.getMessage()).contains("DOCTYPE")) {
      return new StudyFormatException(
          position,
          "A study may not have a DOCTYPE or entities of its own.",
          "Remove the DOCTYPE.");
    }
    return notXml(position, e);
  }

  private static StudyFormatException notXml(Position position, Exception e) {
    return new StudyFormatException(
        position,
        "This is not well-formed XML: " + e.getMessage(),
        "Check the tags and the straight quotes here; in a value, write & as &amp; and < as &lt;.");
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (depth == 0) {
      checkRoot(uri, localName);
    }
    if (++depth > StudyFiles.MAX_NESTING) {
      throw refuse(
          "Elements are nested more than " + StudyFiles.MAX_NESTING + " deep.",
          "Close each element before the next one; a study needs three levels.");
    }
    if (++elements > StudyFiles.MAX_ELEMENTS) {
      throw refuse(
          "The study has more than " + StudyFiles.MAX_ELEMENTS + " elements.",
          "Leave out couplings that are zero, or use fewer subsystems.");
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    depth--;
  }

  private void checkRoot(String uri, String localName) throws SAXException {
    Matcher newer = NEWER_VERSION.matcher(uri);
    if (newer.matches()) {
      throw refuse(
          "The study has format version "
              + newer.group(1)
              + ", and this Tubeworks reads version 1.",
          "Open it with a newer Tubeworks. The file has not been changed.");
    }
    if (!StudyPackage.eNS_URI.equals(uri) || !localName.equals("Study")) {
      throw refuse(
          "This is not a Tubeworks study: its root is "
              + Words.quote(localName)
              + (uri.isEmpty()
                  ? " with no namespace."
                  : " in the namespace " + Words.quote(uri) + "."),
          "Start it with <tw:Study xmlns:tw=\"" + StudyPackage.eNS_URI + "\">.");
    }
  }

  private SAXException refuse(String fault, String remedy) {
    Position position = new Position(locator.getLineNumber(), locator.getColumnNumber());
    return new SAXException(new StudyFormatException(position, fault, remedy));
  }
}
