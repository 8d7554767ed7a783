package org.tailcast.lattice.internal;

import java.util.List;

/** The report as one page, which loads nothing and runs no script. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; --paper: #fff; --ink: #1f2328; --rule: #d8dee4; }
      @media (prefers-color-scheme: dark) {
        :root { --paper: #0d1117; --ink: #e6edf3; --rule: #30363d; }
      }
      body { background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif;
        max-width: 58rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
      h1 { font-size: 1.5rem; }
      svg { max-width: 100%; height: auto; }
      table { border-collapse: collapse; margin-bottom: 2rem; font-variant-numeric: tabular-nums; }
      th, td { text-align: left; padding: .2rem 1.5rem .2rem 0;
        border-bottom: 1px solid var(--rule); }
      </style>
      """;

  private HtmlPage() {}

  public static String render(Sweep sweep) {
    Report report = new Report(sweep);
    List<Report.Section> sections = report.sections();
    String title = "The lattice of " + Markup.escape(sweep.plan().file());
    StringBuilder page = new StringBuilder(HEAD);
    page.append("<title>").append(title).append("</title>\n</head>\n<body>\n");
    page.append("<h1>").append(title).append("</h1>\n");
    append(sections.get(0), page);
    page.append(Plots.separately(sweep));
    sections.subList(1, sections.size()).forEach(section -> append(section, page));
    append(report.variants(), page);
    return page.append("</body>\n</html>\n").toString();
  }

  private static void append(Report.Section section, StringBuilder page) {
    page.append("<p>").append(Markup.escape(section.text())).append("</p>\n");
    if (section.rows().isEmpty()) {
      return;
    }
    page.append("<table>\n");
    String tag = "th";
    for (List<String> row : section.rows()) {
      page.append("<tr>");
      for (String cell : row) {
        page.append("<" + tag + ">" + Markup.escape(cell) + "</" + tag + ">");
      }
      page.append("</tr>\n");
      tag = "td";
    }
    page.append("</table>\n");
  }
}
