package org.tubeworks.model.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.StudyFormatException.Problem;
import org.tubeworks.model.text.Words;

/** Builds the model from text, guided by the metamodel, and collects what does not fit it. */
final class StudyReader {
  private static final int MAX_PROBLEMS = 25;
  private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[\\s\\S]*?\\?>");
  private static final Pattern FOREIGN =
      Pattern.compile("xmlns(:.*)?|xmi:version|xsi:schemaLocation");

  /** A coupling's end, which can be resolved only once every subsystem is known. */
  private record Link(EObject owner, EStructuralFeature feature, XmlElement.Attribute attribute) {}

  private final List<Problem> problems = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final String prefix;

  private StudyReader(String prefix) {
    this.prefix = prefix;
  }

  /** Reads a study from decoded text. */
  public static Study read(String text, boolean encodingAssumed) throws StudyFormatException {
    String xml = withoutDeclaration(text.replace("\r\n", "\n").replace('\r', '\n'));
    if (xml.isBlank()) {
      throw new StudyFormatException(
          new Position(1, 1), "The file is empty.", "Start from one of the example studies.");
    }
    XmlCheck.check(xml);
    XmlElement root = XmlScanner.scan(xml);
    StudyReader reader = new StudyReader(root.name().substring(0, root.name().indexOf(':') + 1));
    Study study = StudyFactory.eINSTANCE.createStudy();
    reader.fill(study, root);
    reader.resolveLinks(study);
    if (!reader.problems.isEmpty()) {
      reader.problems.sort(
          Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column));
      throw new StudyFormatException(reader.problems);
    }
    SourceLayout.of(study).lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    SourceLayout.of(study).encodingAssumed = encodingAssumed;
    return study;
  }

  /** Blanks the declaration in place: the text is decoded, and blank lines may precede it. */
  private static String withoutDeclaration(String text) {
    String xml = text.startsWith("\ufeff") ? text.substring(1) : text;
    Matcher declaration = DECLARATION.matcher(xml);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\\n]", " ") + xml.substring(declaration.end())
        : xml;
  }

  private void fill(EObject object, XmlElement element) {
    SourceLayout layout = new SourceLayout();
    layout.tag = element.position();
    layout.remarks = element.remarks();
    object.eAdapters().add(layout);
    for (XmlElement.Attribute attribute : element.attributes()) {
      if (object instanceof Study && FOREIGN.matcher(attribute.name()).matches()) {
        keepForeign(layout, attribute);
      } else {
        set(object, element, attribute);
      }
    }
    Map<EReference, List<EObject>> lists = new LinkedHashMap<>();
    for (XmlElement child : element.children()) {
      add(object, element, child, lists);
    }
    lists.forEach(object::eSet);
  }

  private static void keepForeign(SourceLayout layout, XmlElement.Attribute attribute) {
    if (!attribute.name().equals("xmlns:tw") && !attribute.value().equals(StudyPackage.eNS_URI)) {
      layout.foreignAttributes = new LinkedHashMap<>(layout.foreignAttributes);
      layout.foreignAttributes.put(attribute.name(), attribute.value());
    }
  }

  private void set(EObject object, XmlElement element, XmlElement.Attribute attribute) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(attribute.name());
    if (feature == null
        || feature.isDerived()
        || (feature instanceof EReference link && link.isContainment())) {
      report(
          attribute.position(),
          "<" + element.name() + "> has no attribute " + Words.quote(attribute.name()) + ".",
          attribute.name(),
          names(Features.attributes(object.eClass())));
      return;
    }
    SourceLayout.of(object).attributes.put(feature, attribute.position());
    if (feature instanceof EReference) {
      links.add(new Link(object, feature, attribute));
    } else {
      object.eSet(feature, attribute.value());
    }
  }

  private void add(
      EObject parent,
      XmlElement parentElement,
      XmlElement element,
      Map<EReference, List<EObject>> lists) {
    String name = element.name().substring(element.name().startsWith(prefix) ? prefix.length() : 0);
    List<EReference> allowed = parent.eClass().getEAllContainments();
    int index = names(allowed).indexOf(name);
    if (index < 0) {
      report(
          element.position(),
          "<" + parentElement.name() + "> has no element " + Words.quote(name) + ".",
          name,
          names(allowed));
      return;
    }
    EReference feature = allowed.get(index);
    EObject child = EcoreUtil.create(feature.getEReferenceType());
    if (feature.isMany()) {
      lists.computeIfAbsent(feature, list -> new ArrayList<>()).add(child);
    } else if (!parent.eIsSet(feature)) {
      parent.eSet(feature, child);
    } else if (problems.size() < MAX_PROBLEMS) {
      problems.add(
          new Problem(element.position(), "This is a second <" + name + ">.", "Keep only one."));
    }
    fill(child, element);
  }

  private void resolveLinks(Study study) {
    Map<String, Subsystem> byName = new LinkedHashMap<>();
    for (Subsystem subsystem : study.getSubsystems()) {
      if (subsystem.getName() != null) {
        byName.putIfAbsent(subsystem.getName().strip(), subsystem);
      }
    }
    for (Link link : links) {
      String name = link.attribute().value().strip();
      if (byName.containsKey(name)) {
        link.owner().eSet(link.feature(), byName.get(name));
      } else {
        report(
            link.attribute().position(),
            "There is no subsystem " + Words.quote(name) + ".",
            name,
            byName.keySet());
      }
    }
  }

  private void report(Position position, String fault, String word, Collection<String> known) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(new Problem(position, fault, Words.suggest(word, known)));
    }
  }

  private static List<String> names(List<? extends EStructuralFeature> features) {
    return features.stream().map(Features::xmlName).toList();
  }
}
