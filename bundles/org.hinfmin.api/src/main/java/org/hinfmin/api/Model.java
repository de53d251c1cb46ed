package org.hinfmin.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.ParametricSystem;
import org.osgi.annotation.versioning.ProviderType;

/** A system as it was read from files, with what those say beside it. */
@ProviderType
public interface Model {
  /** The model's own name, or else that of its file. */
  String name();

  ParametricSystem system();

  /** The matrices under the names that the model gives them. */
  List<Variable> matrices();

  /** The files that were read: the model file, if there is one, and then the data files. */
  List<Path> files();

  /** The options that the model file sets. */
  Options options();

  /** Things in the model that are allowed but look like slips. */
  List<String> warnings();

  /** {@return the equations as they were written, by keys such as {@code system.A}} */
  default Map<String, String> equations() {
    return Map.of();
  }
}
