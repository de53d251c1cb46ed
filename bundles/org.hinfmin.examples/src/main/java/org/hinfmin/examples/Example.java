package org.hinfmin.examples;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hinfmin.api.InputException;

/** A model that can be written at any size. Its .hinf file is the resource of the same name. */
public interface Example {
  List<Example> ALL =
      List.of(
          new Synthetic(),
          new HeatedPlate(),
          new MassChain(),
          new TallBuilding(),
          new HeatedRod(),
          new DriveShaft(),
          new Crane(),
          new Mast(),
          new Mixer());

  /** Receives entries, counted from 0. Repeated ones add up. */
  interface Entries {
    void add(int row, int column, double value);
  }

  /**
   * A matrix that is produced on demand, so that no size needs memory.
   *
   * @param name of its file, without the extension
   */
  record Matrix(String name, int rows, int columns, Consumer<Entries> content) {}

  static Example named(String name) {
    return ALL.stream()
        .filter(example -> example.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no example '"
                        + name
                        + "'. Choose from: "
                        + ALL.stream().map(Example::name).collect(Collectors.joining(", "))
                        + "."));
  }

  String name();

  String summary();

  int defaultOrder();

  /** The matrices for this number of states, or an {@link InputException} if it cannot be. */
  List<Matrix> matrices(int order);
}
