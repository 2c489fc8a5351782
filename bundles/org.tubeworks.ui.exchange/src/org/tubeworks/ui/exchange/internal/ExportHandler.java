package org.tubeworks.ui.exchange.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tubeworks.exchange.RunExport;
import org.tubeworks.ui.results.Saving;
import org.tubeworks.ui.results.runs.RunEntry;

/** Exports the run that the views show, in the form that plugin.xml names after the class. */
public final class ExportHandler extends AbstractHandler implements IExecutableExtension {

  private RunExport form;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    form = RunExport.valueOf((String) data);
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    ShownRun.entry()
        .ifPresent(
            entry ->
                Saving.ask(shell, "Export Run", entry.name(), form.extension())
                    .ifPresent(file -> export(entry, file, shell.getDisplay())));
    return null;
  }

  private void export(RunEntry entry, Path file, Display display) {
    Job.create(
            "Writing " + file,
            monitor -> {
              try {
                form.write(entry.read(), file);
              } catch (IOException e) {
                display.asyncExec(
                    () ->
                        MessageDialog.openError(
                            display.getActiveShell(), "Export Run", e.getMessage()));
              }
              return Status.OK_STATUS;
            })
        .schedule();
  }
}
