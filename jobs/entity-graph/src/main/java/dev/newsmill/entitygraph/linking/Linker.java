package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.graph.Graph;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Links;
import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.names.Lookup;
import dev.newsmill.entitygraph.names.NameFinder;
import dev.newsmill.entitygraph.names.Passage;
import dev.newsmill.entitygraph.names.ShortForms;
import dev.newsmill.entitygraph.names.Span;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Entity linking without Spark: finds the named entities in texts, and links each to its page of
 * the wiki. It reads the index a few times for a whole batch.
 */
public record Linker(Index index, Map<String, List<Found>> searched) {
  public List<Entities> link(List<String> texts) throws IOException {
    List<Passage> passages = texts.stream().map(Passage::new).toList();
    Map<String, List<Name>> dictionary = Lookup.dictionary(passages, index::names);
    List<List<Span>> spans = passages.stream().map(new NameFinder(dictionary)::find).toList();

    Set<String> names =
        spans.stream().flatMap(List::stream).map(Span::name).collect(Collectors.toSet());
    CandidateTable candidates = new CandidateTable(names, searched, index);
    Links links = index.linksAmong(candidates.ids());
    return IntStream.range(0, texts.size())
        .mapToObj(i -> entities(texts.get(i), spans.get(i), candidates, links))
        .toList();
  }

  private static Entities entities(
      String text, List<Span> spans, CandidateTable candidates, Links links) {
    List<String> fullNames =
        ShortForms.expand(text, spans, new ShortFormEvidence(candidates, links));
    Map<String, List<LinkCandidate>> choices = new HashMap<>();
    fullNames.forEach(name -> choices.put(name, candidates.of(name)));
    Map<String, Page> chosen = Disambiguator.choose(choices, links);
    List<Mention> mentions =
        IntStream.range(0, spans.size())
            .mapToObj(
                i -> new Mention(spans.get(i), fullNames.get(i), chosen.get(fullNames.get(i))))
            .toList();
    return new Entities(
        mentions,
        Graph.of(
            chosen.values().stream().mapToLong(Page::id).distinct().sorted().toArray(),
            links::from));
  }
}
