package org.hinfmin.model.internal.naming;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.model.ModelKind;
import org.hinfmin.model.Shape;
import org.hinfmin.model.Sites;
import org.hinfmin.model.internal.DataFiles;
import org.hinfmin.model.internal.MasslessStructure;
import org.hinfmin.model.internal.equation.Equation;

/** Sketches the model that some data files hold. */
public final class Recognition {
  private Recognition() {}

  /** For a model file that the user will read and edit. */
  public static Sketch toEdit(List<Path> paths, DataFiles data, Sites sites) {
    Sketch sketch = sketch(paths, data, sites, false);
    sketch.prepareForEditing();
    if (sketch.isOneSided()) {
      restateAsStructure(sketch);
    }
    sketch.stateTheRest();
    return sketch;
  }

  /**
   * For use as it is. Plain A, B and C then make the model, whatever else there is, and items that
   * are left out are mentioned only if they might belong to it.
   */
  public static Sketch toRun(Path path, DataFiles data) {
    return sketch(List.of(path), data, Sites.NONE, true);
  }

  private static Sketch sketch(List<Path> paths, DataFiles data, Sites sites, boolean asItIs) {
    List<Candidate> all = Sources.read(paths, data);
    var sketch = new Sketch(nameOf(paths), all, data::settled);
    List<Pool> pools = Pool.of(all);
    if (pools.size() > 1) {
      sketch.gap(
          "There is more than one system ("
              + Equation.abbreviate(
                  pools.stream().map(Pool::scope).collect(Collectors.joining(", ")))
              + "). The first is taken; name the matrices of the right one.");
    }
    Pool pool = pools.get(0);
    Pool plain = pool.withoutTerms();
    if (HandleStruct.isIn(pool)) {
      new HandleStruct(pool, sketch).read();
      SampleTimes.apply(pool, sketch, true);
    } else {
      fill(asItIs && Stream.of("A", "B", "C").allMatch(plain::has) ? plain : pool, sketch, sites);
    }
    if (!sites.equals(Sites.NONE)
        && !sketch.files().isEmpty()
        && !sketch.hasPorts()
        && sketch.gaps().isEmpty()) {
      throw new InputException(
          "this data states its own inputs and outputs, so no places can be given for them. Import"
              + " it without, and edit the model file.");
    }
    FrequencyMark.apply(pool, sketch);
    if (paths.stream().anyMatch(Files::isDirectory)) {
      stateChosenFiles(all, sketch);
    }
    if (sketch.files().isEmpty()) {
      refuseIfDamaged(all);
      sketch.giveUp(
          "No matrix has a usual name, such as A, B and C, or M, K, B and C. The data holds "
              + sketch.contents()
              + ". Rename the matrices, or write a .hinf file that says which is which; 'hinfmin"
              + " example' writes one to start from.");
    }
    if (asItIs && (!sketch.guesses().isEmpty() || anyMightBelong(sketch.leftOut(), pool))) {
      sketch.stateTheRest();
    }
    return sketch;
  }

  /** A model file has no other way to leave negative frequencies out. */
  private static void restateAsStructure(Sketch sketch) {
    if (sketch.isDiscrete()) {
      sketch.gap(
          "A model file cannot leave out the negative frequencies of a discrete system. Run the"
              + " data as it is, or accept that they are searched.");
      return;
    }
    if (!sketch.equations().containsKey("E")) {
      sketch.gap("There is no E. Give an identity matrix as the damping, and 0 times it as mass.");
    }
    sketch.restate(ModelKind.STRUCTURE, MasslessStructure.of(sketch.equations()));
    sketch.guess(
        "The system is written as a structure without mass, so that negative frequencies stay"
            + " left out.");
  }

  /** A file whose name says nothing may have nothing to do with the others in its folder. */
  private static void stateChosenFiles(List<Candidate> all, Sketch sketch) {
    List<Path> used = sketch.files();
    if (all.stream().map(Candidate::file).distinct().count() > 1
        && all.stream().anyMatch(each -> !each.ownFile() && used.contains(each.file()))) {
      sketch.guess(
          "The matrices are taken from "
              + used.stream()
                  .map(file -> String.valueOf(file.getFileName()))
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  /** The only file of a folder may be the one that should have held the model. */
  private static void refuseIfDamaged(List<Candidate> all) {
    if (all.size() == 1 && all.get(0).fault().isPresent()) {
      throw all.get(0).fault().get();
    }
  }

  private static void fill(Pool pool, Sketch sketch, Sites sites) {
    var forms = new Forms(pool, sketch, sites);
    boolean structure = forms.isStructure();
    if (structure) {
      forms.structure();
    } else if (!pool.has("A") && pool.has(Label.NUMERATOR) && pool.has(Label.DENOMINATOR)) {
      Stream.of(Label.NUMERATOR, Label.DENOMINATOR)
          .forEach(key -> sketch.equation(key, sketch.matrix(pool.named(key).get(0))));
    } else if (forms.isPlant()) {
      forms.plant();
    } else {
      forms.system();
    }
    SampleTimes.apply(pool, sketch, !structure);
  }

  /** Collections name further terms like Atop. */
  private static boolean anyMightBelong(List<Candidate> leftOut, Pool pool) {
    Optional<Shape> square = pool.shape("A");
    return leftOut.stream()
        .filter(each -> each.fault().isEmpty() && !each.isZero())
        .filter(each -> pool.isInScope(each) || (square.isPresent() && each.shape().equals(square)))
        .anyMatch(each -> each.label().isUsual() || each.label().word().matches("[AE][a-z_]+"));
  }

  private static String nameOf(List<Path> paths) {
    Path first = paths.get(0).toAbsolutePath().normalize();
    Path named = paths.size() == 1 ? first : first.resolveSibling("");
    String name = Objects.toString(named.getFileName(), "");
    return name.isBlank() ? "model" : name;
  }
}
