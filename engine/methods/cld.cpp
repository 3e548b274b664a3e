// CLD, for "clause D" (Marques-Silva, Heras, Janota, Previti and Belov, IJCAI 2013): D is the disjunction of
// all literals of the dropped clauses. One call asks whether any of them can join S, so the first no ends it.
#include "methods/descent.h"
#include "methods/methods.h"

namespace circlet {

Task<> cld(Workbench& bench) {
  co_await bench.load();
  Descent descent(bench);
  for (;;) {
    const bool found = co_await descent.begin();
    if (!found) co_return;
    for (bool improved = true; improved;) {
      const Lits d = descent.droppedLiterals();
      if (d.empty()) break;
      improved = co_await descent.improve(d);
    }
    co_await bench.accept();
  }
}

}  // namespace circlet
