// What each name stands for at the parser's place.
#pragma once

#include <unordered_map>

#include "language/syntax/lexer.h"
#include "language/syntax/tree.h"

namespace circlet::syntax {

class Scope {
 public:
  explicit Scope(Tree& tree) : tree_(tree) {}

  // kNoNode for a name that is neither bound nor named by "let", and for any other token.
  int find(const Token& token) const {
    if (token.kind != Tok::Name || meanings_.empty()) return kNoNode;
    const auto entry = meanings_.find(tree_.symbols.find(plainName(token.text)));
    return entry == meanings_.end() ? kNoNode : entry->second;
  }

  bool isValue(const Token& token) const {
    const int definition = find(token);
    return definition != kNoNode && tree_.definitions[definition].sort != Definition::Sort::Set;
  }

  int define(const Token& name, Definition::Sort sort) {
    const int symbol = tree_.symbols.intern(plainName(name.text));
    tree_.definitions.push_back({sort, symbol, name.span});
    int& meaning = meanings_.try_emplace(symbol, kNoNode).first->second;
    if (sort == Definition::Sort::Variable) shadowed_.emplace_back(symbol, meaning);
    return meaning = sizeOf(tree_.definitions) - 1;
  }

  int use(const Token& name) {
    const int definition = find(name);
    tree_.definitions[definition].uses.push_back(name.span);
    return definition;
  }

  int boundCount() const { return sizeOf(shadowed_); }
  // Ends the scope of the latest variables, until only so many are bound.
  void unbindTo(int count, Position end) {
    for (; boundCount() > count; shadowed_.pop_back()) {
      int& meaning = meanings_[shadowed_.back().first];
      tree_.definitions[meaning].scopeEnd = end;
      meaning = shadowed_.back().second;
    }
  }

 private:
  Tree& tree_;
  std::unordered_map<int, int> meanings_;      // by symbol
  std::vector<std::pair<int, int>> shadowed_;  // a symbol, and what it meant before
};

}  // namespace circlet::syntax
