package org.tubeworks.model.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a file says about an element beyond the model: positions, the order of attributes, comments.
 * It rides on the element as an adapter, so it survives a removal that is undone.
 */
final class SourceLayout extends AdapterImpl implements Source {
  Position tag = Position.UNKNOWN;

  /** In the order of the file. */
  Map<EStructuralFeature, Position> attributes = new LinkedHashMap<>();

  /** Attributes that other XML tools add to the root, such as xmi:version. */
  Map<String, String> foreignAttributes = Map.of();

  Remarks remarks = new Remarks();
  String lineEnd = "\n";
  boolean encodingAssumed;

  /** The layout of an element, or an empty one. */
  public static SourceLayout of(EObject element) {
    for (Adapter adapter : element.eAdapters()) {
      if (adapter instanceof SourceLayout layout) {
        return layout;
      }
    }
    return new SourceLayout();
  }

  /** Gives a copy of an element the layout of its original. */
  public static void copy(EObject original, EObject copy) {
    SourceLayout from = of(original);
    SourceLayout to = new SourceLayout();
    to.tag = from.tag;
    to.attributes = from.attributes;
    to.foreignAttributes = from.foreignAttributes;
    to.remarks = from.remarks;
    to.lineEnd = from.lineEnd;
    to.encodingAssumed = from.encodingAssumed;
    copy.eAdapters().add(to);
  }

  @Override
  public Position position() {
    return tag;
  }

  @Override
  public Position position(EStructuralFeature feature) {
    return attributes.getOrDefault(feature, tag);
  }

  @Override
  public boolean encodingAssumed() {
    return encodingAssumed;
  }
}
