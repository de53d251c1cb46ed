package org.hinfmin.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hinfmin.api.Peak;
import org.hinfmin.api.Pole;
import org.hinfmin.api.system.Complex;
import org.osgi.annotation.versioning.ProviderType;

/** How a system responds over frequency and over time, at one point of an {@link Exploration}. */
@ProviderType
public interface Responses {
  /** {@return the value of each parameter} */
  Map<String, Double> parameters();

  /** {@return the full system's norm, unless these are estimates} */
  Optional<Result> norm();

  /** {@return the highest sample of the gains that are to be lowered} */
  Peak peak();

  /** {@return what the responses come from} */
  Source source();

  /** {@return the samples in rad/s, ascending, over the band in which the model was tested} */
  List<Double> frequencies();

  /**
   * {@return each goal's weighted gain by its name, and NaN outside its band} The one gain of a
   * system without goals has an empty name.
   */
  Map<String, List<Double>> gains();

  /**
   * One entry of the transfer function.
   *
   * @param channel the entry
   * @return its value at each frequency
   */
  List<Complex> values(Channel channel);

  /**
   * {@return the poles in the s-plane, one of each conjugate pair} Of a large system these are the
   * slowest, or for an estimate those of the reduced model. None are listed if an equation holds s.
   */
  List<Pole> poles();

  /**
   * The responses to a unit step and a unit impulse.
   *
   * @param channels those that are wanted
   * @param duration in seconds; without one, until they have settled
   * @return the responses, or the reason why there are none
   */
  Transients transients(List<Channel> channels, OptionalDouble duration);

  /**
   * The way from one input to one output.
   *
   * @param output from 0
   * @param input from 0
   */
  record Channel(int output, int input) {}

  /**
   * The dense model that gives the responses.
   *
   * @param order its number of states
   * @param reduced whether that is less than the system has
   * @param error the largest relative error of a channel in the tests; NaN for an estimate
   * @param tests at how many frequencies it was compared with the full system, and not fitted
   */
  record Source(int order, boolean reduced, double error, int tests) {}

  /**
   * Responses over time. A sample that could not be resolved, as beside a jump, is NaN.
   *
   * @param times in seconds; empty if there are no responses
   * @param steps for each channel
   * @param impulses for each channel; in discrete time, of an input that is 1 for one sample
   * @param bandwidth in rad/s; faster motion is averaged out
   * @param obstacle why there are no responses, or else empty
   */
  record Transients(
      List<Double> times,
      List<List<Double>> steps,
      List<List<Double>> impulses,
      double bandwidth,
      String obstacle) {}
}
