// Why a guess is, or is not, a minimal model; and why a theory has no model at all.
#pragma once

#include "explain/shown_model.h"

namespace circlet {

// A P or fixed atom that is not listed as true is false. A varying atom that is in neither list is left open,
// and so is a variable without a name.
struct Guess {
  std::vector<int> trueAtoms;
  std::vector<int> falseAtoms;
  std::vector<int> dropped;  // numbers of soft statements
};

// Without this member of a minimal model, these statements would conflict.
struct Necessity {
  int softNumber = -1;
  int atom = -1;
  std::vector<int> statements;
};

struct Verdict {
  enum class Kind : uint8_t { Minimal, Breaks, Beaten, Insufficient };

  Kind kind = Kind::Breaks;
  // Breaks: a minimal set that no completion of the guess satisfies. Insufficient, which only an explanation
  // can be: observations that do not follow.
  std::vector<int> statements;
  ShownModel model;                    // Minimal and Beaten: the guess, completed
  ShownModel smaller;                  // Beaten: a minimal model that beats it
  int level = 0;                       // Beaten: where it loses, from 0
  std::vector<Necessity> necessities;  // Minimal: one for each member
};

Task<Verdict> judgeGuess(const Problem& source, Guess guess, std::vector<int> hardened, Work& work);

// A minimal set of hard statements that cannot hold together with the literals.
Task<std::optional<std::vector<int>>> findConflictWith(const Problem& source, Lits values,
                                                       std::vector<int> hardened, Work& work);

// The same with no literals. Nothing means that the theory has a model.
inline Task<std::optional<std::vector<int>>> findHardConflict(const Problem& source,
                                                              std::vector<int> hardened, Work& work) {
  return findConflictWith(source, {}, std::move(hardened), work);
}

}  // namespace circlet
