package org.hinfmin.ui.wizard;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.emf.text.Kinds;
import org.hinfmin.ui.document.ModelDocument;
import org.hinfmin.ui.project.Nature;
import org.hinfmin.ui.shared.Workspace;

/**
 * Where an import goes.
 *
 * @param place a model; or a project, for a new model; or the workspace, for a new project
 */
record ImportTarget(IResource place) {
  static List<ImportTarget> all() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return Stream.of(
            List.of(root),
            Arrays.stream(root.getProjects()).filter(IProject::isOpen).toList(),
            Workspace.files(root, Workspace.MODEL_EXTENSION))
        .<IResource>flatMap(List::stream)
        .map(ImportTarget::new)
        .toList();
  }

  String label() {
    if (place instanceof IFile) {
      return place.getFullPath().makeRelative().toString();
    }
    return place instanceof IProject ? "A new model in " + place.getName() : "A new project";
  }

  /** The kind of a model in which nothing would be lost if its text were replaced. */
  Optional<ModelKind> kindIfEmpty() {
    if (!(place instanceof IFile model)) {
      return Optional.of(ModelKind.SYSTEM);
    }
    return ModelDocument.textOf(model)
        .flatMap(
            text ->
                Arrays.stream(ModelKind.values())
                    .filter(kind -> Kinds.emptyText(kind).equals(text))
                    .findFirst());
  }

  /** The model file. If it is new, it is created empty, under a name like this that is free. */
  IFile model(String stem) throws CoreException {
    if (place instanceof IFile model) {
      return model;
    }
    IFile model;
    if (place instanceof IProject project) {
      model = project.getFile(freeName(stem, "." + Workspace.MODEL_EXTENSION));
    } else {
      IProject project = ((IWorkspaceRoot) place).getProject(freeName(stem, ""));
      Nature.createProject(project);
      model = project.getFile("model.hinf");
    }
    NewModelWizard.create(model, ModelKind.SYSTEM);
    return model;
  }

  private String freeName(String stem, String extension) {
    String name = stem + extension;
    for (int number = 2;
        ((IContainer) place).findMember(name) != null
            || Files.exists(Workspace.path(place).resolve(name));
        number++) {
      name = stem + "-" + number + extension;
    }
    return name;
  }
}
