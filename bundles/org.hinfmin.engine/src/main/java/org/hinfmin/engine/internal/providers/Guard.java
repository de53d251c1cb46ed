package org.hinfmin.engine.internal.providers;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.Minimum;
import org.hinfmin.api.Peak;
import org.hinfmin.api.PeakGain;
import org.hinfmin.api.spi.Optimum;
import org.hinfmin.api.spi.Search;
import org.hinfmin.api.spi.SparseSolver;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.api.system.ParametricSystem;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the engine and a plug-in, and turns what the plug-in does wrong into a fault that
 * names it. It is a proxy so that methods which the interfaces gain later are passed on too.
 *
 * @param target the provider, or an object that it has returned
 * @param name how messages speak of the provider
 * @param mishaps hears of failures that the run survives
 */
public record Guard(Object target, String name, Consumer<String> mishaps)
    implements InvocationHandler {
  /** Every provider is asked these, so a failure must not stop a run that has no use for it. */
  private static final Set<String> QUESTIONS = Set.of("recognizes", "suits");

  public <T> T as(Class<T> kind) {
    return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, this));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals")
          ? (Object) (proxy == arguments[0])
          : method.invoke(target, arguments);
    }
    if (QUESTIONS.contains(method.getName())) {
      try {
        return call(method, arguments);
      } catch (InputException e) {
        mishaps.accept("Passed over: " + e.getMessage());
        return false;
      }
    }
    if (arguments.length > 0
        && arguments[0] instanceof Search search
        && method.getReturnType() == Optimum.class) {
      return minimize(method, search, arguments);
    }
    boolean solves =
        method.getDeclaringClass() == SparseSolver.Factorization.class && allFinite(arguments);
    Object answer = call(method, arguments);
    if (solves && holdsNan(arguments)) {
      throw new PluginFault(name, "returned NaN in a solution");
    }
    return answer == null ? null : checked(answer, method.getReturnType(), arguments);
  }

  private Optimum minimize(Method method, Search search, Object[] arguments) throws Throwable {
    var watched = new WatchedSearch(search, name);
    arguments[0] = watched.search();
    Object answer;
    try {
      answer = call(method, arguments);
    } catch (RuntimeException e) {
      watched.rethrow();
      throw e;
    }
    return watched.verified((Optimum) Objects.requireNonNull(answer));
  }

  private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
    try {
      Object answer = method.invoke(target, arguments);
      if (answer == null && method.getReturnType() != void.class) {
        throw new PluginFault(name, "returned null from " + method.getName());
      }
      return answer;
    } catch (InvocationTargetException e) {
      throw blamed(Objects.requireNonNull(e.getCause()), method);
    }
  }

  private Throwable blamed(Throwable thrown, Method method) {
    if (thrown instanceof InputException refusal) {
      return refusal.getClass() == InputException.class ? refusal.at(name) : refusal;
    }
    boolean declared =
        Arrays.stream(method.getExceptionTypes()).anyMatch(type -> type.isInstance(thrown));
    return declared || thrown instanceof OutOfMemoryError ? thrown : new PluginFault(name, thrown);
  }

  private Object checked(Object answer, Class<?> type, Object[] arguments) {
    if (answer instanceof PeakGain norm) {
      check(norm);
    } else if (answer instanceof Minimum minimum
        && arguments[0] instanceof ParametricSystem system) {
      check(minimum.norm());
      check(minimum.point(), system.parameters());
    }
    return type == SparseSolver.class || type.getEnclosingClass() == SparseSolver.class
        ? new Guard(answer, name, mishaps).as(type)
        : answer;
  }

  private void check(@Nullable PeakGain norm) {
    Peak peak = norm == null ? null : norm.peak();
    boolean unknown = norm != null && !norm.complete() && Double.isNaN(norm.gain());
    if (!unknown && (peak == null || !(peak.gain() >= 0 && peak.frequency() >= 0))) {
      throw new PluginFault(name, "returned " + peak + ", which is no peak gain");
    }
  }

  private void check(double[] point, List<Parameter> parameters) {
    if (point.length != parameters.size()
        || !IntStream.range(0, point.length)
            .allMatch(
                i -> point[i] >= parameters.get(i).min() && point[i] <= parameters.get(i).max())) {
      throw new PluginFault(
          name, "returned the point " + Arrays.toString(point) + ", which is outside the box");
    }
  }

  private static boolean allFinite(Object[] arguments) {
    return !exceeds(arguments, Double.MAX_VALUE);
  }

  private static boolean holdsNan(Object[] arguments) {
    return exceeds(arguments, Double.POSITIVE_INFINITY);
  }

  /**
   * Whether a number in these arrays is NaN or above the limit. A stream would cost more than a
   * solve.
   */
  private static boolean exceeds(@Nullable Object argument, double limit) {
    if (argument instanceof Object[] nested) {
      return Arrays.stream(nested).anyMatch(each -> exceeds(each, limit));
    }
    for (double number : argument instanceof double[] vector ? vector : new double[0]) {
      if (!(Math.abs(number) <= limit)) {
        return true;
      }
    }
    return false;
  }
}
