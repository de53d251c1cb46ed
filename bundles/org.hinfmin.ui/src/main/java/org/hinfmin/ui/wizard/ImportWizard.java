package org.hinfmin.ui.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.hinfmin.api.InputException;
import org.hinfmin.model.MatrixReference;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.ui.document.ModelDocument;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/** Copies data files into a project, and writes a model for them or adds them to one. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private final ImportPage page;

  public ImportWizard() {
    this(Workspace.currentModel(Parts.page()), List.of());
  }

  /** Begins with a model and files chosen. */
  public ImportWizard(Optional<IFile> model, List<Path> files) {
    page = new ImportPage(model, files);
    setWindowTitle("Import Matrices");
    addPage(page);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // The constructor has already looked at what the user is working on.
  }

  @Override
  public boolean performFinish() {
    ImportPage.Order order = page.order();
    var model = new AtomicReference<IFile>();
    var places = new HashMap<Path, String>();
    boolean copied =
        Wizards.finish(
            page,
            () -> {
              IFile file = order.target().model(order.source().stem());
              model.set(file);
              for (Path data :
                  order.matrices().stream().map(ImportSource.Choice::file).distinct().toList()) {
                places.put(
                    data,
                    new MatrixReference(copyInto(file, data), "").textFrom(Workspace.path(file)));
              }
              file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
            });
    return copied
        && complete(
            Objects.requireNonNull(model.get()),
            order,
            file -> Objects.requireNonNull(places.get(file)));
  }

  private boolean complete(IFile model, ImportPage.Order order, Function<Path, String> places) {
    try {
      ModelDocument.change(model, text -> imported(text, order, places));
      Parts.open(model);
      Wizards.reveal(model);
      return true;
    } catch (InputException e) {
      page.setErrorMessage(
          model.getName() + " cannot take the matrices (" + e.getMessage() + "). Mend it first.");
      return false;
    }
  }

  private static String imported(
      String text, ImportPage.Order order, Function<Path, String> places) {
    HinfResource resource =
        HinfResource.of(order.withEquations() ? order.source().draft().text(places) : text);
    var edits = new Edits(resource.model());
    order.matrices().stream()
        .filter(choice -> !(order.withEquations() && choice.used()))
        .forEach(
            choice ->
                edits.addMatrix(
                    choice.name(), order.source().entry(choice, places.apply(choice.file()))));
    return resource.commit();
  }

  /**
   * A file of the project stays where it is, and no other file is replaced. Its numbering goes with
   * it.
   */
  private static Path copyInto(IFile model, Path file) throws IOException {
    if (file.toAbsolutePath().startsWith(Workspace.path(model.getProject()))) {
      return file.toAbsolutePath();
    }
    Path folder = Files.createDirectories(Workspace.path(model).resolveSibling("data"));
    ModelLoader loader = Services.loader(any -> Map.of());
    var group = new ArrayList<>(List.of(file));
    group.addAll(loader.companions(file));
    List<Path> targets = targets(group, folder, "");
    for (int copy = 2; !hasRoom(group, targets, loader); copy++) {
      targets = targets(group, folder, copy + "-");
    }
    for (int i = 0; i < group.size(); i++) {
      Path target = targets.get(i);
      if (!Files.exists(target)) {
        Path draft =
            Files.copy(
                group.get(i),
                folder.resolve("." + target.getFileName() + ".part"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    return targets.get(0);
  }

  private static List<Path> targets(List<Path> group, Path folder, String prefix) {
    return group.stream()
        .map(file -> folder.resolve(prefix + String.valueOf(file.getFileName()).replace('#', '_')))
        .toList();
  }

  /** Another job's numbering must not come to lie beside this matrix either. */
  private static boolean hasRoom(List<Path> group, List<Path> targets, ModelLoader loader)
      throws IOException {
    for (int i = 0; i < group.size(); i++) {
      if (Files.exists(targets.get(i)) && Files.mismatch(group.get(i), targets.get(i)) >= 0) {
        return false;
      }
    }
    return targets.containsAll(loader.companions(targets.get(0)));
  }
}
