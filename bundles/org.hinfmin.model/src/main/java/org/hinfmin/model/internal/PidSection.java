package org.hinfmin.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hinfmin.api.system.AffineMatrix;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.Pid;
import org.hinfmin.model.Controller;
import org.hinfmin.model.Interconnection;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.ScalarMatrix;

/**
 * Reads PID controllers, one from each measurement to its control. A term that is fixed at 0 gets
 * no state.
 */
final class PidSection {
  private static final Scalar ONE = Scalar.constant(1);

  private PidSection() {}

  static Controller read(
      YamlValue section,
      YamlValue pid,
      int controls,
      int measurements,
      List<Parameter> parameters) {
    if (section.entries().size() > 1) {
      throw section.fault(
          "a PID controller has no order, bounds or matrices. Write its ranges inside, as in pid:"
              + " {kp: [0, 10], kd: 0}.");
    }
    if (controls != measurements) {
      throw pid.fault(
          "PID controllers pair each measurement with one control, but there are "
              + measurements
              + " and "
              + controls
              + ". Choose equally many, or a controller with an order.");
    }
    if (pid.isList() && pid.items().size() != controls) {
      throw pid.fault(
          "there are "
              + controls
              + " controls. List one PID controller for each, or give one for all.");
    }
    List<Controller> parts = new ArrayList<>();
    for (int k = 0; k < controls; k++) {
      parts.add(
          one(
              section,
              pid.isList() ? pid.items().get(k) : pid,
              controls == 1 ? "" : "_" + (k + 1),
              parameters));
    }
    return new Controller(
        Interconnection.diagonal(parts, Controller::a),
        Interconnection.diagonal(parts, Controller::b),
        Interconnection.diagonal(parts, Controller::c),
        Interconnection.diagonal(parts, Controller::d),
        parts.stream().flatMap(part -> part.pids().stream()).toList());
  }

  private static Controller one(
      YamlValue section, YamlValue pid, String suffix, List<Parameter> parameters) {
    if (!pid.isMap() && !pid.text().equalsIgnoreCase("true")) {
      throw pid.fault(
          "write 'pid: true', or fix or bound some of its terms, as in pid: {kp: [0, 10], kd: 0}.");
    }
    Map<String, YamlValue> keys = pid.isMap() ? pid.entries(Pid.NAMES) : Map.of();
    Function<String, Scalar> term =
        name -> ControllerSection.value(name + suffix, keys.get(name), section, parameters);
    Scalar kp = term.apply("kp");
    Scalar ki = term.apply("ki");
    Scalar kd = term.apply("kd");
    Scalar tf =
        kd.isZero() ? kd : positive(term.apply("tf"), keys.getOrDefault("tf", pid), parameters);
    int filter = ki.isZero() ? 0 : 1;
    int order = filter + (kd.isZero() ? 0 : 1);
    var a = new ScalarMatrix(order, order);
    var b = new ScalarMatrix(order, 1);
    var c = new ScalarMatrix(1, order);
    if (!ki.isZero()) {
      b.put(0, 0, 1, ONE);
      c.put(0, 0, 1, ki);
    }
    if (!kd.isZero()) {
      a.put(filter, filter, -1, ONE.over(tf));
      b.put(filter, 0, 1, ONE.over(tf));
      c.put(0, filter, -1, kd.over(tf));
    }
    AffineMatrix d =
        new ScalarMatrix(1, 1).put(0, 0, 1, kd.isZero() ? kp : kp.plus(kd.over(tf))).sum();
    return new Controller(a.sum(), b.sum(), c.sum(), d, List.of(new Pid(kp, ki, kd, tf)));
  }

  /**
   * The filter's time constant, which is the last parameter unless it is a number, loses its
   * negative values.
   */
  private static Scalar positive(Scalar tf, YamlValue entry, List<Parameter> parameters) {
    Parameter range = tf.asConstant().isPresent() ? null : parameters.get(parameters.size() - 1);
    if (range == null
        ? tf.asConstant().orElseThrow() <= 0
        : range.max() <= 0 || range.start().orElse(1) <= 0) {
      throw entry.fault(
          "tf must be above 0, since an unfiltered derivative has no finite gain. Leave it free, or"
              + " fix kd at 0.");
    }
    if (range != null && range.min() < 0) {
      Parameter cut = Parameter.gain(range.name(), 0, range.max()).withUnit(range.unit());
      parameters.set(
          parameters.size() - 1,
          range.start().isPresent() ? cut.withStart(range.start().getAsDouble()) : cut);
    }
    return tf;
  }
}
