package org.hinfmin.io.abaqus.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Entries;
import org.hinfmin.io.GuardedImporter;
import org.hinfmin.io.Head;
import org.hinfmin.io.Limits;
import org.hinfmin.io.TextInput;
import org.osgi.service.component.annotations.Component;

/** The .mtx files of Abaqus, which are not Matrix Market: assembled matrices, and substructures. */
@Component(service = Importer.class)
public final class AbaqusImporter extends GuardedImporter {
  @Override
  public String id() {
    return "abaqus";
  }

  @Override
  public String description() {
    return "Abaqus matrix output (.mtx)";
  }

  @Override
  public boolean recognizes(byte[] head) {
    return Layout.of(head) != Layout.NONE;
  }

  @Override
  protected String cure() {
    return "Write it again, with *MATRIX OUTPUT, FORMAT=MATRIX INPUT.";
  }

  @Override
  protected List<Variable> parse(Path file, List<Importer> importers) throws IOException {
    return switch (Layout.of(Head.of(file))) {
      case NODES -> NodalMatrix.read(file);
      case COORDINATES -> List.of(readCoordinates(file));
      case ELEMENT -> Substructure.read(file);
      case LOADS ->
          List.of(
              Variable.other(
                  "",
                  "a list of Abaqus loads; put them into a column whose rows are those of the"
                      + " stiffness file's #dofs"));
      case NONE -> throw new Damage("its first lines are damaged or cut short");
    };
  }

  private static Variable readCoordinates(Path file) throws IOException {
    try (var in = new TextInput(file)) {
      in.partWordsAt(",");
      var entries = new Entries();
      int order = 0;
      while (in.nextWord("*")) {
        int row = in.index("the row", Limits.DIMENSION);
        int column = in.index("the column", Limits.DIMENSION);
        entries.add(row, column, Layout.lastValue(in));
        order = Math.max(order, Math.max(row, column) + 1);
      }
      if (entries.isOneTriangle()) {
        throw in.fault(
            "all entries lie on one side of the diagonal, and nothing tells whether the matrix is"
                + " symmetric. Write it with FORMAT=MATRIX INPUT, or as Matrix Market.");
      }
      return entries.toMatrix(order, order).variable();
    }
  }
}
