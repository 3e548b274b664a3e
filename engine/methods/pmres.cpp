// PMRES (Narodytska and Bacchus, AAAI 2014): a core is relaxed by clauses alone.
//
// For a core x0 … xn, di says that one of the members after xi is true, and yi that xi and di both are. So
// each true member but the last makes one y true. Only the direction that forces a d or a y is needed.
#include "methods/methods.h"

namespace circlet {
namespace {

void resolve(LitSpan core, Rewriting& rewriting) {
  Lit oneLater = core.back();
  for (int index = sizeOf(core) - 2; index >= 0; --index) {
    const Lit x = core[index];
    const Lit y = rewriting.fresh(2, {x, oneLater});
    rewriting.require({~x, ~oneLater, y});
    if (index == 0) return;
    const Lit d = rewriting.helper(1, {x, oneLater});
    rewriting.require({~x, d});
    rewriting.require({~oneLater, d});
    oneLater = d;
  }
}

}  // namespace

Task<> pmres(Workbench& bench) { return bench.runAlgorithm1(resolve); }

}  // namespace circlet
