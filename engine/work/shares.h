// Every constant that decides how work is shared. A share is a divisor: 4 means a quarter. All else is in
// units of work, of which a hundred million take about a second.
#pragma once

#include <cstdint>

namespace circlet::shares {

// The scheduler. Rounds start short, so that an easy problem is not held up by the wrong search.
constexpr int64_t kFirstRound = 10'000;
constexpr int64_t kLongestRound = 4'000'000;
constexpr int64_t kHeadStart = 4'000'000;
constexpr int kRememberedOfALife = 3;
constexpr int64_t kSliceOfInnerRun = 20'000;

// A search's turns while another leads.
struct Turns {
  int following = 1;           // its share of the leader's
  int64_t delay = 0;           // the leader's work before the first
  int64_t budget = INT64_MAX;  // for them all
};

constexpr Turns kEqual;
// A decision diagram of a fault tree, while that in another order is ahead.
constexpr Turns kOrderOfEvents{3};
// In any order. The search that raises the bound gives nothing while it proves one, and then perhaps much.
constexpr Turns kRaisingBound{8};
constexpr Turns kFindingResults{8};
// A list in any order, which is of use only if it ends. The first results do not wait for it.
constexpr Turns kListOfCovers{2, 100'000, 30'000'000};
constexpr Turns kListBesideDecisions{2, 10'000};
constexpr Turns kListBesidePriorities{4, 100'000};
constexpr Turns kListBesideWeights{16, 1'000'000};
constexpr Turns kListBesideQuery{2, 100'000};
// A long list beside decisions goes on while one in so many of its models is one that the search lacks.
constexpr int kListedForOnePassedOn = 8;

// Shrinking a core, beside the work since the last one. With weights, many cores go by for each result. The
// paper's own progression has no limit, so a run that follows the paper gets far more.
constexpr int kShrinking = 8;
constexpr int64_t kLeastShrinking = 200'000;
constexpr int64_t kLeastShrinkingWithWeights = 10'000;
constexpr int64_t kShrinkingAsPublished = 20'000'000;

// Cores before sweeps: how often they are asked whether they still pay.
constexpr int64_t kLookAtCores = 300;
constexpr int64_t kCoresOfSums = 100'000;
// A sweep that takes no more than this is never too wide.
constexpr int64_t kShortSweep = 1'000'000;
// A pass for easy cores follows so many in a row. It may take their work again, and this for each member.
constexpr int kSeriesOfEasyCores = 16;
constexpr int64_t kEasyCoresForAMember = 200;
// Implied counts, which take turns of this length with the search for the first model.
constexpr int64_t kFirstImpliedCounts = 500'000;
constexpr int64_t kTurnOfImpliedCounts = 1'000'000;

// How long a SAT call may branch on the members first, for each variable or constraint of the problem.
constexpr int64_t kPatienceOfFinder = 400;
constexpr int64_t kPatienceOfMinimiser = 30;
constexpr int64_t kPatienceOfSweeps = 600;
constexpr int64_t kPatienceOfCorrections = 500;
constexpr int kLeastSizeForPatience = 1000;
// After so many such calls in a row have run out, the minimiser makes none for seven times as many models.
constexpr int kFailuresOfMinimiser = 4;

// Certified rotation, beside the work for the model that it starts from.
constexpr int kCertifiedRotation = 8;
// Deep rotation, beside the solver's work for a model. It saves up for at most so many.
constexpr int kDeepRotation = 4;
constexpr int kModelsSavedUpFor = 16;

// Local search, beside a SAT call that has lasted a turn. A model earns it a share of such a call's work.
constexpr int64_t kTurnBeforeWalk = 200'000;
constexpr int kWalk = 16;
constexpr int kRewardOfWalk = 2;

// Conflicts. Listing a scope's corrections gets all the work of a proposal that fails, and this of the
// others.
constexpr int kCorrections = 16;
constexpr int64_t kPatienceWithScope = 500'000;
constexpr int64_t kWaitForSmallerConflict = 20'000'000;
// The SAT call that tests a proposal is put off after the sum of these, the last a share of all work so far.
constexpr int64_t kLeastProposal = 200'000;
constexpr int64_t kProposalForAConstraint = 20;
constexpr int kProposal = 32;
// Finding the members that all conflicts have, beside the work for the first conflict.
constexpr int64_t kLeastMergingOfCommon = 500'000;
// A chain of regions starts with the work of so many proposals. Its results may dry up for no longer than
// this.
constexpr int kFirstCreditOfChain = 60;
constexpr int64_t kWaitForRegion = 2'000'000;

// Trying a query with other roles, beside twice the work for its answer.
constexpr int64_t kLeastTrialForAdvice = 2'000'000;

// The linear relaxation within a SAT call, beside the work on conflicts. Its share follows how much it helps.
constexpr int kRelaxationThatHelps = 2;
constexpr int kRelaxationUntried = 4;
constexpr int kRelaxationThatDoesNot = 64;
constexpr int64_t kLongestRelaxation = 20'000'000;

}  // namespace circlet::shares
