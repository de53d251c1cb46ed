package org.hinfmin.ui.editor.diagram;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.model.ModelFault;
import org.hinfmin.model.ModelLoader;
import org.hinfmin.model.Place;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model's text with its data as a run would, in the background, whenever it has changed.
 */
final class SourceCheck {
  /** Typing goes on sooner than this. */
  private static final int PAUSE_MILLISECONDS = 300;

  private record Request(Path file, String text) {}

  private final Job job = Job.createSystem("Reading the model", (ICoreRunnable) monitor -> check());
  private final Consumer<List<ModelFault>> listener;

  /** The loader keeps the data that it has read, for as long as there is memory to spare. */
  private volatile SoftReference<@Nullable ModelLoader> loader = new SoftReference<>(null);

  private volatile Optional<Request> request = Optional.empty();

  /** The listener is called on the UI thread. */
  SourceCheck(Consumer<List<ModelFault>> listener) {
    this.listener = listener;
  }

  void request(Path file, String text) {
    Optional<Request> next = Optional.of(new Request(file, text));
    if (!next.equals(request)) {
      request = next;
      job.schedule(PAUSE_MILLISECONDS);
    }
  }

  void forgetData() {
    loader = new SoftReference<>(null);
    request = Optional.empty();
  }

  private void check() {
    Optional<Request> taken = request;
    List<ModelFault> faults = taken.map(this::faults).orElse(List.of());
    Parts.later(
        () -> {
          if (taken.equals(request)) {
            listener.accept(faults);
          }
        });
  }

  private List<ModelFault> faults(Request taken) {
    ModelLoader reader = loader.get();
    if (reader == null) {
      reader = Services.loader(any -> Map.of());
      loader = new SoftReference<>(reader);
    }
    try {
      Model unused = reader.load(taken.file, taken.text);
      return List.of();
    } catch (ModelFault fault) {
      return fault.all();
    } catch (InputException | OutOfMemoryError e) {
      return List.of(new ModelFault(new Place("", 1, ""), Workspace.shortened(e)));
    }
  }
}
