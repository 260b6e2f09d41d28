// Times LEMON's MaxWeightedMatching on a count of people, then lines of "person other weight", from standard input.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>

int main() {
  using Graph = lemon::SmartGraph;
  using Weights = Graph::EdgeMap<long long>;
  Graph graph;
  Weights weights(graph);
  int people, person, other;
  long long weight;
  if (std::scanf("%d", &people) != 1) return 1;
  for (int added = 0; added < people; added++) graph.addNode();
  while (std::scanf("%d %d %lld", &person, &other, &weight) == 3) {
    weights[graph.addEdge(graph.nodeFromId(person), graph.nodeFromId(other))] = weight;
  }

  auto started = std::chrono::steady_clock::now();
  lemon::MaxWeightedMatching<Graph, Weights> matching(graph, weights);
  matching.run();
  std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - started;

  std::printf("%f", time.count());
  for (person = 0; person < people; person++) std::printf(" %d", graph.id(matching.mate(graph.nodeFromId(person))));
}
