package org.hinfmin.ui.explore;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Progress;
import org.hinfmin.api.RunOptions;
import org.hinfmin.engine.Exploration;
import org.hinfmin.engine.Responses;
import org.hinfmin.report.Json;
import org.hinfmin.report.ResponseDocuments;
import org.hinfmin.report.ResponseView;
import org.hinfmin.ui.shared.Parts;
import org.hinfmin.ui.shared.Services;
import org.hinfmin.ui.shared.Workspace;

/**
 * The work behind one exploration. One job draws from the reduced model, and another confirms the
 * values at which the sliders have come to rest. Each takes only the latest wish.
 */
final class ExploreSession {
  /** A slider that has stood still for so long is at rest. */
  private static final int REST_MILLISECONDS = 350;

  /** All that decides what is drawn. */
  record Wish(
      Map<String, Double> values,
      ResponseView view,
      List<Responses.Channel> channels,
      OptionalDouble duration,
      List<Pin> pins) {}

  /** A confirmed design that is kept for comparison, even when the model changes. */
  record Pin(String name, Model model, Responses responses) {}

  /**
   * What to draw for a wish.
   *
   * @param present the responses at its values, unless there is only a message
   * @param designs the documents, with the present one first
   */
  record Frame(Wish wish, Optional<Responses> present, Map<String, Json> designs, String message) {}

  private record Failure(Map<String, Double> values, String message) {}

  private final Model model;
  private final Exploration exploration;
  private final Consumer<Frame> listener;
  private final Job drawing = Job.createSystem("Drawing", (ICoreRunnable) monitor -> draw());
  private final Job confirming =
      Job.createSystem("Confirming", (ICoreRunnable) monitor -> confirm());

  /** The pins' documents, for as long as the view stays. */
  private final Map<List<Object>, Json> pinned = new HashMap<>();

  private volatile Optional<Wish> wish = Optional.empty();
  private volatile Optional<Responses> confirmed = Optional.empty();
  private volatile Optional<Failure> failure = Optional.empty();
  private volatile boolean closed;

  /** The listener is called on the UI thread. */
  ExploreSession(Model model, Consumer<Frame> listener) {
    this.model = model;
    this.listener = listener;
    exploration =
        Services.engine()
            .explore(
                model.system(),
                model.options().with(RunOptions.TIME_LIMIT.name(), "inf"),
                new Progress() {
                  @Override
                  public void stage(String description) {
                    // The first reduced model can be drawn long before it is confirmed.
                    if (confirmed.isEmpty()) {
                      drawing.schedule();
                    }
                  }

                  @Override
                  public boolean isCancelled() {
                    return closed;
                  }
                });
  }

  Model model() {
    return model;
  }

  void request(Wish next) {
    wish = Optional.of(next);
    drawing.schedule();
    confirming.cancel();
    confirming.schedule(confirmed.isEmpty() ? 0 : REST_MILLISECONDS);
  }

  void close() {
    closed = true;
  }

  private Optional<Responses> confirmedAt(Map<String, Double> values) {
    return confirmed.filter(known -> known.parameters().equals(values));
  }

  private void confirm() {
    Map<String, Double> values = wish.orElseThrow().values;
    if (closed || confirmedAt(values).isPresent()) {
      return;
    }
    boolean first = confirmed.isEmpty();
    try {
      exploration.confirm(values).ifPresent(found -> confirmed = Optional.of(found));
      drawing.schedule();
      if (first) {
        exploration.anticipate();
      }
    } catch (InputException | OutOfMemoryError e) {
      failure = Optional.of(new Failure(values, Workspace.shortened(e)));
      drawing.schedule();
    }
  }

  private void draw() {
    if (wish.isEmpty()) {
      return;
    }
    Frame frame = frame(wish.orElseThrow());
    Parts.later(
        () -> {
          if (!closed) {
            listener.accept(frame);
          }
        });
  }

  private Frame frame(Wish taken) {
    String message = "Building the reduced model ...";
    try {
      Optional<Failure> known = failure.filter(each -> each.values.equals(taken.values));
      Optional<Responses> present =
          confirmedAt(taken.values)
              .or(() -> known.isPresent() ? Optional.empty() : exploration.estimate(taken.values));
      if (present.isPresent()) {
        return new Frame(taken, present, designs(taken, present.get()), "");
      }
      message = known.map(Failure::message).orElse(message);
    } catch (InputException | ArithmeticException e) {
      message = Workspace.shortened(e);
    }
    return new Frame(taken, Optional.empty(), Map.of(), message);
  }

  /** Over time, all designs are shown for as long as the first pin needs. */
  private Map<String, Json> designs(Wish taken, Responses present) {
    OptionalDouble duration = taken.duration;
    var others = new LinkedHashMap<String, Json>();
    var used = new HashSet<List<Object>>();
    for (Pin pin : taken.pins) {
      OptionalDouble span = duration;
      List<Object> key = List.of(pin, taken.view, taken.channels, span);
      used.add(key);
      Json document =
          pinned.computeIfAbsent(key, any -> document(pin.model, pin.responses, taken, span));
      others.put(pin.name, document);
      if (duration.isEmpty()) {
        duration = Arrays.stream(document.object("transients").numbers("times")).max();
      }
    }
    pinned.keySet().retainAll(used);
    var designs = new LinkedHashMap<>(Map.of("now", document(model, present, taken, duration)));
    designs.putAll(others);
    return designs;
  }

  private static Json document(
      Model model, Responses responses, Wish taken, OptionalDouble duration) {
    return taken.view.document(
        new ResponseDocuments(model, responses, taken.channels), model.options(), duration);
  }
}
