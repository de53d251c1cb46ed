package org.hinfmin.ui.project;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project as HinfMin's, and gives it the builder. */
public final class Nature implements IProjectNature {
  public static final String ID = "org.hinfmin.ui.nature";
  private static final String BUILDER = "org.hinfmin.ui.builder";

  private @Nullable IProject project;

  /** Creates and opens a project of this nature. A folder of its name is taken over as it is. */
  public static void createProject(IProject project) throws CoreException {
    project.create(null);
    project.open(null);
    project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {ID});
    project.setDescription(description, null);
    // Until its first save, a project comes back closed after a crash.
    project.getWorkspace().save(true, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    var commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(BUILDER));
    if (present) {
      ICommand command = description.newCommand();
      command.setBuilderName(BUILDER);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(new ICommand[0]));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
