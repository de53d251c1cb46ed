package org.hinfmin.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.Option;
import org.hinfmin.api.Options;
import org.hinfmin.model.internal.StudyFile;

/**
 * Many runs of one command: one for each model, set of options, seed and point.
 *
 * @param command minimize, norm or sweep
 * @param over the parameters of a sweep
 * @param points along each of them, or 0 for the usual number
 * @param slices into how many tasks each sweep is cut
 */
public record Study(
    Path file, String command, List<Variant> variants, List<String> over, int points, int slices) {
  public static final String MINIMIZE = "minimize";
  public static final String NORM = "norm";
  public static final String SWEEP = "sweep";

  /**
   * One run.
   *
   * @param model as the study names it, relative to its file
   * @param options those that the study sets, beyond the model's own
   */
  public record Variant(String model, Options options, Map<String, Double> at) {}

  /** Reads a study file. Every fault is an {@link InputException} that names its place. */
  public static Study read(Path file, List<Option<?>> options) {
    return StudyFile.read(file, options);
  }

  public Path modelOf(Variant variant) {
    return file.resolveSibling(variant.model.replace('\\', '/'));
  }
}
