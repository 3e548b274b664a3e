// The steps of a run of Algorithm 1, by name, for a reader to replay.
#pragma once

#include <optional>
#include <string>
#include <variant>

#include "search/objective.h"
#include "sets/minimal_model.h"

namespace circlet {

using Names = std::vector<std::string>;

struct NamedLiteral {
  std::string name;
  bool value;
};

struct StackEntry {
  NamedLiteral literal;
  bool flipped;
};

namespace step {

struct Start {
  Names objective;
  std::vector<int> softNumbers;  // the first members of the objective are the selectors of these
  Names varying;
  Names fixed;
  std::vector<int> levels;  // by member, from 1; empty without priorities
  Names weights;            // by member; empty unless the order is by weight
};
struct Solve {};
struct Core {
  Names found;  // before shrinking
  Names core;
  Names fresh;
  int lowerBound;  // on size
  // With priorities, or in the order by weight.
  struct Costs {
    Names given;  // members of earlier tiers that the core has too, and that stay in O
    int level;    // from 1
    bool breaksTies;
    std::string cost;
    Names kept;    // the weight left to each of `core`
    Names bounds;  // by level
    bool restarted;
  };
  std::optional<Costs> costs;
};
struct Model {
  Names objective;  // its true members of P
  Names atoms;      // its true atoms of Z and R
};
// One iteration of the witness procedure.
struct Witness {
  bool found;
  Names atoms;                      // if found: the true atoms of Z
  std::vector<NamedLiteral> tried;  // the stack that was assumed
  std::vector<NamedLiteral> branched;
  std::vector<StackEntry> stack;  // after the flip; empty when the procedure is over
};
// A model with the context and all of `members` has none of `others`.
struct LevelClause {
  int level;  // from 1
  Names members;
  Names others;
};
struct Block {
  std::vector<NamedLiteral> context;
  Names objective;
  std::vector<LevelClause> levels;
};
struct End {
  Names found;  // the core that shrank to the empty one
};

}  // namespace step

using Step =
    std::variant<step::Start, step::Solve, step::Core, step::Model, step::Witness, step::Block, step::End>;

// Does nothing unless it is enabled. A step ends the slice, so a trace is made only as it is read.
class Trace {
 public:
  Trace(const Problem& source, const Circumscription& problem, bool enabled, Work& work,
        bool byWeight = false);

  bool enabled() const { return enabled_; }

  const std::string& nameOf(Var var) const { return names_[var]; }
  // Selectors by number, then atoms as results list them.
  Lits inListedOrder(LitSpan lits) const;

  void start();
  void solve();
  // Cores are given as assumptions. Call core() once the objective has relaxed it.
  void core(LitSpan found, LitSpan core, const Objective& objective);
  void model(const MinimalModel& model);
  void witness(const Assignment* found, LitSpan tried, LitSpan branched, LitSpan stack,
               const std::vector<bool>& flipped);
  void block(const MinimalModel& model);
  void end(LitSpan found, const Objective& objective);

  std::vector<Step> take() { return std::exchange(steps_, {}); }

 private:
  void nameVariables(const Problem& source);
  void record(Step step);
  std::string memberName(Lit lit) const {
    return lit.positive() ? names_[lit.var()] : "¬" + names_[lit.var()];
  }
  Names objectiveNames(LitSpan lits) const;
  Names coreNames(LitSpan assumptions, const Objective& objective) const;
  step::Core::Costs costsOf(LitSpan paying, LitSpan given, const Objective& objective) const;
  Lits inCoreOrder(LitSpan assumptions, const Objective& objective) const;
  Names trueNames(std::span<const Var> variables, const Assignment& values) const;
  std::vector<NamedLiteral> named(LitSpan lits) const;

  const Circumscription& problem_;
  Ranking ranking_;
  bool prioritised_;
  int decimalPlaces_;
  bool enabled_;
  Work& work_;
  Names names_;             // by variable
  std::vector<int> ranks_;  // by variable: its place when names are listed
  std::string freshPrefix_;
  std::vector<int> freshBefore_{0};  // by core: how many y atoms the earlier ones made
  std::vector<Step> steps_;
};

}  // namespace circlet
