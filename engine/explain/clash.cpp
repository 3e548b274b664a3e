#include "explain/clash.h"

#include <numeric>

#include "run/enumeration.h"
#include "run/first_result.h"

namespace circlet {
namespace {

Task<bool> allowsResult(const Problem& source, const Decisions& decisions, const std::vector<int>& chosen,
                        const std::vector<int>& hardened, Work& work) {
  SearchOptions options{.resultLimit = 1, .witnessLimit = 1, .order = Order::Any, .hardened = hardened};
  for (const int index : chosen) options.decisions.push_back(decisions[index]);
  Enumeration run(source, std::move(options));
  const std::optional<std::vector<int>> first = co_await firstResultOf(run, work);
  co_return first.has_value();
}

}  // namespace

// Each trial is a search of its own, so long stretches are left out first, and single decisions last.
Task<std::optional<std::vector<int>>> findClash(const Problem& source, Decisions decisions,
                                                std::vector<int> hardened, Work& work) {
  std::vector<int> clash(decisions.size());
  std::iota(clash.begin(), clash.end(), 0);
  const bool harmless = co_await allowsResult(source, decisions, clash, hardened, work);
  if (harmless) co_return std::nullopt;
  for (int stretch = (sizeOf(clash) + 1) / 2; stretch > 0; stretch = stretch == 1 ? 0 : (stretch + 1) / 2) {
    for (int begin = 0; begin < sizeOf(clash);) {
      std::vector<int> rest = clash;
      rest.erase(rest.begin() + begin, rest.begin() + std::min(begin + stretch, sizeOf(rest)));
      const bool needed = co_await allowsResult(source, decisions, rest, hardened, work);
      if (needed) {
        begin += stretch;
      } else {
        clash = std::move(rest);
      }
    }
  }
  co_return clash;
}

}  // namespace circlet
