package org.hinfmin.model.emf.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.model.FeedbackLoop;
import org.hinfmin.model.emf.ConstraintSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.HinfFactory;
import org.hinfmin.model.emf.ModelSpec;

/** Relates goals, constraints and a loop to their places in the model file. */
public final class DesignText {
  static final String GOALS = "goals";
  static final String CONSTRAINTS = "constraints";

  private DesignText() {}

  static void read(YamlText yaml, ModelSpec model) {
    for (String name : yaml.keys(GOALS)) {
      GoalSpec goal = HinfFactory.eINSTANCE.createGoalSpec();
      goal.setName(name);
      model.getGoals().add(goal);
      readEntries(yaml, goal);
    }
    for (String inequality : yaml.items(CONSTRAINTS)) {
      ConstraintSpec constraint = HinfFactory.eINSTANCE.createConstraintSpec();
      constraint.setInequality(inequality);
      model.getConstraints().add(constraint);
    }
    if (model.getKind().equals(FeedbackLoop.SECTION)) {
      model.setLoop(HinfFactory.eINSTANCE.createLoopSpec());
      readEntries(yaml, model.getLoop());
    }
  }

  private static void readEntries(YamlText yaml, Element element) {
    element
        .eClass()
        .getEAttributes()
        .forEach(each -> element.eSet(each, yaml.value(path(element, each))));
  }

  /** The keys that lead to an attribute of a goal or a loop. */
  static String[] path(Element element, EAttribute attribute) {
    if (element instanceof GoalSpec goal) {
      return new String[] {GOALS, goal.getName(), AttachmentText.key(attribute)};
    }
    return signal(attribute)
        .map(name -> new String[] {FeedbackLoop.SECTION, "weights", name})
        .orElse(new String[] {FeedbackLoop.SECTION, attribute.getName()});
  }

  /** The signal that an attribute of a loop weighs. */
  public static Optional<String> signal(EAttribute attribute) {
    return FeedbackLoop.SIGNALS.stream()
        .filter(name -> attribute.getName().equals("weight" + name))
        .findFirst();
  }

  /**
   * Changes the list item by item, so that its comments stay.
   *
   * @param before the constraints as the text has them
   */
  static void writeConstraints(
      YamlText yaml, List<ConstraintSpec> before, List<ConstraintSpec> after) {
    for (int k = before.size() - 1; k >= 0; k--) {
      if (!after.contains(before.get(k))) {
        yaml.removeItem(CONSTRAINTS, k);
      } else if (!before.get(k).getInequality().equals(yaml.items(CONSTRAINTS).get(k))) {
        yaml.setItem(CONSTRAINTS, k, SpecWriter.scalar(before.get(k).getInequality(), true));
      }
    }
    after.stream()
        .filter(each -> !before.contains(each))
        .forEach(each -> yaml.addItem(CONSTRAINTS, SpecWriter.scalar(each.getInequality(), true)));
  }
}
