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

}  // namespace circlet
