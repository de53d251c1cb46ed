package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The clients take other libraries' systems, and return the tuned ones. Two cases recur.
 *
 * <p>The peak of 1/(z − 1/2) is 2. The plant x⁺ = x/2 + w + u, z = (x, u), y = x is best under u =
 * −x/2, where its norm is √5/2.
 */
class ClientObjectsTest {
  private static final Path STAND_INS =
      Systems.ROOT
          .resolve("tests/org.hinfmin.tests/src/test/resources/org/hinfmin/tests/matlab")
          .toAbsolutePath();

  @TempDir Path folder;

  /** The peak of 1/(s + h) + h/4 is lowest at h = 2. */
  @Test
  void scipy() throws Exception {
    String printed =
        Interpreter.PYTHON.run(
            folder,
            """
            import hinfmin, numpy as np, scipy.signal as sg
            r = hinfmin.minimize(sg.StateSpace(0, 1, 1, 0), plus={"A": ("-h", 1), "D": ("h/4", 1)},
                                 bounds={"h": (0.1, 9)}, return_system=True)
            T = r["system"].to_scipy()
            print("%.6f %.3f %.3f" % (r["norm"], T.A[0, 0], T.D[0, 0]), T.dt)
            print("%.6f" % hinfmin.norm(sg.dlti([1], [1, -0.5]))["norm"], hinfmin.norm(sg.lti([3], [1]))["stable"])
            r = hinfmin.minimize(A=0.5, B=[[1, 1]], C=[[1], [0], [1]], D=[[0, 0], [0, 1], [0, 0]], dt=True,
                                 measurements=1, controls=1, controller={}, return_system=True)
            T, K = r["system"].to_scipy(), r["controller_system"].to_scipy()
            print("%.6f %.3f %.3f %.3f" % (r["norm"], abs(T.A.item()), T.C[1, 0], K.D.item()), T.dt)
            print(*sorted(set(hinfmin.Result.__annotations__) - set(r)))
            r = hinfmin.norm(mass=2, damping=4, stiffness=2, input=[[3, 4]], position_output=0,
                             acceleration_output=[[1], [0]], feedthrough=0, return_system=True)
            A, B, C, D = r["system"].standard_form()
            print("%.6f" % r["norm"], (C @ np.linalg.solve(np.eye(2) - A, B) + D)[0].round(9).tolist())
            for model, more in [(np.eye(2), {}), (sg.lti([1], [1, 1]), {"A": 1})]:
                try:
                    hinfmin.norm(model, **more)
                except hinfmin.HinfMinError as error:
                    print(str(error)[:22])
            """);
    assertThat(printed.lines())
        .containsExactly(
            "1.000000 -2.000 0.500 None",
            "2.000000 True",
            "1.118034 0.000 -0.500 -0.500 True",
            "constraints controller_transfer goals margins nominal pid",
            "2.500000 [0.375, 0.5]",
            "A ndarray is no model.",
            "A cannot be given besi");
  }

  @Test
  void pythonControl() throws Exception {
    String printed =
        Interpreter.PYTHON.runWith(
            "import control",
            folder,
            """
            import hinfmin
            print("%.6f" % hinfmin.norm(control.tf(1, [1, -0.5], 0.1))["norm"])
            P = control.ss(0.5, [[1, 1]], [[1], [0], [1]], [[0, 0], [0, 1], [0, 0]], True)
            r = hinfmin.minimize(P, measurements=1, controls=1, controller={}, return_system=True)
            for T in [r["system"].to_control(), P.lft(r["controller_system"].to_control())]:
                print("%.6f" % (abs(T(1j)) ** 2).sum() ** 0.5, T.dt)
            """);
    assertThat(printed.lines()).containsExactly("2.000000", "1.118034 True", "1.118034 True");
  }

  /** The peak of 1/(s + 1 − e^(−s)/2) is 2, and that of s/(s² + d s + 1) is 1/d. */
  @Test
  void pymor() throws Exception {
    String printed =
        Interpreter.PYTHON.runWith(
            "import pymor.models.iosys as io",
            folder,
            """
            import hinfmin, numpy as np
            from pymor.operators.numpy import NumpyMatrixOperator
            from pymor.parameters.functionals import ExpressionParameterFunctional, ProjectionParameterFunctional
            I = NumpyMatrixOperator(np.eye(1))
            h = ProjectionParameterFunctional("h")
            r = hinfmin.minimize(io.LTIModel(I * -h, I, I, I * ExpressionParameterFunctional("h[0]**2/h[0]/4", {"h": 1})),
                                 bounds={"h": (0.1, 9)}, return_system=True)
            print("%.6f %.3f" % (r["norm"], r["system"].to_pymor().poles()[0].real))
            print("%.6f" % hinfmin.norm(io.LinearDelayModel(-I, (I * 0.5,), (1.0,), I, I))["norm"])
            structure = io.SecondOrderModel(I, I * ProjectionParameterFunctional("d", 2, 1), I, I, I * 0, I)
            for model in [structure, structure.to_lti()]:
                print("%.6f" % hinfmin.norm(model, at={"d_0": 9, "d_1": 0.25})["norm"])
            """);
    assertThat(printed.lines())
        .containsExactly("1.000000 -2.000", "2.000000", "4.000000", "4.000000");
  }

  @Test
  void octavesControlPackage() throws Exception {
    String printed =
        Interpreter.OCTAVE.runWith(
            "pkg load control",
            folder,
            """
            [r, T] = hinfmin('norm', ss([3 4]));
            printf('%.6f %s\\n', r.norm, mat2str(T.d));
            P = ss(0.5, [1 1], [1; 0; 1], [0 0; 0 1; 0 0], -1);
            [r, T, K] = hinfmin('minimize', P, 'measurements', 1, 'controls', 1, 'controller', struct());
            printf('%.6f %.6f %d %d %.3f\\n', r.norm, norm(T, Inf, 1e-9), numel(T.a), T.tsam, K.d);
            """);
    assertThat(printed.lines()).containsExactly("5.000000 [3 4]", "1.118034 1.118034 1 -1 -0.500");
  }

  /** The peak of 3s/(s² + (1 + c) s + 5) is 3/(1 + c). */
  @Test
  void matlabsSparseObjects() throws Exception {
    String printed =
        Interpreter.OCTAVE.run(
            folder,
            "addpath('"
                + STAND_INS.resolve("objects")
                + "');"
                + """
                [r, T] = hinfmin('norm', sparss(sparse(0.5), [0.6 0.8], [1; 0], 0, [], -1));
                printf('%.6f %s %d %s\\n', r.norm, class(T), T.Ts, mat2str(size(T.D)));
                G = mechss([], 1, 5, 3, 0, [1; 0], 0);
                added.damping = {'c', 1};
                [r, T] = hinfmin('minimize', G, 'plus', added, 'bounds', struct('c', [0 1]));
                printf('%.6f %s %s\\n', r.norm, class(T), mat2str(full([T.M T.C T.K T.B T.F(1) T.G(1)])));
                G.InputDelay = 1;
                try, hinfmin('norm', G); catch fault, disp(fault.message(1:19)); end
                """);
    assertThat(printed.lines())
        .containsExactly(
            "2.000000 sparss -1 [2 2]", "1.500000 mechss [1 2 5 3 0 1]", "hinfmin: The delays");
  }

  @Test
  void matlabUnderTcsh() throws Exception {
    String printed =
        Interpreter.OCTAVE.runWith(
            "assert(system('command -v tcsh >/dev/null') == 0)",
            folder,
            "addpath('"
                + STAND_INS.resolve("tcsh")
                + "');"
                + """
                disp(system('true 2> /dev/null > /dev/null') ~= 0);
                [r, T] = hinfmin('norm', struct('A', -2, 'B', 1, 'C', 1), 'mat', 'it''s!a $b.mat');
                printf('%.6f %g\\n', r.norm, full(T.A));
                try, hinfmin('norm', 'no!such.hinf'); catch fault, disp(any(strfind(fault.message, 'no!such'))); end
                """);
    assertThat(printed.lines()).containsExactly("1", "0.500000 -2", "1");
    assertThat(folder.toFile().list()).containsExactly("it's!a $b.mat");
  }
}
