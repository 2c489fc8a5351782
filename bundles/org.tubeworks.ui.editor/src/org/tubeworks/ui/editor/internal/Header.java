package org.tubeworks.ui.editor.internal;

import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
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
      var run = new CommandContributionItemParameter(site, null, RUN, SWT.PUSH);
      run.label = "Run";
      run.icon =
          ImageDescriptor.createFromURL(
              FileLocator.find(
                  Platform.getBundle("org.tubeworks.ui.results"),
                  IPath.fromPortableString("icons/run.svg")));
      run.mode = CommandContributionItem.MODE_FORCE_TEXT;
      form.getToolBarManager().add(new CommandContributionItem(run));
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
}
