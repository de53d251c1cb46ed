package org.hinfmin.model.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.model.internal.equation.Equation;

/**
 * Makes a model without parameters from a file or folder that holds A, B, C and perhaps D and E.
 */
public final class UsualNames {
  /** Names under which tools store a sample time. Ignoring one would give a wrong norm. */
  private static final List<String> SAMPLE_TIMES = List.of("Ts", "tsam");

  private UsualNames() {}

  public static Model read(Path path, DataFiles data) {
    List<Variable> variables =
        Files.isDirectory(path)
            ? data.readFolder(
                path, name -> Slots.NAMES.stream().anyMatch(slot -> endsIn(name, slot)))
            : data.read(path);
    var slots = new Slots(path.toString());
    var matrices = new ArrayList<Variable>();
    for (String slot : Slots.NAMES) {
      Optional<Variable> found = find(path, variables, slot);
      if (found.isEmpty() && List.of("A", "B", "C").contains(slot)) {
        throw missing(path, slot, variables);
      }
      if (found.isPresent()) {
        DMatrixSparseCSC matrix = DataFiles.usable(path, found.get());
        // MATLAB users write D = 0 and E = [] for "none".
        if (!(slot.equals("D") && matrix.nz_length == 0)
            && !(slot.equals("E") && matrix.numRows == 0)) {
          slots.put(slot, AffineMatrix.constant(matrix), path.toString(), found.get().name());
          matrices.add(found.get());
        }
      }
    }
    ParametricSystem system = slots.toSystem(List.of());
    var warnings = new ArrayList<String>();
    for (Variable variable : variables) {
      if (SAMPLE_TIMES.stream().anyMatch(name -> endsIn(variable.name(), name))
          && variable.matrix().filter(value -> value.nz_length > 0).isPresent()) {
        warnings.add(
            "'"
                + variable.name()
                + "' looks like a sample time, but the system was taken as continuous. For discrete"
                + " time, write a .hinf file with 'sample-time'.");
      }
    }
    return new LoadedModel(
        String.valueOf(path.toAbsolutePath().normalize().getFileName()),
        system,
        matrices,
        data.filesRead(),
        Options.DEFAULTS,
        warnings);
  }

  /** The variable of exactly this name, or else the only one in another case or in a struct. */
  private static Optional<Variable> find(Path path, List<Variable> variables, String slot) {
    List<Variable> found =
        variables.stream().filter(variable -> variable.name().equals(slot)).toList();
    if (found.isEmpty()) {
      found =
          variables.stream().filter(variable -> variable.name().equalsIgnoreCase(slot)).toList();
    }
    boolean atTop = variables.stream().anyMatch(variable -> variable.name().equalsIgnoreCase("A"));
    if (found.isEmpty() && (!atTop || Files.isDirectory(path))) {
      found =
          variables.stream()
              .filter(variable -> variable.name().matches("(?i)[^.]*\\." + slot))
              .toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          path
              + ": more than one matrix could be "
              + slot
              + " ("
              + found.get(0).name()
              + ", "
              + found.get(1).name()
              + "). Write a .hinf file that names the right one.");
    }
    return found.stream().findFirst();
  }

  private static boolean endsIn(String name, String last) {
    return name.substring(name.lastIndexOf('.') + 1).equalsIgnoreCase(last);
  }

  private static InputException missing(Path path, String slot, List<Variable> variables) {
    String held =
        variables.stream()
            .map(Variable::name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    return new InputException(
        path
            + " has no matrix named "
            + slot
            + (held.isEmpty() ? "" : "; it holds " + Equation.abbreviate(held))
            + ". Write a .hinf file that says which matrices make the system; 'hinfmin example'"
            + " writes one to start from.");
  }
}
