package org.hinfmin.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.ui.editor.canvas.Commands;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.shared.Parts;

/** A node's attributes in the Properties view; without a node, those of the model. */
record ElementProperties(
    String key, EObject object, Diagram diagram, Commands commands, Findings findings)
    implements IPropertySource {

  @Override
  public Object getEditableValue() {
    return this;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    var descriptors = new ArrayList<IPropertyDescriptor>();
    for (EAttribute attribute : Edits.attributes(object)) {
      String label = Edits.title(attribute);
      descriptors.add(
          !Edits.isEditable(object, attribute)
              ? new PropertyDescriptor(attribute, label)
              : new TextPropertyDescriptor(attribute, label) {
                @Override
                public CellEditor createPropertyEditor(Composite parent) {
                  return new PropertyField(parent, diagram, text -> set(attribute, text));
                }
              });
    }
    facts().keySet().forEach(label -> descriptors.add(new PropertyDescriptor(label, label)));
    return descriptors.toArray(new IPropertyDescriptor[0]);
  }

  /** What can be read but not set. */
  private Map<String, String> facts() {
    var facts = new LinkedHashMap<String, String>();
    if (object instanceof MatrixSpec matrix) {
      findings
          .checks()
          .outlineOf(matrix)
          .ifPresent(
              outline -> {
                facts.put("Size", outline.shape().toString());
                facts.put("Entries", outline.complex() ? "complex" : "real");
              });
      findings
          .facts(matrix)
          .ifPresent(found -> facts.put("Nonzeros", String.valueOf(found.nonzeros())));
    } else if (object instanceof SlotSpec slot
        && slot.eResource() instanceof HinfResource resource) {
      facts.put("Equation", resource.equation(slot));
    }
    return facts;
  }

  @Override
  public Object getPropertyValue(Object id) {
    return id instanceof EAttribute attribute
        ? object.eGet(attribute)
        : facts().getOrDefault(String.valueOf(id), "");
  }

  @Override
  public boolean isPropertySet(Object id) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object id) {
    // No property is ever reported as set, so none is reset.
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    boolean unused = set((EAttribute) id, String.valueOf(value));
  }

  /** The diagram's own line for refusals may be hidden behind the source. */
  private boolean set(EAttribute attribute, String text) {
    try {
      commands.edit(
          key,
          (edits, current) ->
              Optional.of(current)
                  .filter(object.eClass()::isInstance)
                  .ifPresent(same -> edits.set(same, attribute, text)));
      return true;
    } catch (InputException e) {
      Parts.report(e.at(Edits.title(attribute)));
      return false;
    }
  }
}
