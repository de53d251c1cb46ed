package org.hinfmin.sirius.properties;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.ModelSpec;
import org.hinfmin.model.emf.NamedElement;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.DesignEdits;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.edit.Labels;
import org.hinfmin.model.emf.text.Expressions;
import org.hinfmin.sirius.services.EditServices;
import org.hinfmin.sirius.services.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * An object's label, icon and properties. EMF's generic item would set names and references
 * directly, and so leave the equations behind.
 */
final class SpecItem extends ReflectiveItemProvider {
  private static final Map<EClass, String> ICONS =
      Map.of(
          HinfPackage.Literals.PARAMETER_SPEC,
          "parameter",
          HinfPackage.Literals.MATRIX_SPEC,
          "matrix",
          HinfPackage.Literals.TERM_SPEC,
          "term",
          HinfPackage.Literals.ATTACHMENT_SPEC,
          "attachment",
          HinfPackage.Literals.GOAL_SPEC,
          "goal",
          HinfPackage.Literals.CONSTRAINT_SPEC,
          "constraint");

  private static final Pattern NAME_KEY = Pattern.compile("_UI_(?:.*_)?([^_]+)_(?:type|feature)");

  private final EditServices edits;

  SpecItem(AdapterFactory factory, Surroundings surroundings) {
    super(factory);
    edits = new EditServices(surroundings);
  }

  /** Without sizes, so that expanding a tree reads no data file. */
  @Override
  public String getText(Object object) {
    if (object instanceof TermSpec term) {
      return Expressions.times(term.getCoefficient(), term.getFactor());
    }
    if (object instanceof ModelSpec model) {
      return model.getName().isEmpty() ? model.getKind() : model.getName();
    }
    return object instanceof NamedElement named
        ? named.getName()
        : DesignEdits.covers((EObject) object) ? Labels.of((Element) object) : "controller";
  }

  /** Validating a diagram asks for the name of every class and feature, and fails without them. */
  @Override
  public String getString(String key, boolean translate) {
    Matcher name = NAME_KEY.matcher(key);
    return name.matches() ? name.group(1) : super.getString(key, translate);
  }

  @Override
  public Object getImage(Object object) {
    return URI.createURI(
        "platform:/plugin/org.hinfmin.ui/icons/"
            + ICONS.getOrDefault(((EObject) object).eClass(), "model")
            + ".svg");
  }

  @Override
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
    var owner = (EObject) object;
    return Edits.attributes(owner).stream()
        .<IItemPropertyDescriptor>map(
            attribute -> new Property(attribute, Edits.isEditable(owner, attribute)))
        .toList();
  }

  private final class Property extends ItemPropertyDescriptor {
    Property(EAttribute attribute, boolean editable) {
      super(SpecItem.this.adapterFactory, Edits.title(attribute), "", attribute, editable);
    }

    @Override
    public boolean isPropertySet(Object object) {
      return false;
    }

    @Override
    public void resetPropertyValue(Object object) {
      setPropertyValue(object, ((EAttribute) feature).getDefaultValue());
    }

    @Override
    public void setPropertyValue(Object object, @Nullable Object value) {
      var owner = (EObject) object;
      getEditingDomain(owner)
          .getCommandStack()
          .execute(
              new ChangeCommand(EcoreUtil.getRootContainer(owner)) {
                @Override
                protected void doExecute() {
                  edits.assign(owner, (EAttribute) feature, Objects.toString(value, ""));
                }
              });
    }
  }
}
