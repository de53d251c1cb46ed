package org.hinfmin.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The numbers of states, inputs and so on that some matrices imply, and whether another fits. */
public final class Sizes {
  /** A number, and the matrix that has so many rows or columns. */
  private record Vote(int count, String witness) {}

  private final Map<Dimension, List<Vote>> votes = new EnumMap<>(Dimension.class);

  /** Takes note of a matrix in a slot. */
  public void add(Slot slot, Shape shape) {
    String witness = slot.name() + " is " + shape;
    votesOn(slot.rows()).add(new Vote(shape.rows(), witness));
    if (!slot.isSquare()) {
      votesOn(slot.columns()).add(new Vote(shape.columns(), witness));
    }
  }

  /** The number that most of the matrices agree on, and in a tie the first. */
  public Optional<Integer> count(Dimension dimension) {
    return majority(dimension).map(Vote::count);
  }

  /**
   * Why a matrix does not fit into a slot, if it does not.
   *
   * @param label how to call the matrix
   */
  public Optional<String> misfit(String label, Shape shape, Slot slot) {
    String but =
        label + " is " + shape + ", but " + (label.equals(slot.name()) ? "it" : slot.name());
    if (slot.isSquare() && shape.rows() != shape.columns()) {
      return Optional.of(but + " must be square.");
    }
    String hint = slot.name().equals("D") ? " D is the feedthrough, not a damping matrix." : "";
    return need(slot.rows(), shape.rows(), "row")
        .or(() -> need(slot.columns(), shape.columns(), "column"))
        .map(need -> but + " needs " + need + "." + hint);
  }

  private Optional<String> need(Dimension dimension, int given, String noun) {
    return majority(dimension)
        .filter(vote -> vote.count != given)
        .map(
            vote ->
                vote.count
                    + " "
                    + noun
                    + (vote.count == 1 ? "" : "s")
                    + ", one for each of the "
                    + dimension
                    + ", since "
                    + vote.witness);
  }

  private Optional<Vote> majority(Dimension dimension) {
    List<Vote> cast = votesOn(dimension);
    Map<Integer, Long> tally =
        cast.stream().collect(Collectors.groupingBy(Vote::count, Collectors.counting()));
    return cast.stream().max(Comparator.comparingLong(vote -> tally.getOrDefault(vote.count, 0L)));
  }

  private List<Vote> votesOn(Dimension dimension) {
    return votes.computeIfAbsent(dimension, key -> new ArrayList<>());
  }
}
