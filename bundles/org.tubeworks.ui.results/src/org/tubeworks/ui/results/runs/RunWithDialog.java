package org.tubeworks.ui.results.runs;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.experiments.Draws;
import org.tubeworks.simulation.Disturbance;

/** Asks for the plant to control and how to draw the disturbances. */
final class RunWithDialog extends Dialog {
  private final String study;
  private final RunRequest request;
  private String plant;
  private Disturbance disturbance;
  private long seed;

  RunWithDialog(Shell parent, String study, RunRequest request) {
    super(parent);
    this.request = request;
    Conditions last = request.conditions();
    plant = last.plant();
    this.study = study;
    disturbance = last.draws().disturbance().orElse(Disturbance.CORNERS);
    seed = last.draws().seed().orElse(Disturbance.DEFAULT_SEED);
  }

  Conditions conditions() {
    return new Conditions(
        new Draws(Optional.of(disturbance), OptionalLong.of(seed)), request.locate(plant));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Run " + study + " With");
    Composite area = (Composite) super.createDialogArea(parent);
    createPlantRow(area);
    new Label(area, SWT.NONE)
        .setText("Draw disturbances, noise and the errors of loads and of the start:");
    for (Disturbance kind : Disturbance.values()) {
      Button choice = new Button(area, SWT.RADIO);
      choice.setText(
          switch (kind) {
            case CORNERS -> "&Corners: by the full bound, up or down at random";
            case UNIFORM -> "&Uniform: by any amount within the bound";
            case NONE -> "&None: not at all";
            case WORST -> "&Worst: by the full bound, towards the limit in most danger";
          });
      choice.setSelection(kind == disturbance);
      choice.addListener(
          SWT.Selection, event -> disturbance = choice.getSelection() ? kind : disturbance);
    }
    Composite row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    new Label(row, SWT.NONE).setText("&Seed:");
    Text field = new Text(row, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(convertWidthInCharsToPixels(12), SWT.DEFAULT).applyTo(field);
    field.setText(Long.toString(seed));
    Label help = new Label(row, SWT.NONE);
    String purpose = "The same seed gives the same run.";
    help.setText(purpose);
    field.addModifyListener(
        event -> {
          boolean valid = readSeed(field.getText());
          help.setText(valid ? purpose : "Enter a whole number.");
          getButton(IDialogConstants.OK_ID).setEnabled(valid);
        });
    new Label(area, SWT.NONE).setText("Run keeps this choice for this study until you quit.");
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Run", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void createPlantRow(Composite area) {
    Composite row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(0, 0, 0, 10).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    new Label(row, SWT.NONE).setText("&Plant:");
    Text field = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(field);
    field.setMessage("the controller's own model");
    field.setText(plant);
    field.addModifyListener(event -> plant = field.getText().strip());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setText("Plant under Control");
          ActiveStudy.location(request.notes().source())
              .ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
          Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
    Label help = new Label(row, SWT.WRAP);
    help.setText(
        Catalog.installed().all(PlantDriver.class).stream()
            .map(driver -> LegacyActionTools.escapeMnemonics(driver.description()))
            .collect(Collectors.joining("\n")));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(help);
  }

  private boolean readSeed(String text) {
    try {
      seed = Long.parseLong(text.strip());
      return true;
    } catch (NumberFormatException notWhole) {
      return false;
    }
  }
}
