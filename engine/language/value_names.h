// Which value a name stands for at a place in the text, for those who look at a tree after its parsing.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "language/syntax/tree.h"
#include "reading/spans.h"

namespace circlet {

class ValueNames {
 public:
  explicit ValueNames(const syntax::Tree& tree) : tree_(tree) {
    for (int index = 0; index < sizeOf(tree.definitions); ++index) {
      const syntax::Definition::Sort sort = tree.definitions[index].sort;
      if (sort == syntax::Definition::Sort::Variable) byName_[tree.nameOf(index)].variables.push_back(index);
      if (sort == syntax::Definition::Sort::Value) byName_[tree.nameOf(index)].let = index;
    }
  }

  // A definition, or kNoNode. Of the variables with this name, only the one that was bound last is tried.
  int at(std::string_view name, Position place) const {
    const auto entry = byName_.find(name);
    if (entry == byName_.end()) return syntax::kNoNode;
    const auto& [variables, let] = entry->second;
    const auto later = std::partition_point(variables.begin(), variables.end(), [&](int variable) {
      return tree_.definitions[variable].span.begin < place;
    });
    if (later != variables.begin() && place < tree_.definitions[*(later - 1)].scopeEnd) return *(later - 1);
    return let != syntax::kNoNode && tree_.definitions[let].span.begin.line < place.line ? let
                                                                                         : syntax::kNoNode;
  }

 private:
  struct Meanings {
    std::vector<int> variables;  // in the order of the text
    int let = syntax::kNoNode;
  };

  const syntax::Tree& tree_;
  std::unordered_map<std::string_view, Meanings> byName_;
};

}  // namespace circlet
