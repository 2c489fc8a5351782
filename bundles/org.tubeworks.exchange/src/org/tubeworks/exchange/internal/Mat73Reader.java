package org.tubeworks.exchange.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.ExchangeException;

/**
 * The variables of a MATLAB file of version 7.3. It is an HDF5 file whose attributes give each
 * array's class, whose sizes stand in reverse order, and whose cells refer to the group "#refs#".
 */
final class Mat73Reader {
  private static final Set<String> NUMERIC =
      Set.of(
          "double,single,logical,int8,uint8,int16,uint16,int32,uint32,int64,uint64,canonical empty"
              .split(","));

  private final UnpackBudget budget;
  private final Map<Long, Node> referenced = new HashMap<>();

  private Mat73Reader(UnpackBudget budget) {
    this.budget = budget;
  }

  static Map<String, Variable> read(Path file, byte[] bytes) throws ExchangeException {
    Mat73Reader reader = new Mat73Reader(new UnpackBudget(file));
    Map<String, Variable> variables = new LinkedHashMap<>();
    try (HdfFile content = HdfFile.fromBytes(bytes)) {
      if (content.getChildren().get("#refs#") instanceof Group targets) {
        for (Node target : targets) {
          if (!target.isLink()) {
            reader.referenced.put(target.getAddress(), target);
          }
        }
      }
      for (Node node : content) {
        if (!node.getName().startsWith("#")) {
          variables.putAll(reader.array(node, node.getName(), 0));
        }
      }
    } catch (RuntimeException e) {
      // The library reports damage through whichever exception it runs into.
      throw MatValues.damaged(file);
    }
    return variables;
  }

  private Map<String, Variable> array(Node node, String name, int depth) throws ExchangeException {
    budget.enter(depth);
    try {
      // A link may lead into another file, and MATLAB writes none.
      if (node.isLink()) {
        return Map.of(name, MatValues.UNREADABLE);
      }
      String type = String.valueOf(node.getAttribute("MATLAB_class").getData());
      if (node.getAttribute("MATLAB_empty") != null) {
        return Map.of(
            name,
            type.equals("char") || type.equals("cell")
                ? new Variable.Texts(List.of())
                : Variable.Numbers.of(new double[0][]));
      }
      return switch (type) {
        case "struct" -> struct((Group) node, name, depth);
        case "cell" -> cell(node, name, depth);
        case "char" -> Map.of(name, MatValues.texts(size(node), integers(node)));
        default ->
            Map.of(
                name, NUMERIC.contains(type) ? numbers(node, name) : MatValues.object(name, type));
      };
    } catch (RuntimeException e) {
      return Map.of(name, MatValues.UNREADABLE);
    }
  }

  private Map<String, Variable> cell(Node node, String name, int depth) throws ExchangeException {
    List<Map<String, Variable>> items = new ArrayList<>();
    for (Node item : targets(node)) {
      items.add(array(item, MatValues.cellName(name, items.size()), depth + 1));
    }
    return MatValues.cell(name, items);
  }

  private Map<String, Variable> struct(Group group, String name, int depth)
      throws ExchangeException {
    Map<String, Variable> found = new LinkedHashMap<>();
    for (Node field : group) {
      // In an array of structs, a field has no class, and refers to its value in each.
      List<Node> values =
          field.isLink() || field.getAttribute("MATLAB_class") != null
              ? List.of(field)
              : targets(field);
      for (int i = 0; i < values.size(); i++) {
        String path = MatValues.fieldName(name, i, values.size(), field.getName());
        found.putAll(array(values.get(i), path, depth + 1));
      }
    }
    return found;
  }

  private Variable numbers(Node node, String name) throws ExchangeException {
    Node data = node instanceof Group parts ? parts.getChildren().get("data") : node;
    if (data != null && ((Dataset) data).isCompound()) {
      return MatValues.COMPLEX;
    }
    double[] values = data == null ? new double[0] : doubles(data);
    if (!(node instanceof Group parts)) {
      return MatValues.dense(name, size(node), k -> values[k]);
    }
    Attribute rows = node.getAttribute("MATLAB_sparse");
    return MatValues.sparse(
        Math.toIntExact(Long.parseLong(rows.getData().toString())),
        integers(parts.getChild("jc")),
        data == null ? new int[0] : integers(parts.getChild("ir")),
        k -> values[k]);
  }

  private List<Node> targets(Node references) throws ExchangeException {
    return Arrays.stream((long[]) elements(references)).mapToObj(referenced::get).toList();
  }

  private static int[] size(Node node) {
    int[] stored = ((Dataset) node).getDimensions();
    return IntStream.range(0, Math.max(2, stored.length))
        .map(i -> i < stored.length ? stored[stored.length - 1 - i] : 1)
        .toArray();
  }

  private int[] integers(Node node) throws ExchangeException {
    return Arrays.stream(doubles(node)).mapToInt(value -> (int) value).toArray();
  }

  private double[] doubles(Node node) throws ExchangeException {
    Object elements = elements(node);
    return elements instanceof double[] ready
        ? ready
        : IntStream.range(0, Array.getLength(elements))
            .mapToDouble(k -> ((Number) Array.get(elements, k)).doubleValue())
            .toArray();
  }

  /** A flat array, of a type that is wide enough for unsigned numbers. */
  private Object elements(Node node) throws ExchangeException {
    Dataset data = (Dataset) node;
    budget.spend(Math.multiplyExact(data.getSize(), Double.BYTES));
    return data.getDataFlat();
  }
}
