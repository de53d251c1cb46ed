package org.hinfmin.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;

/** A fault of a model file, whose place editors can mark without taking the message apart. */
public final class ModelFault extends InputException {
  private static final long serialVersionUID = 1L;

  private final Place place;
  private final String reason;

  public ModelFault(Place place, String reason) {
    this(place, new InputException(reason));
  }

  /** Gives a fault its place. */
  public ModelFault(Place place, InputException fault) {
    super(place + ": " + fault.getMessage(), fault);
    this.place = place;
    this.reason = String.valueOf(fault.getMessage());
  }

  public Place place() {
    return place;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }

  /** This fault, and those that the reader found after it. */
  public List<ModelFault> all() {
    return Stream.concat(Stream.of(this), Arrays.stream(getSuppressed()))
        .filter(ModelFault.class::isInstance)
        .map(ModelFault.class::cast)
        .toList();
  }
}
