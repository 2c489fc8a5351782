package org.tubeworks.model.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.Subsystem;

/** Writes the model as text: an element a line, with the comments that it was read with. */
final class StudyPrinter {
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder();

  private StudyPrinter() {}

  /** The whole text of a study file. */
  public static String print(Study study) {
    StudyPrinter printer = new StudyPrinter();
    printer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    printer.element(study, "tw:Study", "");
    return printer.out.toString().replace("\n", SourceLayout.of(study).lineEnd);
  }

  private void element(EObject object, String name, String indent) {
    SourceLayout layout = SourceLayout.of(object);
    remarks(layout.remarks.before, indent);
    out.append(indent).append('<').append(name);
    if (object instanceof Study) {
      attribute("xmlns:tw", StudyPackage.eNS_URI);
      layout.foreignAttributes.forEach(this::attribute);
    }
    for (EStructuralFeature feature : attributeOrder(object, layout)) {
      Object value = object.eGet(feature);
      attribute(feature.getName(), value instanceof Subsystem end ? end.getName() : (String) value);
    }
    if (object.eContents().isEmpty() && layout.remarks.beforeEndTag.isEmpty()) {
      out.append("/>");
    } else {
      out.append(">\n");
      for (EReference feature : object.eClass().getEAllContainments()) {
        for (EObject child : Features.children(object, feature)) {
          element(child, Features.xmlName(feature), indent + INDENT);
        }
      }
      remarks(layout.remarks.beforeEndTag, indent + INDENT);
      out.append(indent).append("</").append(name).append('>');
    }
    layout.remarks.beside.forEach(remark -> out.append(' ').append(remark));
    out.append('\n');
    remarks(layout.remarks.after, indent);
  }

  /** The order of the file, so that a diff shows only what changed; new attributes come last. */
  private static Set<EStructuralFeature> attributeOrder(EObject object, SourceLayout layout) {
    Set<EStructuralFeature> order = new LinkedHashSet<>(layout.attributes.keySet());
    order.addAll(Features.attributes(object.eClass()));
    return order;
  }

  private void remarks(List<String> remarks, String indent) {
    for (String remark : remarks) {
      out.append(remark.isEmpty() ? "" : indent).append(remark).append('\n');
    }
  }

  private void attribute(String name, String value) {
    if (value != null) {
      out.append(' ').append(name).append("=\"");
      value.codePoints().forEach(this::character);
      out.append('"');
    }
  }

  private void character(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '"' -> out.append("&quot;");
      case '\r' -> out.append("&#13;");
      case '\n', '\t' -> out.append((char) c);
      // XML 1.0 has no way to write the other control characters or half a surrogate pair.
      default -> out.appendCodePoint(isXmlCharacter(c) ? c : 0xfffd);
    }
  }

  private static boolean isXmlCharacter(int c) {
    return (c >= ' ' && c < 0xd800) || (c >= 0xe000 && c <= 0xfffd) || c >= 0x10000;
  }
}
