package org.hinfmin.examples;

import java.util.List;

/** A loop whose plant is a transfer function, and so has no matrices. */
final class Mixer implements Example {
  @Override
  public String name() {
    return "mixer";
  }

  @Override
  public String summary() {
    return "a PID controller for a lag with a dead time; N has no effect";
  }

  @Override
  public int defaultOrder() {
    return 3;
  }

  @Override
  public List<Matrix> matrices(int order) {
    return List.of();
  }
}
