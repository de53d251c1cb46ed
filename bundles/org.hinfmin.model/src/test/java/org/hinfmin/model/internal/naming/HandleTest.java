package org.hinfmin.model.internal.naming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.model.internal.equation.Equation;
import org.hinfmin.model.internal.equation.Formula;
import org.hinfmin.model.internal.equation.Scalar;
import org.hinfmin.model.internal.equation.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandleTest {
  private static final List<String> PARAMETERS = List.of("p", "q");
  private static final List<Variable> CAPTURED =
      List.of(column("c", 0.5, -3), column("k", -2), Variable.other("exp", "a struct"));

  private static Variable column(String name, double... values) {
    var matrix = new DMatrixSparseCSC(values.length, 1);
    IntStream.range(0, values.length).forEach(i -> matrix.set(i, 0, values[i]));
    return Variable.of(name, matrix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "@(x)[x(1);x(2);-1]       | p, q, -1",
        "@(mu) [1 - mu(1), mu(end)] | 1 - p, q",
        "@(x)[1 -x(1) - 2 +3]     | 1, -p - 2, 3",
        "@(x)[(1 -x(1)) (2)]      | 1 - p, 2",
        "@(x)[k (2)]              | -2, 2",
        "@(x)[1; -x]              | 1, -p, -q",
        "@(x)[1, x(1:2)']         | 1, p, q",
        "@(x)2./x.^2              | 2/p^2, 2/q^2",
        "@(x)c.*x(1)+k^2          | 0.5*p + (-2)^2, -3*p + (-2)^2",
        "@(x)-x(1)^-2^3           | -(p^(-2))^3",
        "@(x)x(1)/(x(2)*3)-(x(1)-1) | p/(q*3) - (p - 1)",
        "@(x)[sqrt(x);pi*1d-3;]   | sqrt(p), sqrt(q), pi*0.001",
        "@(x,s)[1; sin(-x(1)*s)]  | 1, sin(-p*s)",
        "@(~, s)[s i].'           | s, i",
        "@(x)[2i -1e-3j 1i]       | 2*i, -0.001*i, i",
        "@(x)j*x'/2i^2            | i*p/(2*i)^2, i*q/(2*i)^2",
        "@(s)s(2)                 | q",
        "@(i)i*2i                 | p*(2*i), q*(2*i)",
        "@(~)1                    | 1"
      })
  void translatesAsMatlabReads(String handle, String expected) {
    assertThat(Handle.parse(handle, PARAMETERS, CAPTURED).stream().map(Formula::text))
        .containsExactly(expected.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "@(x)x'*x            | matrix product",
        "@(x)x.*x'           | differ in shape",
        "@(x)[x';x']         | no vector",
        "@(x)[1,2;3,4]       | no vector",
        "@(x)x(3)            | 'x(3)' is not among",
        "@(x)x(k)            | no whole number",
        "@(x)sum(x)          | 'sum'",
        "@(x)system('ls')    | 'system'",
        "@(x)exp(1)          | no real number or vector for 'exp'",
        "@(x)a*x             | no real number or vector for 'a'",
        "@(x)[2in;1]         | 'in;1]'",
        "@(x)x*s             | no real number or vector for 's'",
        "@(x,s)[1, s]'       | conjugates",
        "@(x)(x + 2i)'       | conjugates",
        "@(s,s)s             | one vector",
        "@(x)x(1)>0          | '>0'",
        "@(x)[1;             | ends too early",
        "@(x,y)x             | one vector"
      })
  void saysWhatItCannotTranslate(String handle, String reason) {
    assertThatThrownBy(() -> Handle.parse(handle, PARAMETERS, CAPTURED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aCapturedNameHidesTheImaginaryUnitButNotAnArgument() {
    List<Variable> captured = List.of(column("i", 3), column("s", 4));
    assertThat(Handle.parse("@(x)[i; s; 2i]", PARAMETERS, captured).stream().map(Formula::text))
        .containsExactly("3", "4", "2*i");
    assertThat(Handle.parse("@(x,s)s", PARAMETERS, captured).get(0).text()).isEqualTo("s");
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> Handle.parse("@(x)" + "(".repeat(9000), PARAMETERS, CAPTURED))
        .hasMessageContaining("nested");
  }

  @Test
  void anyMutationIsTranslatedToAnEquationOrRefused() {
    var random = new Random(5);
    String signs = "x()[];, +-*/^.':12ek";
    Map<String, Value> names = Map.of("p", Scalar.parameter(0), "q", Scalar.parameter(1));
    int translated = 0;
    for (int trial = 0; trial < 5000; trial++) {
      var text = new StringBuilder("[1 - x(1);-sin(x).^2/k;c(2)*x(end)^-1.5]");
      for (int change = random.nextInt(3); change >= 0; change--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), "" + signs.charAt(random.nextInt(signs.length())));
      }
      List<Formula> entries;
      try {
        entries = Handle.parse("@(x)" + text, PARAMETERS, CAPTURED);
      } catch (InputException e) {
        continue;
      }
      translated++;
      for (Formula entry : entries) {
        assertThat(Equation.evaluate(entry.text(), names, new HashSet<>()))
            .isInstanceOf(Scalar.class);
      }
    }
    assertThat(translated).isBetween(100, 4900);
  }
}
