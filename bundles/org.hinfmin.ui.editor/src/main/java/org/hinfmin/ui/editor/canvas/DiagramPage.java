package org.hinfmin.ui.editor.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.ui.editor.diagram.Diagram;
import org.hinfmin.ui.editor.diagram.Findings;
import org.hinfmin.ui.shared.Actions;
import org.hinfmin.ui.shared.Parts;

/** The diagram tab: the palette, the canvas with its menu, and a line for hints and refusals. */
public final class DiagramPage {
  private final Composite page;
  private final DiagramCanvas canvas;

  public DiagramPage(Composite parent, Diagram diagram, Findings findings) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    var palette = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .applyTo(palette.createControl(page));
    var status = new CLabel(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, 26).applyTo(status);
    var view = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    view.createControl(page);
    canvas =
        new DiagramCanvas(
            page,
            diagram,
            findings,
            (message, error) -> {
              status.setText(message.replace("&", "&&"));
              status.setImage(
                  error
                      ? PlatformUI.getWorkbench()
                          .getSharedImages()
                          .getImage(ISharedImages.IMG_OBJS_ERROR_TSK)
                      : null);
            });
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
    canvas.control().moveAbove(status);
    fillPalette(palette);
    fillViewBar(view);
    fillMenu();
  }

  public Control control() {
    return page;
  }

  public DiagramCanvas canvas() {
    return canvas;
  }

  private void fillPalette(ToolBarManager palette) {
    var tools = new EnumMap<Tool, IAction>(Tool.class);
    for (Tool tool : Tool.values()) {
      IAction action = Actions.of(tool.label, tool.icon, () -> canvas.choose(tool));
      action.setChecked(tool == Tool.SELECT);
      action.setToolTipText(tool.hint);
      tools.put(tool, action);
      add(palette, action);
    }
    canvas.onToolChange(
        chosen -> tools.forEach((tool, action) -> action.setChecked(tool == chosen)));
    add(palette, Actions.of("Import...", "matrix", () -> canvas.commands().importFiles(List.of())));
    palette.update(true);
  }

  private void fillViewBar(ToolBarManager view) {
    add(view, Actions.of("Lay out", canvas.commands()::layOut));
    add(view, zoom("+", "Zoom in", Viewport.STEP));
    add(view, zoom("\u2212", "Zoom out", 1 / Viewport.STEP));
    add(view, Actions.of("Fit", canvas.viewport()::fit));
    add(view, Actions.of("Export...", this::export));
    view.update(true);
  }

  private IAction zoom(String sign, String tip, double factor) {
    IAction action = Actions.of(sign, () -> canvas.viewport().zoom(factor));
    action.setToolTipText(tip);
    return action;
  }

  private static void add(ToolBarManager palette, IAction action) {
    var item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    palette.add(item);
  }

  private void fillMenu() {
    Commands commands = canvas.commands();
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          List<Element> selected = canvas.diagram().selected();
          if (selected.size() == 1 && Commands.isEditable(selected.get(0))) {
            shown.add(Actions.of("Edit\tEnter", commands::editInPlace));
          }
          commands
              .viewable()
              .ifPresent(any -> shown.add(Actions.of("View Matrix\tV", commands::viewMatrix)));
          if (selected.size() == 2) {
            shown.add(Actions.of("Connect\tC", commands::connectSelected));
          }
          if (canvas.diagram().selection().size()
              > selected.stream().filter(element -> !Edits.isDeletable(element)).count()) {
            shown.add(Actions.of("Delete\tDelete", commands::delete));
          }
          if (selected.stream().anyMatch(Edits::isDeletable)) {
            shown.add(Actions.of("Cut", commands::cut));
            shown.add(Actions.of("Copy", commands::copy));
          }
          if (!Clipboard.isEmpty()) {
            shown.add(Actions.of("Paste", commands::paste));
          }
          shown.add(new Separator());
          shown.add(
              Actions.of(
                  "Add Parameter\tP",
                  "parameter",
                  () -> commands.create(Tool.PARAMETER, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Term\tT", "term", () -> commands.create(Tool.TERM, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Small Matrix\tM",
                  "matrix",
                  () -> commands.create(Tool.MATRIX, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Port\tO", "port", () -> commands.create(Tool.PORT, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Attachment\tA",
                  "attachment",
                  () -> commands.create(Tool.ATTACHMENT, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Goal\tG", "goal", () -> commands.create(Tool.GOAL, Optional.empty())));
          shown.add(
              Actions.of(
                  "Add Constraint\tN",
                  "constraint",
                  () -> commands.create(Tool.CONSTRAINT, Optional.empty())));
          shown.add(new Separator());
          shown.add(Actions.of("Lay Out\tL", commands::layOut));
          shown.add(Actions.of("Fit\t0", canvas.viewport()::fit));
          shown.add(Actions.of("Export Image...", this::export));
        });
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
  }

  private void export() {
    Parts.export(
        page.getShell(),
        "diagram.png",
        file -> ImageExport.write(canvas.scene(), page.getDisplay(), file));
  }
}
