package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.api.system.Term;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Port;

/** Cuts a plant that is given as one system into its blocks. */
final class PlantPartition {
  /** The rows or columns from the first up to, but not with, the end. */
  private record Span(int first, int end) {
    int size() {
      return end - first;
    }
  }

  private PlantPartition() {}

  /** The slots E, A and B1 to D22, from the section's slots E to D and its counts. */
  static Slots blocks(YamlValue section, Slots whole, List<Parameter> parameters) {

    ParametricSystem plant = whole.toSystem(parameters);
    List<Span> outputs = split(section, Port.MEASUREMENTS, plant.outputs());
    List<Span> inputs = split(section, Port.CONTROLS, plant.inputs());
    var states = new Span(0, plant.order());
    var blocks = new Slots(ModelKind.PLANT, section);
    blocks.put("E", plant.e(), section);
    blocks.put("A", plant.a(), section);
    for (int i = 0; i < 2; i++) {
      blocks.put("B" + (i + 1), part(plant.b(), states, inputs.get(i)), section);
      blocks.put("C" + (i + 1), part(plant.c(), outputs.get(i), states), section);
      for (int j = 0; j < 2; j++) {
        blocks.put(
            "D" + (i + 1) + (j + 1), part(plant.d(), outputs.get(i), inputs.get(j)), section);
      }
    }
    return blocks;
  }

  /** The ports whose norm counts, and then those of the controller. */
  private static List<Span> split(YamlValue section, Port port, int all) {
    YamlValue entry = section.entries().get(port.key());
    String text = entry == null ? "" : entry.text();
    int first =
        all - (entry == null ? section : entry).placing(() -> port.count(text, Optional.of(all)));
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
