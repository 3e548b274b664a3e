// A selection that lists the results of the whole problem on the side.
//
// Confined to the decisions, a problem can be far harder than it is whole. If the list on the side ends
// first, those of it that agree are the rest of the answer.
#pragma once

#include "logic/ranking.h"
#include "search/options.h"
#include "search/selection.h"

namespace circlet {

class Enumeration;

class ScoutedSelection final : public Selection {
 public:
  // The list has the values of P and R alone, so it is not kept if a result `showsMore`.
  ScoutedSelection(Circumscription whole, Lits decided, const SearchOptions& options, bool showsMore,
                   Work& work);
  ~ScoutedSelection() override;

  Task<bool> admits(const MinimalModel& model) override;
  const MinimalModel* nextOfRest(const FoundSets& found) override;

 private:
  Task<> scout();
  void keepThoseThatAgree(std::span<const int32_t> words);
  void takeModel(LitSpan set);
  void putRestInOrder(const FoundSets& found);

  Work& work_;
  bool byWeight_;
  Problem problem_;
  std::unique_ptr<Enumeration> list_;  // until it ends, or is given up
  bool complete_ = false;
  int64_t start_;
  std::vector<Lits> agreeing_;  // as FoundSets has them
  bool inOrder_ = false;
  MinimalModel model_;
};

}  // namespace circlet
