// CAMUS (Liffiton and Sakallah, JAR 2008): all models of size 0, then of size 1, and so on.
//
// All smaller models are blocked by then, so each one within the bound is minimal. The bound has to be taken
// back, both to raise it and to see whether any model is left. What the solver learnt from it goes with it.
#include "methods/methods.h"

namespace circlet {
namespace {

Task<> listWithinBound(Workbench& bench) {
  for (;;) {
    bench.trace().solve();
    const bool found = co_await bench.solve();
    if (!found) break;
    co_await bench.accept();
  }
  bench.trace().refuted();
}

}  // namespace

Task<> camus(Workbench& bench) {
  assert(bench.context().problem.levelCount == 1);
  co_await bench.load();
  Solver& solver = bench.solver();
  const int trueMembers = solver.addCounter(bench.context().problem.objective);
  for (int size = 0;; ++size) {
    const bool anyLeft = co_await bench.findAny();
    if (!anyLeft) co_return;
    bench.trace().candidate(bench.model());
    bench.raiseLeastSize(size);
    if (bench.beyondLimit()) co_return;

    const Lit lifted = Lit::of(solver.addImpliedVariable());
    solver.addLimit(trueMembers, size, lifted);
    solver.assume(Lits{~lifted});
    bench.countConstraint();
    bench.trace().bound(size);
    co_await listWithinBound(bench);
    solver.release(lifted);
  }
}

}  // namespace circlet
