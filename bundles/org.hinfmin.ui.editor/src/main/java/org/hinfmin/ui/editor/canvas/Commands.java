package org.hinfmin.ui.editor.canvas;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixText;
import org.hinfmin.model.emf.AttachmentSpec;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.GoalSpec;
import org.hinfmin.model.emf.LoopSpec;
import org.hinfmin.model.emf.MatrixSpec;
import org.hinfmin.model.emf.SlotSpec;
import org.hinfmin.model.emf.TermSpec;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.figure.AutoLayout;
import org.hinfmin.ui.editor.figure.NodeFigure;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.viewer.MatrixViewer;
import org.hinfmin.ui.wizard.ImportWizard;
import org.hinfmin.ui.wizard.Wizards;

/** The edits that the mouse, the keyboard and the menus share. Each is one step of the history. */
public final class Commands {
  private static final int EDGE = 10;

  private final DiagramCanvas canvas;
  private final Diagram diagram;

  Commands(DiagramCanvas canvas) {
    this.canvas = canvas;
    diagram = canvas.diagram();
  }

  static Point shifted(Point place, int x, int y) {
    return new Point(Math.max(EDGE, place.x + x), Math.max(EDGE, place.y + y));
  }

  /**
   * Adds a node, at a free place in view if none is given, and begins editing it unless it is a
   * term.
   */
  void create(Tool tool, Optional<Point> place) {
    boolean created =
        attempt(
            (edits, positions) -> {
              Element element =
                  switch (tool) {
                    case PARAMETER -> edits.addParameter();
                    case MATRIX -> edits.addMatrix("M", "[[1]]");
                    case PORT -> edits.addPort();
                    case ATTACHMENT -> edits.addAttachment();
                    case GOAL -> edits.addGoal();
                    case CONSTRAINT -> edits.addConstraint();
                    default -> edits.addTerm();
                  };
              positions.put(
                  element,
                  place
                      .map(point -> shifted(point, -5 * EDGE, -2 * EDGE))
                      .orElseGet(() -> canvas.freePlace(element)));
              return List.of(element);
            });
    canvas.revealSelection();
    if (created && (tool == Tool.ATTACHMENT || tool == Tool.GOAL)) {
      // A dialog must not open while the mouse is still down.
      Parts.later(
          canvas.control(),
          () ->
              canvas
                  .focused()
                  .filter(node -> !(tool == Tool.GOAL ? editEntries(node) : editAttachment(node)))
                  .ifPresent(cancelled -> diagram.undo()));
    } else if (created && tool != Tool.TERM) {
      editInPlace();
    }
  }

  void move(int x, int y) {
    List<Element> selected = diagram.selected();
    attempt(
        (edits, positions) -> {
          selected.forEach(
              element ->
                  positions.computeIfPresent(element, (moved, place) -> shifted(place, x, y)));
          return selected;
        });
  }

  void connect(String fromKey, String toKey) {
    attempt(
        (edits, positions) -> {
          Element from = diagram.element(fromKey).orElseThrow();
          Element to = diagram.element(toKey).orElseThrow();
          Optional<String> refusal = canvas.findings().checks().refusal(from, to);
          if (refusal.isPresent()) {
            throw new InputException(refusal.get());
          }
          return List.of(edits.connect(from, to));
        });
  }

  /** Connects the two selected nodes, in whichever direction they allow. */
  void connectSelected() {
    List<String> keys =
        diagram.selected().stream()
            .sorted(
                Comparator.comparingInt(
                    element ->
                        element instanceof SlotSpec
                            ? 2
                            : element instanceof TermSpec || element instanceof AttachmentSpec
                                ? 1
                                : 0))
            .map(diagram.keys()::get)
            .toList();
    if (keys.size() == 2) {
      connect(keys.get(0), keys.get(1));
    } else {
      canvas.say("Select two nodes to connect them.", true);
    }
  }

  public void delete() {
    new Deletion(canvas).run();
  }

  public void copy() {
    Clipboard.copy(canvas);
  }

  /** Nothing takes a parameter's place, since pasting it back mends what mentions it. */
  public void cut() {
    copy();
    attempt(
        (edits, positions) -> {
          diagram.selected().forEach(edits::delete);
          return List.of();
        });
  }

  public void paste() {
    Clipboard.paste(canvas);
  }

  /** The selected matrix, if it is in a file. */
  Optional<MatrixSpec> viewable() {
    return canvas
        .focused()
        .map(NodeFigure::element)
        .filter(MatrixSpec.class::isInstance)
        .map(MatrixSpec.class::cast)
        .filter(matrix -> MatrixText.isInFile(matrix.getSource()));
  }

  void viewMatrix() {
    viewable()
        .ifPresent(
            matrix -> MatrixViewer.open(diagram.file(), matrix.getName(), matrix.getSource()));
  }

  public void selectAll() {
    diagram.select(diagram.keys().values());
  }

  void layOut() {
    List<Element> selected = diagram.selected();
    attempt(
        (edits, positions) -> {
          AutoLayout.of(canvas.scene())
              .forEach((node, place) -> positions.put(node.element(), place));
          return selected;
        });
    canvas.viewport().fit();
  }

  static boolean isEditable(Element element) {
    return !(element instanceof SlotSpec) || Edits.holdsDampingRatio(element);
  }

  void editInPlace() {
    canvas
        .focused()
        .filter(node -> isEditable(node.element()))
        .ifPresent(
            node -> {
              if (node.element() instanceof ControllerSpec controller
                  && controller.getPid().isEmpty()) {
                editController(node.key(), controller);
              } else if (node.element() instanceof AttachmentSpec) {
                editAttachment(node);
              } else if (node.element() instanceof GoalSpec || node.element() instanceof LoopSpec) {
                editEntries(node);
              } else {
                new InPlaceEditor(canvas, node);
              }
            });
  }

  /** Tells whether the user has accepted the dialog. */
  private boolean editAttachment(NodeFigure node) {
    var dialog = new AttachmentDialog(canvas.control().getShell(), (AttachmentSpec) node.element());
    return dialog.open() == Window.OK
        && change(
            node.key(),
            (edits, current) -> {
              if (current instanceof AttachmentSpec same) {
                dialog.applyTo(edits, same);
              }
            });
  }

  /** Likewise for a goal or a loop. */
  private boolean editEntries(NodeFigure node) {
    var dialog = new EntriesDialog(canvas.control().getShell(), node.element());
    return dialog.open() == Window.OK && change(node.key(), dialog::applyTo);
  }

  private void editController(String key, ControllerSpec controller) {
    var dialog =
        new ControllerDialog(canvas.control().getShell(), controller, canvas.findings().checks());
    if (dialog.open() == Window.OK) {
      change(
          key,
          (edits, current) ->
              Optional.ofNullable(edits.model().getController()).ifPresent(dialog::applyTo));
    }
  }

  /** Changes one node, or the model itself if there is no node of that key. */
  public boolean change(String key, BiConsumer<Edits, EObject> change) {
    return attempt(changing(key, change));
  }

  /** Likewise, but a refusal is thrown. */
  public void edit(String key, BiConsumer<Edits, EObject> change) {
    diagram.edit(changing(key, change));
  }

  private BiFunction<Edits, Map<Element, Point>, List<? extends Element>> changing(
      String key, BiConsumer<Edits, EObject> change) {
    return (edits, positions) -> {
      Optional<Element> element = diagram.element(key);
      change.accept(edits, element.isPresent() ? element.get() : edits.model());
      return element.stream().toList();
    };
  }

  void importFiles(List<Path> files) {
    Wizards.open(
        Parts.page().getWorkbenchWindow(), new ImportWizard(Optional.of(diagram.file()), files));
  }

  boolean attempt(BiFunction<Edits, Map<Element, Point>, List<? extends Element>> change) {
    try {
      diagram.edit(change);
      return true;
    } catch (InputException e) {
      canvas.say(String.valueOf(e.getMessage()), true);
      return false;
    }
  }
}
