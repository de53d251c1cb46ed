package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.Test;

/** A model with s, i and complex data in the real editor. */
class LaplaceVariableTest extends Scenario {
  private static final String TEXT =
      """
      format: 1
      parameters:
        tau: [0.1, 1]
      matrices:
        K: [[2+0.1i]]
        one: [[1]]
      structure:
        mass: one
        stiffness: K + 0.1*exp(-tau*s)*one
        input: one
        acceleration-output: one
      """;

  @Test
  void aParameterCannotTakeTheLaplaceVariablesName() throws Exception {
    IFile model = projectWith("delay", TEXT);
    User.click(node("parameters.tau"));
    User.key("F2");
    User.enter("s");
    User.see("as the Laplace variable");
    User.key("ctrl+a");
    User.enter("lag");
    User.key("ctrl+s");
    awaitSaved();
    assertEquals(TEXT.replace("tau", "lag"), model.readString());
    model.getProject().build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(List.of(), problems(model));
  }
}
