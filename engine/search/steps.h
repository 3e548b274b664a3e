// The steps of a run, by name, for a reader to replay.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace circlet {

using Names = std::vector<std::string>;

struct NamedLiteral {
  std::string name;
  bool value;
};

// A name that the problem does not have, such as that of a y atom, is a new variable.
struct NamedCount {
  std::vector<NamedLiteral> literals;
  int atLeast = 1;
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
  // From an analysis other than ONE.
  struct Meaning {
    std::string name;
    int atLeast;
    Names of;
  };
  struct Relaxation {
    std::vector<Meaning> meanings;  // of `fresh`, and of atoms that stay out of O
    std::vector<NamedCount> constraints;
  };
  std::optional<Relaxation> relaxation = {};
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

// The rest belong to the methods that do not relax cores.

// A call for any model that is left. It is answered by a Candidate, or by Exhausted.
struct Ask {};
struct Exhausted {};
// A model that need not be minimal.
struct Candidate {
  Model model;
};
// A call for a model below the latest candidate, with the backbone, in which one of these holds.
struct Probe {
  std::vector<NamedLiteral> oneOf;
};
// The answer no to a Probe, or to a Solve under a Bound.
struct Refuted {
  std::vector<NamedLiteral> backbone;  // now known to hold in all models below the latest candidate
};
struct Bound {
  int size;
};
// The solver's values for P change: the first `kept` stay, and `added` follow them.
struct Branch {
  struct Value {
    std::string member;
    bool value;
    bool decided;
  };
  std::optional<std::string> tried;  // the member that it made false, unless a call has just begun
  bool deadEnd;
  int kept;
  std::vector<Value> added;
};

}  // namespace step

using Step = std::variant<step::Start, step::Solve, step::Core, step::Model, step::Witness, step::Block,
                          step::End, step::Ask, step::Exhausted, step::Candidate, step::Probe, step::Refuted,
                          step::Bound, step::Branch>;

}  // namespace circlet
