// The statements of a theory, instance by instance.
#pragma once

#include "language/expansion/instantiator.h"
#include "reading/read_options.h"

namespace circlet::expansion {

// An entry of a role line or of the priority line.
struct GroundEntry {
  std::string text;  // an atom, "ab*" or "*"
  Span span;
  int node;  // of an atom in a role line
  int level;
  bool isRepeated;  // by binders of the priority line
};

// Valid during the call that it is passed to.
struct Instance {
  const syntax::Statement& statement;
  const Evaluator& evaluator;
  const GroundFormula& formula;
  const std::string& label;
  const std::vector<GroundEntry>& entries;
  Weight weight;
};

class Expansion {
 public:
  using Visit = std::function<void(const Instance&)>;

  // Without `visit`, it only counts the atoms and finds the errors, which is several times faster.
  Expansion(const syntax::Tree& tree, const ReadOptions& options, Visit visit = {})
      : options_(options),
        visit_(std::move(visit)),
        evaluator_(tree),
        instantiator_(evaluator_, static_cast<bool>(visit_)) {}

  // Statements must come in their order. It stops at the statement's first error, and gives that. After it
  // has thrown LimitExceeded, it is of no more use.
  std::optional<SyntaxError> expand(const syntax::Statement& statement);

  Evaluator& evaluator() { return evaluator_; }
  const Instantiator& instantiator() const { return instantiator_; }

 private:
  bool define(const syntax::Statement& statement);
  bool repeat(const syntax::Statement& statement, size_t depth);
  bool instantiate(const syntax::Statement& statement);
  bool weigh(const syntax::Statement& statement);
  bool instantiateEntries(const syntax::Statement& statement);
  bool addEntries(std::span<const syntax::RoleEntry> entries, int levelShift);
  bool appendArguments(std::span<const int> arguments, std::string& text);

  const ReadOptions& options_;
  Visit visit_;
  Evaluator evaluator_;
  Instantiator instantiator_;
  GroundFormula decided_;
  std::string label_;
  std::vector<GroundEntry> entries_;
  Weight weight_ = 1;
};

}  // namespace circlet::expansion
