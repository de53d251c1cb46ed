package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Goals and loops from both clients. The gains b/(s + a) and a/4 peak at b/a and a/4, and the plant
 * 1/(s + 1) under the gain kp has the weighted sensitivity 1/(s + 1 + kp).
 */
class ClientGoalsTest {
  private static final String[] EXPECTED = {
    "2.0000 2 1", "4.0000 1.0000", "0.2500 3.0000 inf", "0.2500"
  };
  @TempDir Path folder;

  @Test
  void python() throws Exception {
    String printed =
        Interpreter.PYTHON.run(
            folder,
            """
            import hinfmin, scipy.signal as sg
            model = dict(A=[("-a", 1)], B=[("b", 1)], C=[[1], [0]], D=[("a/4", [[0], [1]])],
                         bounds={"a": (0.1, 10), "b": {"min": 1, "max": 2, "uncertain": True}},
                         goals={"x": {"outputs": [1]}, "y": {"outputs": [2], "at_most": 0.25}})
            r = hinfmin.minimize(**model)
            print("%.4f %d %d" % (r["norm"], r["goals"][0]["worst_case"]["b"], r["goals"][1]["met"]))
            print("%.4f %.4f" % tuple(p["norm"] for p in hinfmin.tradeoff(**model, limits=[0.125, 0.5])["points"]))
            P = {"pid": {"ki": 0, "kd": 0}}
            G = sg.lti([1], [1, 1])
            r = hinfmin.minimize(G, weights={"S": G}, controller=P, constraints=["kp <= 3"])
            print("%.4f %.4f" % (r["norm"], r["pid"][0]["kp"]), r["margins"][0]["gain"])
            print("%.4f" % hinfmin.norm(plant="1/(s + 1)", weights={"S": "(s + 1)**-1"}, controller=P, at={"kp": 3})["norm"])
            """);

    assertThat(printed.lines()).containsExactly(EXPECTED);
  }

  @Test
  void octave() throws Exception {
    String printed =
        Interpreter.OCTAVE.runWith(
            "pkg load control",
            folder,
            """
            m.A = {'-a', 1}; m.B = {'b', 1}; m.C = [1; 0]; m.D = {'a/4', [0; 1]};
            m.bounds.a = [0.1 10]; m.bounds.b = struct('min', 1, 'max', 2, 'uncertain', true);
            m.goals.x = struct('outputs', 1); m.goals.y = struct('outputs', 2, 'at_most', 0.25);
            r = hinfmin('minimize', m);
            printf('%.4f %d %d\\n', r.norm, r.goals(1).worst_case.b, r.goals(2).met);
            t = hinfmin('tradeoff', m, 'limits', [0.125 0.5]);
            printf('%.4f %.4f\\n', t.points.norm);
            P.pid = struct('ki', 0, 'kd', 0); G = tf(1, [1 1]);
            r = hinfmin('minimize', G, 'weights', struct('S', G), 'controller', P, 'constraints', 'kp <= 3');
            printf('%.4f %.4f %s\\n', r.norm, r.pid.kp, lower(num2str(r.margins.gain)));
            r = hinfmin('norm', struct('plant', '1/(s + 1)'), 'weights', struct('S', '1/(s + 1)'), ...
                'controller', P, 'at', struct('kp', 3));
            printf('%.4f\\n', r.norm);
            """);

    assertThat(printed.lines()).containsExactly(EXPECTED);
  }
}
