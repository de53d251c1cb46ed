package org.hinfmin.ui.editor.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Point;
import org.hinfmin.api.InputException;
import org.hinfmin.model.emf.Element;
import org.hinfmin.model.emf.edit.Edits;
import org.hinfmin.model.emf.text.HinfResource;
import org.hinfmin.model.emf.text.Links;
import org.hinfmin.report.Json;
import org.hinfmin.ui.document.ModelDocument;

/**
 * The text is the one source of truth. An edit changes the Ecore model, writes it into the text,
 * and reads that again, so the diagram can show nothing but what the command line would run.
 */
public final class Diagram {
  private record State(String text, Layout layout) {}

  private final ModelDocument document;
  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Set<String> selection = new LinkedHashSet<>();
  private State state;
  private HinfResource resource = HinfResource.of(HinfResource.EMPTY);
  private Map<Element, String> keys = Map.of();
  private String fault = "";
  private boolean layoutDirty;
  private Optional<BooleanSupplier> typing = Optional.empty();
  private Runnable typingListener = () -> {};

  public Diagram(ModelDocument document, Layout layout) {
    this.document = document;
    state = new State(document.text().get(), layout);
    read();
  }

  /** Called after every change of content or selection. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public HinfResource resource() {
    return resource;
  }

  /** Why the text cannot be drawn, or the empty string. */
  public String fault() {
    return fault;
  }

  public Layout layout() {
    return state.layout;
  }

  public boolean isLayoutDirty() {
    return layoutDirty;
  }

  public void markSaved() {
    layoutDirty = false;
  }

  /** All nodes with their keys. */
  public Map<Element, String> keys() {
    return keys;
  }

  public Optional<Element> element(String key) {
    return keys.keySet().stream().filter(element -> key.equals(keys.get(element))).findFirst();
  }

  /** The keys of the selected nodes and links. */
  public Set<String> selection() {
    return Collections.unmodifiableSet(selection);
  }

  public List<Element> selected() {
    return selection.stream().flatMap(key -> element(key).stream()).toList();
  }

  public void select(Collection<String> chosen) {
    List<String> copy = List.copyOf(chosen);
    selection.clear();
    selection.addAll(copy);
    listeners.forEach(Runnable::run);
  }

  /** Takes over what was typed into the source or came from outside, as one step of the history. */
  public void followText() {
    String text = document.text().get();
    if (!text.equals(state.text)) {
      advance(new State(text, state.layout));
    }
  }

  /** Takes over a text and a layout as one step. */
  public void replace(String text, Layout layout) {
    followText();
    advance(new State(text, layout));
  }

  /**
   * Notes that a field holds text which is not in the model yet, or with nothing, that none does.
   *
   * @param field applies its text, and tells whether the model has taken it
   */
  public void setTyping(Optional<BooleanSupplier> field) {
    typing = field;
    typingListener.run();
  }

  public void onTyping(Runnable listener) {
    typingListener = listener;
  }

  public boolean isTyping() {
    return typing.isPresent();
  }

  /** Brings all that has been typed anywhere into the model, and tells whether that has worked. */
  public boolean settle() {
    followText();
    return typing.map(BooleanSupplier::getAsBoolean).orElse(true);
  }

  /**
   * Makes one undoable edit. If it throws an {@link InputException}, nothing has changed.
   *
   * @param change works on the model and on the positions, and returns the elements to select
   */
  public void edit(BiFunction<Edits, Map<Element, Point>, List<? extends Element>> change) {
    followText();
    if (!fault.isEmpty()) {
      throw new InputException("Mend the source first: " + fault);
    }
    var positions = new HashMap<Element, Point>();
    keys.forEach(
        (element, key) ->
            Optional.ofNullable(state.layout.positions().get(key))
                .ifPresent(place -> positions.put(element, place)));
    try {
      List<? extends Element> chosen = change.apply(new Edits(resource.model()), positions);
      String text = resource.commit();
      Links.resolve(resource.model());
      Map<Element, String> newKeys = resource.keys();
      var places = new LinkedHashMap<String, Point>();
      newKeys.forEach(
          (element, key) ->
              Optional.ofNullable(positions.get(element))
                  .ifPresent(place -> places.put(key, place)));
      List<Json> drafts =
          resource.model().getTerms().stream()
              .filter(term -> !resource.isWritten(term))
              .map(Layout::draft)
              .toList();
      selection.clear();
      chosen.stream().map(newKeys::get).filter(Objects::nonNull).forEach(selection::add);
      advance(new State(text, new Layout(places, drafts)));
    } catch (InputException e) {
      restore(state);
      throw e;
    }
  }

  public IFile file() {
    return document.file();
  }

  public String text() {
    return state.text;
  }

  /** Gives nodes that had no position one, which is no edit of the user's. */
  public void adopt(Map<String, Point> positions) {
    var all = new LinkedHashMap<>(state.layout.positions());
    all.putAll(positions);
    state = new State(state.text, new Layout(all, state.layout.drafts()));
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<State> from, Deque<State> to) {
    followText();
    if (!from.isEmpty()) {
      to.push(state);
      restore(from.pop());
    }
  }

  private void advance(State next) {
    if (!next.text.equals(state.text) || !next.layout.toText().equals(state.layout.toText())) {
      past.push(state);
      future.clear();
    }
    restore(next);
  }

  private void restore(State next) {
    layoutDirty |= !next.layout.toText().equals(state.layout.toText());
    state = next;
    document.set(state.text);
    read();
    listeners.forEach(Runnable::run);
  }

  private void read() {
    try {
      resource = HinfResource.of(state.text);
      state.layout.addDrafts(resource.model());
      keys = resource.keys();
      fault = "";
    } catch (InputException e) {
      keys = Map.of();
      fault = String.valueOf(e.getMessage());
    }
  }
}
