package org.tubeworks.ui.editor.internal;

import java.util.List;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.handlers.IHandlerService;
import org.tubeworks.model.text.Words;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.fields.Session;

/** The top of the editor: the study's name, a link to its first problem, and Run. */
final class Header {
  private static final String RUN = "org.tubeworks.ui.results.run";
  private static final int MAX_TITLE = 48;

  private final Form form;
  private final Session session;

  Header(Form form, Session session, IWorkbenchPartSite site) {
    this.form = form;
    this.session = session;
    form.addMessageHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event ->
                session.validation().notices().stream().findFirst().ifPresent(session::reveal)));
    if (site.getService(ICommandService.class).getCommand(RUN).isDefined()) {
      form.getToolBarManager()
          .add(
              new ControlContribution(RUN) {
                @Override
                protected Control createControl(Composite parent) {
                  return runButton(parent, site);
                }
              });
      form.updateToolBar();
    }
  }

  void showTitle(String name) {
    String title = name.length() > MAX_TITLE ? name.substring(0, MAX_TITLE) + "…" : name;
    form.setText(LegacyActionTools.escapeMnemonics(title));
  }

  void showProblems() {
    List<Notice> notices = session.validation().notices();
    int errors = (int) notices.stream().filter(Notice::isError).count();
    if (errors > 0) {
      form.setMessage(Words.count(errors, "error"), IMessageProvider.ERROR);
    } else if (notices.isEmpty()) {
      form.setMessage(null, IMessageProvider.NONE);
    } else {
      form.setMessage(Words.count(notices.size(), "warning"), IMessageProvider.WARNING);
    }
  }

  private Button runButton(Composite parent, IWorkbenchPartSite site) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText("▶ Run");
    button.setToolTipText("Design the controller and simulate the study");
    button.addListener(
        SWT.Selection,
        event -> {
          site.getPage().activate(site.getPart());
          try {
            site.getService(IHandlerService.class).executeCommand(RUN, null);
          } catch (NotEnabledException unreadable) {
            session.validation().notices().stream().findFirst().ifPresent(session::reveal);
          } catch (CommandException failure) {
            ILog.get().error("Cannot run the study", failure);
          }
        });
    return button;
  }
}
