// Model rotation, after Grégoire, Izza and Lagniez (2018): more minimal models from one, with no SAT call.
//
// At lower bound k all smaller results are known. So any model of size k that contains none of them is
// minimal. From a minimal model, make one true P atom false, or flip a fixed atom, and repair the broken
// constraints by a few more flips, of which one may make another P atom true. Each new model is a start for
// more. Whatever this misses, the solver finds. The argument counts members, so they must all be alike.
//
// Independent exchanges lead to the same model in any order, so only one order is tried: a new model starts
// from the members that it gained, and from those that its parent tried before. This is partial-order
// reduction by sleep sets (Godefroid, 1996). While most starts give new models, none sleeps.
//
// Repairs are shallow. Where the solver is slow, deep ones follow once the shallow ones have run dry.
#pragma once

#include "accelerations/swaps.h"
#include "search/search_context.h"
#include "sets/set_index.h"
#include "work/account.h"

namespace circlet {

class Rotation {
 public:
  static bool suits(const SearchContext& context);

  explicit Rotation(const SearchContext& context);

  // Reports the models that it can reach from `start`, whose size must be the lower bound. `price` is the
  // work that the solver took to find it.
  Task<> explore(const MinimalModel& start, int64_t price);
  // The same with no lower bound. Every model of that size that agrees with `start` on the barred variables
  // must be minimal. Gives how many it has reported.
  Task<int64_t> exploreWithout(const std::vector<Var>& barred, const MinimalModel& start, int64_t price);

  SetIndex& index() { return index_; }

 private:
  static constexpr uint8_t kCostly = 1;
  static constexpr uint8_t kLocked = 2;
  static constexpr uint8_t kBarred = 4;

  enum class Stage : uint8_t { New, Explored, Deepened };

  // Flips that lead from a model to a new one. They are flips_[begin, end).
  struct Move {
    int begin;
    int end;
    // Its starts, beside the members that it gains, are awake_[awakeBegin, awakeEnd).
    int awakeBegin;
    int awakeEnd;
    int awakeBefore;  // the length of awake_ without the starts of its own children
    Stage stage;
    bool deepens;  // no shallow repair has reached its model
  };

  // How a start has fared lately. One that keeps failing is tried less and less often.
  struct Record {
    uint8_t failures = 0;
    uint8_t rest = 0;
  };

  Task<int64_t> spread(const MinimalModel& start, int64_t price);
  void moveTo(const MinimalModel& start);
  bool enterTopMove();
  int deepFlips() const;
  void wakeAll();
  void listStarts(const Move& move);
  void tryStartDeeply(Lit flip);
  void tryStart(Lit flip);
  void trySwap(Swap& swap);
  void repairFrom(Lit flip, int mostFlips, int mostBranchings);
  bool isPromising() const;
  void repair(int credit, int branchings);
  void tryFlip(Lit lit, int credit, int branchings);
  int tightestBroken(int credit, int& choices) const;
  bool isOpen(Lit lit, int credit) const { return barriers_[lit.index()] <= (credit > 0 ? kCostly : 0); }
  bool isBarred(Lit lit) const { return (barriers_[lit.index()] & kBarred) != 0; }
  void setBarrier(Var var, uint8_t barrier, bool on);
  void setLocked(Var var, bool locked) { setBarrier(var, kLocked, locked); }
  bool alreadyMet(uint64_t hash);
  bool staysFounded() const;
  bool containsSmallerResult();
  void keepIfMinimal();

  uint64_t hashChange(Lit flip) const;
  LitSpan flipsOf(const Move& move) const {
    return LitSpan(flips_).subspan(move.begin, move.end - move.begin);
  }
  void applyToModel(LitSpan flips, bool undo);
  void take(const Move& move, bool undo);

  const SearchContext& context_;
  const Circumscription& problem_;
  std::vector<Var> variables_;
  bool certified_ = false;
  FlipState state_;
  SetIndex index_;
  MinimalModel model_;
  uint64_t hash_ = 0;            // of the set that state_ stands for
  std::vector<Effect> effects_;  // by literal
  std::vector<Record> records_;
  Swaps swaps_;

  std::vector<Move> moves_;  // a depth-first stack
  Lits flips_;
  std::vector<Var> awake_;
  std::vector<bool> isAwake_;  // by variable; all false between uses

  double yield_ = 0;   // new models for a start, lately
  int64_t price_ = 0;  // of the solver's recent models
  Account deepRepairs_;

  // The repair under way.
  bool deep_ = false;
  int awakeBegin_ = 0;  // for the moves that it finds
  Lits path_;
  std::vector<int> broken_;
  std::vector<uint8_t> barriers_;  // by literal: kCostly, kLocked and kBarred
  std::vector<Var> lockedVariables_;
  int flipsLeft_ = 0;
  bool reachedSet_ = false;  // new or not
  Lits key_;
  Lits starts_;
};

}  // namespace circlet
