package dev.newsmill.launcher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.Elements;

/** Fits the daily workflow to its collectors, since an action's arguments cannot be conditional. */
final class OozieWorkflow {
  private OozieWorkflow() {}

  static String without(List<String> collectors, String xml) {
    Document workflow = Jsoup.parse(xml, Parser.xmlParser());
    for (String job : collectors) {
      workflow
          .select("action[name=%1$s], path[start=%1$s]".formatted(job))
          .forEach(OozieWorkflow::remove);
      for (Element path : workflow.select("arg:containsOwn(--input) + arg")) {
        if (path.text().equals("${root}/" + job)) {
          remove(requireNonNull(path.previousElementSibling()));
          remove(path);
        }
      }
    }
    // A fork must have two paths or more.
    Elements paths = workflow.select("fork[name=collect] > path");
    if (paths.size() == 1) {
      workflow.select("[to=collect]").attr("to", paths.attr("start"));
      workflow
          .select("[to=collected]")
          .attr("to", workflow.select("join[name=collected]").attr("to"));
      workflow.select("fork[name=collect], join[name=collected]").forEach(OozieWorkflow::remove);
    }
    return workflow.outerHtml();
  }

  private static void remove(Element element) {
    if (element.previousSibling() instanceof TextNode indent && indent.isBlank()) {
      indent.remove();
    }
    element.remove();
  }
}
