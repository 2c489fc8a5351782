package org.tubeworks.fmu.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.fmu.archive.FmuVariable.Cell;
import org.tubeworks.fmu.archive.ModelDescription.Kind;
import org.tubeworks.fmu.archive.ModelDescription.Offer;
import org.tubeworks.model.text.Words;

/** Reads modelDescription.xml of FMI 2 and 3. */
final class DescriptionReader {
  /** Exporters write "no limit" as the largest number that they know. */
  private static final double NO_LIMIT = 1e30;

  private final DescriptionElement root;
  private final int version;
  private final Map<String, DescriptionElement> types = new HashMap<>();

  /** By what the file refers to them with: the place from 1 in FMI 2, the reference in FMI 3. */
  private final Map<Long, DescriptionElement> declarations = new LinkedHashMap<>();

  private final Map<Long, List<FmuVariable>> elements = new HashMap<>();
  private final Map<String, FmuVariable> variables = new LinkedHashMap<>();
  private final Map<String, List<FmuVariable>> arrays = new HashMap<>();
  private final Map<Cell, double[]> starts = new HashMap<>();
  private long count;

  DescriptionReader(DescriptionElement root) throws IOException {
    this.root = root;
    String stated = root.required("fmiVersion").strip();
    if (!stated.matches("[23]\\.\\d+(\\.\\d+)?")) {
      throw new IOException(
          "It follows FMI " + Words.quote(stated) + ". Export it for FMI 2.0 or 3.0.");
    }
    version = stated.charAt(0) - '0';
  }

  ModelDescription read() throws IOException {
    for (DescriptionElement type : root.within("TypeDefinitions")) {
      types.put(type.text("name", ""), typed(type));
    }
    for (DescriptionElement variable : root.within("ModelVariables")) {
      long key = version == 2 ? declarations.size() + 1 : variable.whole("valueReference");
      declarations.put(key, variable);
    }
    for (Map.Entry<Long, DescriptionElement> declaration : declarations.entrySet()) {
      Optional<ValueType> type = ValueType.of(typed(declaration.getValue()).tag(), version);
      if (type.isPresent()) {
        elements.put(declaration.getKey(), declare(declaration.getValue(), type.get()));
      }
    }
    List<FmuVariable> states = new ArrayList<>();
    List<FmuVariable> derivatives = new ArrayList<>();
    for (DescriptionElement structure : root.all("ModelStructure")) {
      for (DescriptionElement unknown :
          version == 2
              ? structure.within("Derivatives")
              : structure.all("ContinuousStateDerivative")) {
        long key = unknown.whole(version == 2 ? "index" : "valueReference");
        derivatives.addAll(floating(key, unknown));
        states.addAll(floating(typed(declarations.get(key)).whole("derivative"), unknown));
        if (states.size() != derivatives.size() || states.size() > count) {
          throw unknown.fault("The derivatives do not fit the states");
        }
      }
    }
    DescriptionElement experiment = root.all("DefaultExperiment").stream().findFirst().orElse(root);
    return new ModelDescription(
        version,
        root.required(version == 2 ? "guid" : "instantiationToken"),
        offers(),
        variables,
        arrays,
        starts,
        states,
        derivatives,
        experiment.number("startTime", 0),
        experiment.number("stepSize", Double.NaN));
  }

  private Map<Kind, Offer> offers() throws IOException {
    Map<Kind, Offer> offers = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      for (DescriptionElement offer :
          root.all(kind == Kind.CO_SIMULATION ? "CoSimulation" : "ModelExchange")) {
        String identifier = offer.required("modelIdentifier");
        if (!identifier.matches("\\w[\\w.-]*")) {
          throw offer.fault("The modelIdentifier " + Words.quote(identifier) + " is no plain name");
        }
        offers.put(
            kind,
            new Offer(
                identifier,
                offer.flag("providesDirectionalDerivative" + (version == 2 ? "" : "s")),
                offer.flag("canHandleVariableCommunicationStepSize"),
                offer.number("fixedInternalStepSize", Double.NaN)));
      }
    }
    return offers;
  }

  private List<FmuVariable> declare(DescriptionElement variable, ValueType type)
      throws IOException {
    List<String> suffixes = suffixes(variable);
    Cell cell = new Cell(type, (int) variable.whole("valueReference"), suffixes.size());
    DescriptionElement typed = typed(variable);
    DescriptionElement declared = types.getOrDefault(typed.text("declaredType", null), typed);
    String causality = variable.text("causality", "local");
    String variability =
        variable.text("variability", causality.equals("parameter") ? "fixed" : "continuous");
    boolean started = typed.has("start") || typed.all("Start").size() == 1;
    if (causality.equals("input")
        || started && !variability.equals("constant") && !causality.startsWith("structural")) {
      starts.put(cell, start(typed, cell));
    }
    double min = typed.number("min", declared.number("min", -NO_LIMIT));
    double max = typed.number("max", declared.number("max", NO_LIMIT));
    double nominal = Math.abs(typed.number("nominal", declared.number("nominal", 1)));
    List<DescriptionElement> names = new ArrayList<>(List.of(variable));
    names.addAll(variable.all("Alias"));
    List<FmuVariable> all = new ArrayList<>();
    for (DescriptionElement named : names) {
      String name = named.required("name");
      count += cell.size();
      requireRoom(count, named);
      for (int i = 0; i < cell.size(); i++) {
        all.add(
            new FmuVariable(
                name + suffixes.get(i),
                cell,
                i,
                causality,
                variability,
                typed.text("unit", declared.text("unit", "")),
                min > -NO_LIMIT ? min : Double.NEGATIVE_INFINITY,
                max < NO_LIMIT ? max : Double.POSITIVE_INFINITY,
                nominal > 0 && nominal < NO_LIMIT ? nominal : 1));
      }
      if (!variable.all("Dimension").isEmpty()) {
        arrays.put(name, List.copyOf(all.subList(all.size() - cell.size(), all.size())));
      }
    }
    all.forEach(element -> variables.put(element.name(), element));
    return all.subList(0, cell.size());
  }

  private static double[] start(DescriptionElement typed, Cell cell) throws IOException {
    double[] values = new double[cell.size()];
    String[] texts = typed.text("start", "0").strip().split("\\s+");
    for (int i = 0; i < values.length && cell.type() != ValueType.STRING; i++) {
      values[i] = typed.parse("start", texts[Math.min(i, texts.length - 1)]);
    }
    return values;
  }

  /** Such as [1,2] for each element of an array, row by row; one empty text for a scalar. */
  private List<String> suffixes(DescriptionElement variable) throws IOException {
    List<String> suffixes = List.of("");
    for (DescriptionElement dimension : variable.all("Dimension")) {
      long size =
          dimension.has("start")
              ? dimension.whole("start")
              : declarations
                  .getOrDefault(dimension.whole("valueReference"), dimension)
                  .whole("start");
      requireRoom(size * suffixes.size(), dimension);
      List<String> longer = new ArrayList<>();
      for (String suffix : suffixes) {
        for (int i = 1; i <= size; i++) {
          longer.add((suffix.isEmpty() ? "[" : suffix.replace(']', ',')) + i + "]");
        }
      }
      suffixes = longer;
    }
    return suffixes;
  }

  private static void requireRoom(long values, DescriptionElement place) throws IOException {
    if (values > DescriptionElement.MOST) {
      throw place.fault("The variables have over " + DescriptionElement.MOST + " values");
    }
  }

  private List<FmuVariable> floating(long key, DescriptionElement place) throws IOException {
    List<FmuVariable> found = elements.get(key);
    if (found == null || !found.stream().allMatch(element -> element.type().isFloating())) {
      throw place.fault("There is no real variable " + key);
    }
    return found;
  }

  /** FMI 2 keeps a variable's type and what belongs to it in a child. */
  private DescriptionElement typed(DescriptionElement element) {
    return element.children().stream()
        .filter(child -> version == 2 && ValueType.of(child.tag(), version).isPresent())
        .findFirst()
        .orElse(element);
  }
}
