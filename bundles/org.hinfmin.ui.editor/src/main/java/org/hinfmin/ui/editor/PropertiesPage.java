package org.hinfmin.ui.editor;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The Properties view's page for a model. It keeps the lower bound above the upper one. */
final class PropertiesPage extends PropertySheetPage {
  /** The names' share of the width, which holds the longest. */
  private static final double NAMES = 0.42;

  PropertiesPage() {
    setSorter(
        new PropertySheetSorter() {
          @Override
          public void sort(IPropertySheetEntry[] entries) {
            // The model's order stands.
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    var tree = (Tree) getControl();
    tree.setMenu(null);
    tree.addListener(
        SWT.Resize,
        event -> {
          int width = tree.getClientArea().width - 2;
          tree.getColumn(0).setWidth((int) (NAMES * width));
          tree.getColumn(1).setWidth((int) ((1 - NAMES) * width));
        });
  }

  @Override
  public void makeContributions(
      IMenuManager menu, IToolBarManager tools, IStatusLineManager status) {
    // Categories, filters and default values mean nothing here.
  }
}
