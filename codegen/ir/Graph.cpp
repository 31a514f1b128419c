#include "codegen/ir/Graph.h"

#include <algorithm>
#include <cstdint>

namespace lispc::ir {

std::vector<Graph::Component> Graph::componentsFrom(size_t root) {
  std::vector<Component> components;
  if (order[root] == 0)
    search(root, components);
  return components;
}

bool Graph::isCyclic(const Component &component) const {
  return component.size() > 1 || std::ranges::count(edges[component[0]], component[0]) > 0;
}

void Graph::search(size_t vertex, std::vector<Component> &components) {
  order[vertex] = lowest[vertex] = ++discovered;
  const size_t base = stack.size();
  stack.push_back(vertex);
  for (const size_t next : edges[vertex]) {
    if (order[next] == 0)
      search(next, components);
    lowest[vertex] = std::min(lowest[vertex], lowest[next]);
  }
  if (lowest[vertex] != order[vertex])
    return;
  Component &component = components.emplace_back(stack.begin() + base, stack.end());
  std::ranges::sort(component);
  stack.resize(base);
  for (const size_t member : component)
    lowest[member] = SIZE_MAX;
}

} // namespace lispc::ir
