package org.hinfmin.api.spi;

import java.util.List;
import org.hinfmin.api.Option;
import org.osgi.annotation.versioning.ConsumerType;

/** What all services have in common. A provider is shared by concurrent runs. */
@ConsumerType
public interface Provider {
  /** The short name by which users choose it. */
  String id();

  /** What it does, in one line. */
  String description();

  /** Its own options. Their names should begin with its id. */
  default List<Option<?>> options() {
    return List.of();
  }

  /**
   * When the choice is left to the engine, the highest rank wins, and among equals a built-in
   * provider. Built-in ones have 0, or less where they are a last resort.
   */
  default int rank() {
    return 0;
  }
}
