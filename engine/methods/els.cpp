// ELS, the enhanced linear search (Marques-Silva, Heras, Janota, Previti and Belov, IJCAI 2013): one call for
// each dropped clause, which asks whether it can join S. If it cannot, its literals are false from then on.
#include "methods/descent.h"
#include "methods/methods.h"

namespace circlet {

Task<> els(Workbench& bench) {
  co_await bench.load();
  Descent descent(bench);
  for (;;) {
    const bool found = co_await descent.begin();
    if (!found) co_return;
    const Lits first = descent.dropped();
    for (const Lit member : first) {
      if (!descent.isDropped(member)) continue;
      const bool joined = co_await descent.improve(Lits(1, ~member));
      if (!joined) descent.addToBackbone(negated(descent.literalsOf(member)));
    }
    co_await bench.accept();
  }
}

}  // namespace circlet
