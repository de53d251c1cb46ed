package org.hinfmin.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** Seeded sparse patterns of the kinds that stress different parts of a solver. */
public enum Pencils {
  RANDOM {
    @Override
    void fill(Entries entries, int n, Random random) {
      for (int i = 0; i < n; i++) {
        entries.add(i, i);
        for (int k = 0; k < 3; k++) {
          entries.add(i, random.nextInt(n));
        }
      }
    }
  },
  GRID {
    @Override
    void fill(Entries entries, int n, Random random) {
      int side = (int) Math.ceil(Math.sqrt(n));
      for (int i = 0; i < n; i++) {
        entries.add(i, i);
        entries.addBoth(i, (i + 1) % side == 0 || i + 1 == n ? i : i + 1);
        entries.addBoth(i, i + side < n ? i + side : i);
      }
    }
  },
  BANDED {
    @Override
    void fill(Entries entries, int n, Random random) {
      for (int i = 0; i < n; i++) {
        for (int j = Math.max(0, i - 2); j <= Math.min(n - 1, i + 3); j++) {
          entries.add(i, j);
        }
      }
    }
  },
  SHUFFLED_BLOCKS {
    @Override
    void fill(Entries entries, int n, Random random) {
      List<Integer> place = shuffled(n, random);
      for (int i = 0; i < n; i++) {
        for (int j = i / 3 * 3; j < Math.min(n, i / 3 * 3 + 3); j++) {
          entries.add(place.get(i), place.get(j));
        }
      }
    }
  },
  SHUFFLED_ROWS {
    @Override
    void fill(Entries entries, int n, Random random) {
      List<Integer> place = shuffled(n, random);
      GRID.fill((row, column) -> entries.add(place.get(row), column), n, random);
    }
  },
  SADDLE_POINT {
    @Override
    void fill(Entries entries, int n, Random random) {
      int free = n - n / 4;
      GRID.fill(entries, free, random);
      for (int i = free; i < n; i++) {
        entries.addBoth(i, 3 * (i - free));
        entries.addBoth(i, random.nextInt(free));
      }
    }
  },
  ARROW {
    @Override
    void fill(Entries entries, int n, Random random) {
      for (int i = 0; i < n; i++) {
        entries.add(i, i);
        entries.addBoth(i, n / 2);
      }
    }
  };

  interface Entries {
    void add(int row, int column);

    default void addBoth(int i, int j) {
      add(i, j);
      add(j, i);
    }
  }

  abstract void fill(Entries entries, int n, Random random);

  /** A square pattern of order n with sorted indices, and ones as its values. */
  public DMatrixSparseCSC pattern(int n, Random random) {
    var places = new TreeSet<Long>();
    fill((row, column) -> places.add((long) column * n + row), n, random);
    var triplets = new DMatrixSparseTriplet(n, n, places.size());
    places.forEach(place -> triplets.addItem((int) (place % n), (int) (place / n), 1));
    DMatrixSparseCSC pattern = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
    pattern.sortIndices(null);
    return pattern;
  }

  private static List<Integer> shuffled(int n, Random random) {
    var place = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(place, random);
    return place;
  }
}
