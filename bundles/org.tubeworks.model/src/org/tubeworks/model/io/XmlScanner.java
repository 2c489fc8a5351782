package org.tubeworks.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.model.text.Words;

/**
 * Takes apart XML that is known to be well-formed. A conforming parser cannot serve here: it gives
 * no position for an attribute, and turns the line breaks that end a matrix's rows into spaces.
 */
final class XmlScanner {
  private static final Pattern REFERENCE = Pattern.compile("&(#x|#|)(\\w+);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;

  private XmlScanner(String text) {
    this.text = text;
  }

  /** The root element of a text whose lines end in a line feed. */
  static XmlElement scan(String text) throws StudyFormatException {
    List<XmlElement> roots = new ArrayList<>();
    List<String> below = new XmlScanner(text).content(roots);
    roots.get(0).remarks().after.addAll(below);
    return roots.get(0);
  }

  /** Reads siblings up to an end tag, and returns the remarks that follow the last of them. */
  private List<String> content(List<XmlElement> siblings) throws StudyFormatException {
    List<String> pending = new ArrayList<>();
    while (true) {
      int previousLine = line;
      skipBlanks();
      if (offset == text.length() || text.startsWith("</", offset)) {
        return pending;
      }
      if (line > previousLine + 1) {
        pending.add("");
      }
      if (text.startsWith("<!--", offset) || text.startsWith("<?", offset)) {
        boolean beside = line == previousLine && pending.isEmpty() && !siblings.isEmpty();
        String remark = text.startsWith("<?", offset) ? through("?>", 2) : through("-->", 4);
        (beside ? siblings.get(siblings.size() - 1).remarks().beside : pending).add(remark);
      } else if (text.charAt(offset) != '<' || text.startsWith("<!", offset)) {
        throw new StudyFormatException(
            position(),
            "Text between elements has no meaning: "
                + Words.quote(text.substring(offset, text.indexOf('<', offset + 1)).strip())
                + ".",
            "Put a value in an attribute, and a note between <!-- and -->.");
      } else {
        XmlElement element = element();
        element.remarks().before.addAll(pending);
        pending.clear();
        siblings.add(element);
      }
    }
  }

  private XmlElement element() throws StudyFormatException {
    Position start = position();
    offset++;
    XmlElement element =
        new XmlElement(name(), start, new ArrayList<>(), new ArrayList<>(0), new Remarks());
    skipBlanks();
    while (text.charAt(offset) != '/' && text.charAt(offset) != '>') {
      element.attributes().add(attribute());
      skipBlanks();
    }
    if (through(">", 0).equals(">")) {
      element.remarks().beforeEndTag.addAll(content(element.children()));
      through(">", 0);
    }
    return element;
  }

  private XmlElement.Attribute attribute() {
    Position start = position();
    String name = name();
    through("=", 0);
    skipBlanks();
    String quoted = through(text.substring(offset, offset + 1), 1);
    String value =
        REFERENCE.matcher(quoted.substring(1, quoted.length() - 1)).replaceAll(XmlScanner::resolve);
    return new XmlElement.Attribute(name, value, start);
  }

  private static String resolve(MatchResult reference) {
    String kind = reference.group(1);
    return Matcher.quoteReplacement(
        kind.isEmpty()
            ? ENTITIES.get(reference.group(2))
            : Character.toString(Integer.parseInt(reference.group(2), kind.equals("#") ? 10 : 16)));
  }

  private String name() {
    int start = offset;
    while (" \t\n=/>".indexOf(text.charAt(offset)) < 0) {
      offset++;
    }
    return text.substring(start, offset);
  }

  /** Consumes the text up to and including {@code end}, which is sought after {@code skip}. */
  private String through(String end, int skip) {
    int start = offset;
    int stop = text.indexOf(end, offset + skip) + end.length();
    while (offset < stop) {
      advance();
    }
    return text.substring(start, stop);
  }

  private void skipBlanks() {
    while (offset < text.length() && text.charAt(offset) <= ' ') {
      advance();
    }
  }

  private void advance() {
    if (text.charAt(offset++) == '\n') {
      line++;
      lineStart = offset;
    }
  }

  private Position position() {
    return new Position(line, offset - lineStart + 1);
  }
}
