// What ELS, CLD and LBX share: they take any model, and improve it until it is minimal.
//
// A model splits the members into the false ones, S, and the true ones, U. Each further call holds R as it is
// and S false, so its model is no larger. Read a member as the soft clause that holds when it is false: S are
// the satisfied clauses, and U the dropped ones.
#pragma once

#include "methods/workbench.h"

namespace circlet {

class Descent {
 public:
  explicit Descent(Workbench& bench);

  // Takes any model that is left. False if there is none.
  Task<bool> begin();
  // Asks for a model with S and the backbone in which one of these holds. If there is one, U shrinks to its
  // own.
  Task<bool> improve(Lits oneOf);
  // Straight after a no: these hold in every model with S.
  void addToBackbone(const Lits& lits);

  // U, in the order of the variables.
  const Lits& dropped() const { return bench_.model().trueObjective; }
  bool isDropped(Lit member) const { return bench_.model().values.holds(member); }
  // If the member drops one clause, that clause's. Otherwise its own negation. Any of them lets it be false.
  Lits literalsOf(Lit member) const;
  // Of all of U, each once.
  Lits droppedLiterals() const;

 private:
  const std::vector<int>* constraintsOf(Lit member) const;
  void takeModel();

  Workbench& bench_;
  const Circumscription& problem_;
  std::vector<std::vector<int>> guarded_;  // by selector: the constraints that it drops
  std::vector<bool> named_;                // by variable
  Lits gained_;                            // assumptions: what S has gained, and the backbone
  Lits switches_;                          // of the clauses that this descent has added
};

}  // namespace circlet
