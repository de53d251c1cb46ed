package org.hinfmin.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.hinfmin.api.Model;
import org.hinfmin.api.Options;
import org.hinfmin.api.Progress;
import org.hinfmin.api.system.Coefficient;
import org.hinfmin.api.system.ParametricSystem;
import org.hinfmin.engine.Engine;
import org.hinfmin.engine.Result;
import org.hinfmin.examples.Example;
import org.hinfmin.examples.ExampleWriter;
import org.hinfmin.report.AtomicFile;
import org.hinfmin.report.Documents;
import org.hinfmin.report.ResultFile;

/** Shorthands for building and solving systems. */
final class Systems {
  static final Engine ENGINE = Engine.onClassPath();
  static final Path ROOT = Path.of(System.getProperty("hinfmin.root", "."));

  private Systems() {}

  static DMatrixSparseCSC sparse(DMatrixRMaj dense) {
    return DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0);
  }

  static Coefficient parameter(int index) {
    return function(index, x -> x, x -> 1);
  }

  static Coefficient function(int index, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    return new Coefficient() {
      @Override
      public double value(double[] point) {
        return value.applyAsDouble(point[index]);
      }

      @Override
      public double[] gradient(double[] point) {
        double[] gradient = new double[point.length];
        gradient[index] = slope.applyAsDouble(point[index]);
        return gradient;
      }
    };
  }

  /** Options from alternating names and values. */
  static Options options(String... settings) {
    Options options = Options.DEFAULTS;
    for (int i = 0; i < settings.length; i += 2) {
      options = options.with(settings[i], settings[i + 1]);
    }
    return options;
  }

  static Result norm(ParametricSystem system, String... settings) {
    return ENGINE.norm(system, Map.of(), options(settings), Progress.NONE);
  }

  static Result minimize(ParametricSystem system, String... settings) {
    return ENGINE.minimize(system, options(settings), Progress.NONE);
  }

  static ParametricSystem example(String name, int order, Path folder) {
    return ENGINE.load(ExampleWriter.write(Example.named(name), order, folder, true)).system();
  }

  /** The system of a model file with this text after its format line. */
  static ParametricSystem parse(Path folder, String text) throws IOException {
    return ENGINE
        .load(Files.writeString(folder.resolve("model.hinf"), "format: 1\n" + text))
        .system();
  }

  /** Writes a result with a short curve, and returns its file. */
  static Path store(Model model, Result result, Path file) {
    AtomicFile.write(
        file,
        ResultFile.stored(
                Documents.result(model, result, model.options()),
                ResultFile.sources(model, file),
                ENGINE.curve(model.system(), result, 20, model.options(), Progress.NONE))
            .toString());
    return file;
  }
}
