// A run: the results of one problem, found in slices of work.
//
//   Enumeration run(problem, options);
//   for (auto status = Status::Running; status == Status::Running;) {
//     status = run.advance(1'000'000);
//     consume(run.results().take());
//   }
#pragma once

#include "results/results.h"
#include "search/options.h"
#include "search/trace.h"

namespace circlet {

class Reporter;
class Search;
class Twins;
class Workbench;
struct SearchContext;

// What a run knows of the results that it has not given.
struct Bounds {
  int size = 0;          // every result that is smaller has been found
  WeightSum weight = 0;  // likewise, in the order by weight
  // Whether the limit on size, or that on weight, may have kept results out.
  bool sizeLimited = false;
  bool weightLimited = false;

  void raiseTo(const Bounds& other) {
    *this = {std::max(size, other.size), std::max(weight, other.weight), other.sizeLimited,
             other.weightLimited};
  }
};

class Enumeration {
 public:
  // The problem must outlive the run.
  Enumeration(const Problem& source, SearchOptions options);
  Enumeration(const Enumeration&) = delete;
  Enumeration& operator=(const Enumeration&) = delete;

  Status advance(int64_t work);

  Results& results() { return results_; }
  std::vector<Step> takeSteps() { return trace_.take(); }
  // In a grouped run, once and before any result: each set of interchangeable members, as soft numbers or as
  // -1 less the indexes of atoms. Results have the first of a set, which stands for any.
  std::vector<std::vector<int>> takeTwins() { return std::exchange(twins_, {}); }
  int64_t workSpent() const { return work_.spent(); }
  // Of a method, without what its witnesses take.
  const Effort& effort() const { return effort_; }

  // Every result that is smaller than this has been found.
  int lowerBound() const { return lowerBound_; }
  // Every result that is lighter than this has been found. It stays 0 unless the order is by weight.
  WeightSum weightBound() const { return weightBound_; }
  // Whether the limit on size, or that on weight, may have kept results out.
  bool sizeLimited() const { return sizeLimited_; }
  bool weightLimited() const { return weightLimited_; }
  Bounds bounds() const { return {lowerBound_, weightBound_, sizeLimited_, weightLimited_}; }

 private:
  Task<> run();
  Task<> searchWithAccelerations(const SearchContext& context, std::vector<Var> shown);
  Task<> searchByMethod(const SearchContext& context);
  Task<> finish(const SearchContext& context);
  void imposeLimits(Circumscription& problem);
  void groupTwins(Twins& twins, const Circumscription& problem);
  void noteBounds();

  const Problem& source_;
  SearchOptions options_;
  Circumscription problem_;
  Work work_;
  Results results_;
  Trace trace_;
  const Search* search_ = nullptr;  // while the task runs
  const Workbench* bench_ = nullptr;
  Effort effort_;
  Reporter* reporter_ = nullptr;
  std::vector<std::vector<int>> twins_;
  int lowerBound_ = 0;
  WeightSum weightBound_ = 0;
  bool sizeLimited_ = false;
  bool weightLimited_ = false;
  Task<> task_;
};

}  // namespace circlet
