package org.tubeworks.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;

/** Colours XML line by line, and underlines where a problem starts. */
final class XmlStyles implements LineStyleListener {
  private static final Pattern TOKEN =
      Pattern.compile("(<!--.*?(?:-->|$))|(\"[^\"]*+\")|(<[/?]?[\\w:]++|[/?]?>)|[^\\s\"<>=]++");

  private final StyledText widget;
  private final Supplier<List<Notice>> notices;

  XmlStyles(StyledText widget, Supplier<List<Notice>> notices) {
    this.widget = widget;
    this.notices = notices;
  }

  @Override
  public void lineGetStyle(LineStyleEvent event) {
    ControlColours palette = ControlColours.of(widget);
    int line = widget.getLineAtOffset(event.lineOffset) + 1;
    List<Notice> here = notices.get().stream().filter(n -> n.position().line() == line).toList();
    List<StyleRange> styles = new ArrayList<>();
    Matcher token = TOKEN.matcher(event.lineText);
    int covered = -1;
    while (token.find()) {
      StyleRange style = new StyleRange();
      style.start = event.lineOffset + token.start();
      style.length = token.end() - token.start();
      style.foreground = colour(token, palette);
      for (Notice notice : here) {
        int column = Math.min(notice.position().column(), event.lineText.length()) - 1;
        if (column >= covered && column < token.end() && !style.underline) {
          style.underline = true;
          style.underlineStyle = SWT.UNDERLINE_ERROR;
          style.underlineColor = palette.severity(notice.severity());
          style.background = palette.tint(style.underlineColor, 0.2);
        }
      }
      covered = token.end();
      styles.add(style);
    }
    event.styles = styles.toArray(StyleRange[]::new);
  }

  private static Color colour(Matcher token, ControlColours palette) {
    if (token.start(1) >= 0) {
      return palette.faintText();
    }
    if (token.start(2) >= 0) {
      return palette.second();
    }
    return token.start(3) >= 0 ? palette.accent() : palette.text();
  }
}
