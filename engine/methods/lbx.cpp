// LBX, literal-based extraction (Mencía, Previti and Marques-Silva, IJCAI 2015): one call for each literal of
// the dropped clauses. Those that share a literal share its call, so there are never more calls than atoms.
#include "methods/descent.h"
#include "methods/methods.h"

namespace circlet {

Task<> lbx(Workbench& bench) {
  co_await bench.load();
  Descent descent(bench);
  for (;;) {
    const bool found = co_await descent.begin();
    if (!found) co_return;
    Lits untried = descent.droppedLiterals();
    while (!untried.empty()) {
      const Lit lit = untried.front();
      untried.erase(untried.begin());
      const bool joined = co_await descent.improve(Lits(1, lit));
      if (joined) {
        const Lits left = descent.droppedLiterals();
        std::erase_if(untried,
                      [&](Lit other) { return !std::binary_search(left.begin(), left.end(), other); });
      } else {
        descent.addToBackbone({~lit});
      }
    }
    co_await bench.accept();
  }
}

}  // namespace circlet
