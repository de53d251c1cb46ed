package org.hinfmin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.hinfmin.ui.editor.canvas.DiagramCanvas;
import org.junit.jupiter.api.Test;

/** What helps the user along: completion, the manual, and a diagram that stays in view. */
class AssistanceTest extends Scenario {
  @Test
  void theSourceCompletesKeysAndNames() throws Exception {
    projectWith("completion", SMALL.replace("k:", "stiff:").replace("P * k", "P * stiff"));
    appendToSource("constr");
    User.key("ctrl+space");
    User.type("[sti");
    User.key("ctrl+space");
    User.type(" <= 2]");
    assertTrue(text().endsWith("constraints: [stiff <= 2]"), text());
  }

  @Test
  void theManualOpensAndGoesFromPageToPage() {
    User.awaitMainWindow();
    User.key("alt+h");
    User.key("m");
    User.see("From matrices to a result");
    Table pages =
        User.all(Table.class).stream()
            .filter(table -> User.ask(table::getColumnCount) == 0)
            .findFirst()
            .orElseThrow();
    User.ask(pages::setFocus);
    User.key("Home");
    User.see("greedy subspace interpolation");
  }

  @Test
  void aDiagramOpensFittedKeepsItsZoomAndShowsNewNodes() throws Exception {
    IFile model =
        newProject(
            "fitted",
            "Example 'rod': feedback that holds an unstable heated rod, as a plant and a"
                + " controller");
    node("controller");
    DiagramCanvas canvas = User.ask(() -> canvas().orElseThrow());
    Rectangle view = User.placeOf(canvas.control());
    User.ask(canvas::screenBounds)
        .forEach((key, box) -> assertEquals(box, box.intersection(view), key));
    User.click(node("controller"));
    User.type("+++");
    double chosen = zoom();
    User.key("p");
    User.enter("fresh = [0, 1]");
    Rectangle fresh = node("parameters.fresh");
    assertEquals(fresh, fresh.intersection(view));
    closeEverything();
    open(model);
    node("controller");
    assertEquals(chosen, zoom());
  }
}
