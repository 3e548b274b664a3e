// OPTSAT (Giunchiglia and Maratea, JELIA 2006), in hclasp's way: the solver branches on the members before
// all else, makes each false, and takes them in an order of its own.
//
// A member is then true only where the false ones before it force that, so every model is minimal. With
// priorities it takes the levels in order.
#include "methods/methods.h"

namespace circlet {
namespace {

// Tells the trace what came of each decision on a member.
class BranchRecorder {
 public:
  BranchRecorder(Solver& solver, Trace& trace) : solver_(solver), trace_(trace) {}

  void before(Lit next) {
    const std::vector<Solver::TrailEntry> trail = solver_.firstBranchTrail();
    const auto same = [](Solver::TrailEntry a, Solver::TrailEntry b) {
      return a.lit == b.lit && a.decided == b.decided;
    };
    const auto changed = std::mismatch(trail.begin(), trail.end(), shown_.begin(), shown_.end(), same).first;
    const int kept = static_cast<int>(changed - trail.begin());
    const bool stands = kept == sizeOf(shown_) && changed != trail.end() && same(*changed, {tried_, true});
    if (tried_.exists() || kept < std::max(sizeOf(shown_), sizeOf(trail)))
      trace_.branch(tried_, tried_.exists() && !stands, kept, std::span(trail).subspan(kept));
    shown_ = trail;
    tried_ = next;
  }

  void endCall(bool found) {
    if (found) before(Lit());
    if (tried_.exists()) trace_.branch(tried_, true, 0, {});
  }

 private:
  Solver& solver_;
  Trace& trace_;
  std::vector<Solver::TrailEntry> shown_;
  Lit tried_;
};

}  // namespace

Task<> optsat(Workbench& bench) {
  const Circumscription& problem = bench.context().problem;
  Solver& solver = bench.solver();
  Trace& trace = bench.trace();
  co_await bench.load();
  solver.branchFirstOn(negated(problem.objective), problem.preferences);

  BranchRecorder recorder(solver, trace);
  if (trace.enabled()) solver.beforeFirstBranch([&](Lit next) { recorder.before(next); });
  for (;;) {
    trace.ask();
    const bool found = co_await bench.solve();
    if (trace.enabled()) recorder.endCall(found);
    if (!found) break;
    co_await bench.accept();
  }
  trace.exhausted();
}

}  // namespace circlet
