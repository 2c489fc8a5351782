package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Targets;
import org.tubeworks.ui.editor.internal.edit.Elements;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.edit.Sets;
import org.tubeworks.ui.editor.internal.edit.Values;
import org.tubeworks.ui.editor.internal.widgets.Hint;

/** Elements as rows, and their attributes, by name, as columns. */
abstract class AttributeCells extends ModelCells {
  private static final int LONGEST_PROFILE = 13;

  protected List<? extends EObject> elements = List.of();
  protected List<String> names = List.of();

  AttributeCells(Surface surface) {
    super(surface);
  }

  @Override
  public int rows() {
    return elements.size();
  }

  @Override
  public int columns() {
    return names.size();
  }

  @Override
  public String columnLabel(int column) {
    return Names.label(names.get(column));
  }

  @Override
  public boolean exists(int row, int column) {
    return attribute(row, column) != null;
  }

  @Override
  public String text(int row, int column) {
    return exists(row, column) ? Values.text(holder(row, column), attribute(row, column)) : "";
  }

  @Override
  public String display(int row, int column) {
    String text = text(row, column);
    boolean hasRows = text.indexOf(';') > 0 || text.indexOf('\n') > 0;
    return hasRows && text.length() > LONGEST_PROFILE && isProfile(row, column)
        ? text.split("[;\\n]", 2)[0].strip() + "; …"
        : text;
  }

  @Override
  public String placeholder(int row, int column) {
    EAttribute attribute = attribute(row, column);
    if (attribute == null) {
      return "";
    }
    EObject element = holder(row, column);
    if (isReplacedBySet(element, attribute)) {
      return "by set";
    }
    if (attribute == Literals.LIMITED_SIGNAL__SCALE) {
      double scale = surface.scaleOf((Signal) element);
      return Double.isFinite(scale) ? NumberText.brief(scale) : "auto";
    }
    String standard = Features.defaultText(element.eClass(), attribute);
    return standard.equals("the offset")
        ? TypedValues.word(element, Literals.OFFSET_SIGNAL__OFFSET)
        : standard.replaceFirst("^the ", "");
  }

  @Override
  public Hint hint(int row, int column) {
    EAttribute attribute = attribute(row, column);
    String place = Places.name(elements.get(row));
    if (attribute == null) {
      return Hint.help(place + " has no " + names.get(column) + ".");
    }
    EObject element = holder(row, column);
    String start =
        (element == elements.get(row) ? place : "The shared load's")
            + " "
            + names.get(column)
            + ": ";
    String standard = Features.defaultText(element.eClass(), attribute);
    return surface
        .problem(element, attribute)
        .or(() -> column == 0 ? surface.problem(element, null) : Optional.empty())
        .map(problem -> new Hint(problem.severity(), start + problem.text()))
        .orElseGet(
            () ->
                Hint.help(
                    start
                        + Features.help(attribute)
                        + (standard.isEmpty() ? "" : " If empty: " + standard + ".")));
  }

  @Override
  public boolean hasChoices(int row, int column) {
    EAttribute attribute = attribute(row, column);
    return attribute != null
        && (!Features.choices(attribute).isEmpty()
            || attribute.getEAttributeType() == Literals.FORECAST_TEXT
            || attribute.getEAttributeType() == Literals.PATH_TEXT
            || attribute == Literals.ASSIGNMENT__TARGET
            || (attribute == Literals.SIGNAL__NAME
                && elements.get(row).eContainmentFeature() == Literals.SUBSYSTEM__LOADS
                && !surface.study().getLoads().isEmpty()));
  }

  @Override
  public List<String> choices(int row, int column) {
    EAttribute attribute = attribute(row, column);
    Study study = surface.study();
    if (attribute == Literals.ASSIGNMENT__TARGET) {
      return Targets.all(study);
    }
    if (attribute == Literals.SIGNAL__NAME) {
      return study.getLoads().stream().map(Signal::getPath).toList();
    }
    List<String> choices = new ArrayList<>(Features.choices(attribute));
    if (attribute.getEAttributeType() == Literals.PATH_TEXT) {
      Elements.nameable(study, attribute).forEach(signal -> choices.add(signal.getPath()));
    } else if (attribute.getEAttributeType() == Literals.FORECAST_TEXT) {
      choices.add(TypedValues.HELD);
    }
    if (attribute == Literals.SIGNAL_LINK__SIGNAL) {
      choices.add(SignalPaths.HEARTBEAT);
    }
    if (!Features.defaultText(attribute).isEmpty()) {
      choices.add("");
    }
    return choices;
  }

  @Override
  public boolean isBlock(int column, String text) {
    boolean takesProfiles = IntStream.range(0, rows()).anyMatch(row -> isProfile(row, column));
    return !takesProfiles && (text.contains("\t") || text.contains("\n"));
  }

  /** Null where the element has none of that name. */
  protected EAttribute attribute(int row, int column) {
    return (EAttribute) elements.get(row).eClass().getEStructuralFeature(names.get(column));
  }

  /** The element of the row; but a load that stands for a shared one shows and edits that. */
  protected EObject holder(int row, int column) {
    EObject element = elements.get(row);
    EAttribute attribute = attribute(row, column);
    boolean isOwn = attribute == Literals.DELAYED_SIGNAL__DELAY || element.eIsSet(attribute);
    return !isOwn && element instanceof Load load && load.getShared() != null
        ? load.getShared()
        : element;
  }

  protected void set(int row, int column, String text) {
    if (exists(row, column)) {
      Values.set(holder(row, column), attribute(row, column), text);
    }
  }

  /**
   * Pasted text as rows of cells. Rows of time and value are one profile, except in the two columns
   * of a range, where they come from a spreadsheet; a vector of numbers runs down a column.
   */
  protected List<List<String>> block(int row, int column, String text) throws TextException {
    if (text.isBlank()) {
      throw new TextException("There is no text to paste.", "Copy some cells first.");
    }
    double[][] numbers = Values.matrix(text).orElse(new double[0][]);
    boolean isRange = names.get(column).matches("min|softMin") && text.contains("\t");
    if (isProfile(row, column) && !isRange && numbers.length > 1 && numbers[0].length == 2) {
      return List.of(List.of(MatrixText.print(numbers)));
    }
    boolean vector = numbers.length == 1 || (numbers.length > 1 && numbers[0].length == 1);
    if (vector && text.contains("[") && !(elements.get(row) instanceof Transfer)) {
      return Arrays.stream(numbers)
          .flatMapToDouble(Arrays::stream)
          .mapToObj(x -> List.of(NumberText.print(x)))
          .toList();
    }
    List<List<String>> block = text.lines().map(line -> List.of(line.split("\t", -1))).toList();
    if (block.stream().anyMatch(line -> column + line.size() > columns())) {
      throw new TextException(
          "The pasted rows run past the last column.",
          "Paste further to the left, or show more columns.");
    }
    return block;
  }

  protected void set(int row, int column, List<List<String>> block) {
    for (int i = 0; i < block.size(); i++) {
      for (int j = 0; j < block.get(i).size(); j++) {
        set(row + i, column + j, block.get(i).get(j).strip());
      }
    }
  }

  private boolean isProfile(int row, int column) {
    return exists(row, column) && Features.isProfile(attribute(row, column));
  }

  private static boolean isReplacedBySet(EObject signal, EAttribute attribute) {
    return signal.eContainer() instanceof Subsystem subsystem
        && Sets.ALL.stream()
            .filter(set -> Sets.kind(set).list() == signal.eContainmentFeature())
            .anyMatch(set -> subsystem.eIsSet(set) && Sets.ends(set).contains(attribute));
  }
}
