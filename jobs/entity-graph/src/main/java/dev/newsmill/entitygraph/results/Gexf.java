package dev.newsmill.entitygraph.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.entitygraph.graph.Graph;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The graph in GEXF 1.2, which Gephi and NetworkX both read, with the report's positions. */
public final class Gexf {
  public static final String FILE = "graph.gexf";

  private static final String NAMESPACE = "http://www.gexf.net/1.2draft";
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff]");
  private static final int GEPHI_UNITS = 50;

  private final XMLStreamWriter xml;

  private Gexf(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(Subgraph subgraph, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    try {
      new Gexf(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(subgraph);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    text.flush();
  }

  private void document(Subgraph subgraph) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("gexf", "xmlns", NAMESPACE, "xmlns:viz", NAMESPACE + "/viz", "version", "1.2");
    open("graph", "mode", "static", "defaultedgetype", "directed");
    open("attributes", "class", "node");
    empty("attribute", "id", "mentions", "title", "Mentions", "type", "long");
    empty("attribute", "id", "community", "title", "Community", "type", "integer");
    empty("attribute", "id", "pagerank", "title", "PageRank", "type", "double");
    xml.writeEndElement();
    open("nodes");
    for (int node : subgraph.byRank()) {
      node(subgraph, node);
    }
    xml.writeEndElement();
    open("edges");
    Graph graph = subgraph.graph;
    long id = 0;
    for (int node = 0; node < graph.size(); node++) {
      for (int i = 0; i < graph.targets(node).length; i++) {
        empty(
            "edge",
            "id",
            id++,
            "source",
            graph.id(node),
            "target",
            graph.id(graph.targets(node)[i]),
            "weight",
            subgraph.weights[node][i]);
      }
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private void node(Subgraph subgraph, int node) throws XMLStreamException {
    open(
        "node",
        "id",
        subgraph.graph.id(node),
        "label",
        NOT_IN_XML.matcher(subgraph.label(node)).replaceAll("\ufffd"));
    open("attvalues");
    empty("attvalue", "for", "mentions", "value", subgraph.nodes.get(node).mentions());
    empty("attvalue", "for", "community", "value", subgraph.communities[node]);
    empty("attvalue", "for", "pagerank", "value", subgraph.ranks[node]);
    xml.writeEndElement();
    empty(
        "viz:position",
        "x",
        Math.round(GEPHI_UNITS * subgraph.placement().x()[node]),
        "y",
        Math.round(-GEPHI_UNITS * subgraph.placement().y()[node]),
        "z",
        0);
    xml.writeEndElement();
  }

  private void open(String name, Object... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    attributes(attributes);
  }

  private void empty(String name, Object... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    attributes(attributes);
  }

  private void attributes(Object... namesAndValues) throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
  }
}
