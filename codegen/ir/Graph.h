#pragma once

#include <cstddef>
#include <vector>

namespace lispc::ir {

/// A directed graph over the numbers below its size.
class Graph {
public:
  using Component = std::vector<size_t>;

  explicit Graph(size_t size) : edges(size), order(size, 0), lowest(size, 0) {}

  void addEdge(size_t from, size_t to) { edges[from].push_back(to); }

  /// The strongly connected components that `root` reaches and no earlier call has returned. A
  /// component comes after all those that it points to.
  std::vector<Component> componentsFrom(size_t root);

  /// Whether a path leads from the component back to it.
  bool isCyclic(const Component &component) const;

private:
  void search(size_t vertex, std::vector<Component> &components);

  std::vector<std::vector<size_t>> edges;
  // Tarjan's algorithm. The order of discovery counts from one.
  std::vector<size_t> order;
  std::vector<size_t> lowest;
  std::vector<size_t> stack;
  size_t discovered = 0;
};

} // namespace lispc::ir
