package org.tubeworks.exchange.internal;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tubeworks.exchange.internal.CsvSplitter.Row;
import org.tubeworks.exchange.values.CsvOptions.Decimal;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;

/** The visible sheets of an .xlsx workbook (ECMA-376), as rows of text. */
final class Workbook {
  private static final String MAIN = "xl/workbook.xml";
  private static final int LETTERS = 26;
  private static final int MAX_COLUMNS = 16384;

  private interface Visitor {
    void start(String element, XMLStreamReader xml) throws XMLStreamException, ExchangeException;
  }

  private final Path file;
  private final Decimal decimal;
  private final UnpackBudget budget;
  private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> sharedTexts = new ArrayList<>();
  private final SheetFormats formats = new SheetFormats();
  private final Map<String, List<Row>> sheets = new LinkedHashMap<>();

  Workbook(Path file, Map<String, byte[]> parts, Decimal decimal) throws ExchangeException {
    this.decimal = decimal;
    this.file = file;
    this.parts.putAll(parts);
    budget = new UnpackBudget(file);
    try {
      Map<String, String> targets = new HashMap<>();
      visit("xl/_rels/workbook.xml.rels", (element, xml) -> readRelation(element, xml, targets));
      visit(
          MAIN,
          (element, xml) -> {
            if (element.equals("workbookPr") && attribute(xml, "date1904").matches("1|true")) {
              formats.countFrom1904();
            } else if (element.equals("sheet") && attribute(xml, "state").matches("|visible")) {
              sheets.put(attribute(xml, "name"), rows(targets.get(attribute(xml, "id"))));
            }
          });
    } catch (XMLStreamException | RuntimeException e) {
      throw new ExchangeException(file, "The workbook is damaged. Open it, and save it again.");
    }
    sheets.values().removeIf(List::isEmpty);
  }

  static boolean isOne(Map<String, byte[]> parts) {
    return parts.keySet().stream().anyMatch(MAIN::equalsIgnoreCase);
  }

  /** The sheets that hold numbers. */
  Map<String, Table> tables() throws ExchangeException {
    Map<String, Table> tables = new LinkedHashMap<>();
    for (String sheet : sheets.keySet()) {
      if (DataBlock.hasData(sheets.get(sheet))) {
        tables.put(sheet, table(sheet));
      }
    }
    if (tables.isEmpty()) {
      throw new ExchangeException(file, "No visible sheet holds numbers. Choose another file.");
    }
    return tables;
  }

  /** A matrix or a list of names for each sheet. A lone sheet goes by the file's name. */
  Map<String, Variable> variables(String stem) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (String sheet : sheets.keySet()) {
      boolean lone = sheets.size() == 1 && Role.suggestedBy(sheet).isEmpty();
      variables.put(lone ? stem : sheet, variable(sheet));
    }
    return variables;
  }

  private Variable variable(String sheet) {
    if (!DataBlock.hasData(sheets.get(sheet))) {
      return new Variable.Texts(
          sheets.get(sheet).stream()
              .flatMap(row -> row.cells().stream().filter(cell -> !cell.isEmpty()))
              .toList());
    }
    try {
      return CsvMatrix.numbers(table(sheet), null);
    } catch (ExchangeException e) {
      return new Variable.Unusable("a sheet that is not one matrix", e.getMessage());
    }
  }

  private DataBlock table(String sheet) {
    return DataBlock.ofCells(
        sheets.get(sheet),
        (row, column) -> file + ", sheet " + sheet + ", cell " + letters(column) + row,
        decimal);
  }

  private void readRelation(String element, XMLStreamReader xml, Map<String, String> targets)
      throws XMLStreamException, ExchangeException {
    if (!element.equals("Relationship")) {
      return;
    }
    String target = attribute(xml, "Target");
    String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    targets.put(attribute(xml, "Id"), part);
    if (attribute(xml, "Type").endsWith("/styles")) {
      visit(part, formats::read);
    } else if (attribute(xml, "Type").endsWith("/sharedStrings")) {
      visit(
          part,
          (name, item) -> {
            if (name.equals("si")) {
              sharedTexts.add(content(item).getOrDefault("t", ""));
            }
          });
    }
  }

  private List<Row> rows(String part) throws XMLStreamException, ExchangeException {
    List<Row> rows = new ArrayList<>();
    visit(
        part,
        (element, xml) -> {
          if (element.equals("row")) {
            String number = attribute(xml, "r");
            int next = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            rows.add(
                new Row(number.isEmpty() ? next : Integer.parseInt(number), new ArrayList<>()));
          } else if (element.equals("c")) {
            addCell(xml, rows.get(rows.size() - 1));
          }
        });
    rows.removeIf(row -> CsvSplitter.trimmed(row.cells()).isEmpty());
    return rows;
  }

  private void addCell(XMLStreamReader xml, Row line) throws XMLStreamException, ExchangeException {
    List<String> row = line.cells();
    int column = Objects.checkIndex(Math.max(row.size(), column(attribute(xml, "r"))), MAX_COLUMNS);
    budget.spend((long) Long.BYTES * (column + 1 - row.size()));
    while (row.size() < column) {
      row.add("");
    }
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    Map<String, String> content = content(xml);
    String value = content.getOrDefault("v", content.getOrDefault("t", "")).strip();
    if (value.isEmpty()) {
      // A formula that was never worked out is not an empty cell.
      row.add(content.containsKey("f") && !type.equals("str") ? "=" + content.get("f") : "");
    } else if (type.equals("s")) {
      row.add(sharedTexts.get(Integer.parseInt(value)).strip());
    } else if (type.isEmpty() || type.equals("n")) {
      line.stored().set(column);
      row.add(formats.text(Double.parseDouble(value), style));
    } else {
      row.add(value);
    }
  }

  /** The texts inside this element by the name of their own, without phonetic readings. */
  private static Map<String, String> content(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> content = new HashMap<>();
    String outer = xml.getLocalName();
    boolean phonetic = false;
    for (xml.next(); !(xml.isEndElement() && xml.getLocalName().equals(outer)); xml.next()) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement()
          && !phonetic
          && List.of("v", "t", "f").contains(xml.getLocalName())) {
        content.merge(xml.getLocalName(), xml.getElementText(), String::concat);
      }
    }
    return content;
  }

  private void visit(String part, Visitor visitor) throws XMLStreamException, ExchangeException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(parts.get(part)));
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT) {
        visitor.start(xml.getLocalName(), xml);
      }
    }
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  /** The index of the column in an address such as AB7; -1 if there is none. */
  private static int column(String address) {
    return address.chars().filter(Character::isLetter).reduce(0, (n, c) -> LETTERS * n + c % 32)
        - 1;
  }

  private static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }
}
