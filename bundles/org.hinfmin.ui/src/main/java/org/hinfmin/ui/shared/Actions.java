package org.hinfmin.ui.shared;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Actions from lambdas. */
public final class Actions {
  private Actions() {}

  public static IAction of(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  public static IAction of(String text, String icon, Runnable work) {
    IAction action = of(text, work);
    action.setImageDescriptor(Icons.of(icon));
    action.setToolTipText(Action.removeMnemonics(text));
    return action;
  }

  public static Button button(Composite parent, String text, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }
}
