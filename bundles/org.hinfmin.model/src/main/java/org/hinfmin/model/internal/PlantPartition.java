package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;

/**
 * Cuts a plant that is given as one system into its blocks. As in hinfsyn, the last inputs are the
 * controls and the last outputs the measurements.
 */
final class PlantPartition {
  private static final String MEASUREMENTS = "measurements";
  private static final String CONTROLS = "controls";
  static final List<String> COUNTS = List.of(MEASUREMENTS, CONTROLS);

  /** The keys of a plant in either form. */
  static final List<String> KEYS =
      Stream.of(PlantSection.NAMES, Slots.NAMES, COUNTS).flatMap(List::stream).distinct().toList();

  private static final String NEEDS =
      "A plant as one system needs A, B, C, measurements and controls.";

  /** The rows or columns from the first up to, but not with, the end. */
  private record Span(int first, int end) {
    int size() {
      return end - first;
    }
  }

  private PlantPartition() {}

  /** Whether the plant is given as one system. A mixture of both forms is a fault. */
  static boolean isOneSystem(YamlValue section) {
    Map<String, YamlValue> entries = section.entries(KEYS);
    Optional<Map.Entry<String, YamlValue>> whole =
        entries.entrySet().stream()
            .filter(entry -> !PlantSection.NAMES.contains(entry.getKey()))
            .findFirst();
    Optional<String> block =
        entries.keySet().stream()
            .filter(key -> PlantSection.NAMES.contains(key) && !Slots.NAMES.contains(key))
            .findFirst();
    if (whole.isPresent() && block.isPresent()) {
      throw whole
          .get()
          .getValue()
          .fault(
              "'"
                  + whole.get().getKey()
                  + "' belongs to a plant as one system, and '"
                  + block.get()
                  + "' to one in blocks. Write either B, C, D, measurements and controls, or B1,"
                  + " B2, C1, C2 and D11 to D22.");
    }
    return whole.isPresent();
  }

  /** The slots E, A and B1 to D22, from the section's slots E to D and its counts. */
  static Slots blocks(YamlValue section, Slots whole, List<Parameter> parameters) {
    List.of("A", "B", "C").forEach(name -> whole.required(name, NEEDS));
    ParametricSystem plant = whole.toSystem(parameters);
    List<Span> outputs = split(section, MEASUREMENTS, plant.outputs());
    List<Span> inputs = split(section, CONTROLS, plant.inputs());
    var states = new Span(0, plant.order());
    var blocks = new Slots(section.place());
    blocks.put("E", plant.e());
    blocks.put("A", plant.a());
    for (int i = 0; i < 2; i++) {
      blocks.put("B" + (i + 1), part(plant.b(), states, inputs.get(i)));
      blocks.put("C" + (i + 1), part(plant.c(), outputs.get(i), states));
      for (int j = 0; j < 2; j++) {
        blocks.put("D" + (i + 1) + (j + 1), part(plant.d(), outputs.get(i), inputs.get(j)));
      }
    }
    return blocks;
  }

  /** The ports whose norm counts, and then those of the controller. */
  private static List<Span> split(YamlValue section, String key, int all) {
    boolean controls = key.equals(CONTROLS);
    String ports = controls ? "columns of B" : "rows of C";
    String other = controls ? "disturbance" : "performance output";
    YamlValue entry = section.entries().get(key);
    if (entry == null) {
      throw section.fault(
          "'"
              + key
              + "' is missing. Say how many of the last "
              + ports
              + " are "
              + key
              + ", as in '"
              + key
              + ": 1'.");
    }
    if (all < 2) {
      throw entry.fault(
          "the "
              + ports
              + " must hold at least one "
              + other
              + " and then the "
              + key
              + ", but there is only one. Add the other.");
    }
    double count = entry.number();
    if (count < 1 || count >= all || count != Math.rint(count)) {
      throw entry.fault(
          "the "
              + key
              + " are the last of the "
              + all
              + " "
              + ports
              + ", after at least one "
              + other
              + ". Write "
              + (all == 2 ? "1" : "a whole number from 1 to " + (all - 1))
              + ".");
    }
    int first = all - (int) count;
    return List.of(new Span(0, first), new Span(first, all));
  }

  /** Terms without an entry there are dropped, so a block depends only on its own parameters. */
  private static AffineMatrix part(AffineMatrix matrix, Span rows, Span columns) {
    var terms = new ArrayList<Term>();
    for (Term term : matrix.terms()) {
      DMatrixSparseCSC source = term.matrix();
      var entries = new DMatrixSparseTriplet(rows.size(), columns.size(), 1);
      for (int j = columns.first; j < columns.end; j++) {
        for (int p = source.col_idx[j]; p < source.col_idx[j + 1]; p++) {
          int i = source.nz_rows[p];
          if (i >= rows.first && i < rows.end) {
            entries.addItem(i - rows.first, j - columns.first, source.nz_values[p]);
          }
        }
      }
      if (entries.nz_length > 0) {
        terms.add(
            new Term(
                term.coefficient(),
                DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null)));
      }
    }
    return new AffineMatrix(rows.size(), columns.size(), terms);
  }
}
