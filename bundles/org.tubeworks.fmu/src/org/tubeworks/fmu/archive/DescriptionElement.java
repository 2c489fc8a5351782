package org.tubeworks.fmu.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tubeworks.model.text.Words;

/** An element of a model description, with its line for messages. */
record DescriptionElement(
    String tag, int line, Map<String, String> attributes, List<DescriptionElement> children) {
  static final String FILE = "modelDescription.xml";
  static final int MOST = 1_000_000;

  /** Reads a document's root. It resolves no entity and fetches nothing. */
  static DescriptionElement read(InputStream in) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Deque<DescriptionElement> open = new ArrayDeque<>();
    open.push(new DescriptionElement("", 1, Map.of(), new ArrayList<>()));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      for (int count = 0; xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw new IOException(
              FILE + " has a DOCTYPE, which could read other files. Export the FMU without one.");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          DescriptionElement element = at(xml);
          if (++count > MOST) {
            throw element.fault("There are over " + MOST + " elements");
          }
          open.peek().children.add(element);
          open.push(element);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (XMLStreamException malformed) {
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber();
      throw new IOException(FILE + ":" + line + ": " + cause + " Export the FMU again.", malformed);
    }
    return open.peek().children.get(0);
  }

  /** The children of all children with a tag. */
  List<DescriptionElement> within(String childTag) {
    return all(childTag).stream().flatMap(child -> child.children.stream()).toList();
  }

  List<DescriptionElement> all(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  boolean has(String name) {
    return attributes.containsKey(name);
  }

  String text(String name, String byDefault) {
    return attributes.getOrDefault(name, byDefault);
  }

  String required(String name) throws IOException {
    if (!has(name)) {
      throw fault("<" + tag + "> has no " + name);
    }
    return attributes.get(name);
  }

  boolean flag(String name) {
    return List.of("true", "1").contains(text(name, "").strip());
  }

  double number(String name, double byDefault) throws IOException {
    return has(name) ? parse(name, attributes.get(name)) : byDefault;
  }

  long whole(String name) throws IOException {
    double value = parse(name, required(name));
    if (!(value >= 0 && value < 0x1p32 && value == Math.rint(value))) {
      throw fault("The " + name + " is no whole number of 32 bits");
    }
    return (long) value;
  }

  double parse(String name, String text) throws IOException {
    String plain = text.strip().replaceFirst("(?i)inf$", "Infinity").replaceFirst("(?i)nan", "NaN");
    try {
      return plain.equals("true") ? 1 : plain.equals("false") ? 0 : Double.parseDouble(plain);
    } catch (NumberFormatException notANumber) {
      throw fault("The " + name + " " + Words.quote(text) + " is no number");
    }
  }

  IOException fault(String cause) {
    return new IOException(FILE + ":" + line + ": " + cause + ". Export the FMU again.");
  }

  private static DescriptionElement at(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return new DescriptionElement(
        xml.getLocalName(), xml.getLocation().getLineNumber(), attributes, new ArrayList<>(1));
  }
}
