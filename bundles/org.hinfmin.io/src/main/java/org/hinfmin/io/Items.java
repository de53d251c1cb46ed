package org.hinfmin.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hinfmin.api.spi.Variable;

/** The named values of one file. It keeps their number and nesting within the limits. */
public final class Items {
  private final Map<String, Item> named = new LinkedHashMap<>();
  private int count;

  /** To be called before each value is read, at any depth. */
  public void admit(int depth) throws Damage {
    if (depth > Limits.NESTING) {
      throw new Damage("structs and cells are nested more than " + Limits.NESTING + " deep");
    }
    if (++count > Limits.ITEMS) {
      throw new Damage("it has more than " + Limits.ITEMS + " variables, fields and cells");
    }
  }

  /**
   * A later value replaces an earlier one of its name, as when a file that was appended to loads.
   */
  public void put(String name, Item item) {
    named.put(name, item);
  }

  /** The leaves, named as MATLAB would index them: {@code sys.A{1}}, {@code runs(2).K}. */
  public List<Variable> variables() throws Damage {
    var variables = new ArrayList<Variable>();
    for (Map.Entry<String, Item> entry : named.entrySet()) {
      flatten(entry.getKey(), entry.getValue(), variables);
    }
    return variables;
  }

  private static void flatten(String name, Item item, List<Variable> variables) throws Damage {
    if (name.length() > Limits.NAME) {
      throw new Damage("a name is longer than " + Limits.NAME + " characters");
    }
    if (item instanceof Item.Leaf leaf) {
      variables.add(leaf.variable().named(name));
    } else if (item instanceof Item.Opaque object) {
      variables.add(
          Variable.other(
              name,
              "an object of class "
                  + object.className()
                  + ", which only MATLAB or Octave can open; there, type: "
                  + object.line().replace("NAME", name)));
    } else if (item instanceof Item.Cell cell) {
      for (int i = 0; i < cell.items().size(); i++) {
        flatten(name + "{" + (i + 1) + "}", cell.items().get(i), variables);
      }
    } else if (item instanceof Item.Struct struct) {
      for (Map.Entry<String, List<Item>> field : struct.fields().entrySet()) {
        List<Item> values = field.getValue();
        for (int i = 0; i < values.size(); i++) {
          flatten(
              (values.size() == 1 ? name : name + "(" + (i + 1) + ")") + "." + field.getKey(),
              values.get(i),
              variables);
        }
      }
    }
  }
}
