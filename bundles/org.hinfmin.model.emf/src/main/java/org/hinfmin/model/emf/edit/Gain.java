package org.hinfmin.model.emf.edit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hinfmin.model.Shape;
import org.hinfmin.model.emf.ControllerSpec;
import org.hinfmin.model.emf.HinfPackage;
import org.hinfmin.model.emf.text.FlowText;

/** The matrices of a controller: xk' = AK xk + BK y, u = CK xk + DK y. */
public enum Gain {
  AK(true, true),
  BK(true, false),
  CK(false, true),
  DK(false, false);

  /** The entry that is tuned, as all are in a matrix that is left out. */
  public static final String FREE = "free";

  private final boolean stateRows;
  private final boolean stateColumns;

  Gain(boolean stateRows, boolean stateColumns) {
    this.stateRows = stateRows;
    this.stateColumns = stateColumns;
  }

  public EAttribute attribute() {
    return (EAttribute) HinfPackage.Literals.CONTROLLER_SPEC.getEStructuralFeature(name());
  }

  /** The name of the parameter that an entry, counted from 0, becomes if it is not fixed. */
  public String entryName(int row, int column) {
    return name() + "_" + (row + 1) + "_" + (column + 1);
  }

  /** Its size, where the controller has this order and DK has this size. */
  public Shape shape(int order, Shape direct) {
    return new Shape(stateRows ? order : direct.rows(), stateColumns ? order : direct.columns());
  }

  /** The entries as they are written; none if the matrix is left out. */
  public List<List<String>> written(ControllerSpec controller) {
    return FlowText.rows((String) controller.eGet(attribute()));
  }

  /** The entries, cut or filled up with free ones to a size. */
  public List<List<String>> entries(ControllerSpec controller, Shape shape) {
    List<List<String>> written = written(controller);
    var rows = new ArrayList<List<String>>();
    for (int i = 0; i < shape.rows(); i++) {
      List<String> given = i < written.size() ? written.get(i) : List.of();
      var row = new ArrayList<String>();
      for (int j = 0; j < shape.columns(); j++) {
        row.add(j < given.size() ? given.get(j) : FREE);
      }
      rows.add(row);
    }
    return rows;
  }
}
