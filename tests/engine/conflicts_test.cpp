#include "conflicts/mus_enumeration.h"
#include "random_theory.h"

namespace circlet::test {
namespace {

struct KnownConflicts {
  std::string text;
  Sets conflicts;
};

// Groups of clauses over six variables, so that a group's models are the bits of a word.
class RandomGroups {
 public:
  explicit RandomGroups(int seed) : random_(seed) {
    const int groupCount = random_.between(10, 24);
    result_.text = "p gcnf 6 0 " + std::to_string(groupCount) + "\n";
    for (int group = 0; group <= groupCount; ++group) {
      uint64_t models = ~uint64_t{0};
      for (int count = random_.between(group == 0 ? 0 : 1, 2); count > 0; --count) models &= addClause(group);
      models_.push_back(models);
    }
    extend(models_[0], 1);
  }

  const KnownConflicts& result() const { return result_; }

 private:
  uint64_t addClause(int group) {
    uint64_t models = 0;
    result_.text += "{" + std::to_string(group) + "}";
    for (int length = random_.oneIn(8) ? 1 : random_.between(2, 3); length > 0; --length) {
      const int var = random_.below(6);
      const int value = random_.below(2);
      result_.text += (value == 1 ? " " : " -") + std::to_string(var + 1);
      for (int bits = 0; bits < 64; ++bits) models |= uint64_t{((bits >> var) & 1) == value} << bits;
    }
    result_.text += " 0\n";
    return models;
  }

  bool isNeeded(int member) const {
    uint64_t others = models_[0];
    for (const int group : chosen_) others &= group == member ? ~uint64_t{0} : models_[group];
    return others != 0;
  }

  void extend(uint64_t models, int next) {
    if (models == 0 && std::all_of(chosen_.begin(), chosen_.end(), [&](int one) { return isNeeded(one); }))
      result_.conflicts.insert(chosen_);
    for (int group = next; group < sizeOf(models_); ++group) {
      if ((models & models_[group]) == models) continue;
      chosen_.push_back(group);
      extend(models & models_[group], group + 1);
      chosen_.pop_back();
    }
  }

  Random random_;
  std::vector<uint64_t> models_;
  std::vector<int> chosen_;
  KnownConflicts result_;
};

// Soft implications along the arcs of a graph, from a true node to a false one. The conflicts are the paths.
// Most arcs lead to nodes beyond the false one, so that the search must widen its scope to see all the
// others.
KnownConflicts randomPaths(int seed) {
  Random random(seed);
  const int last = random.between(14, 24);
  KnownConflicts result{"p gcnf 0 0 0\n{0} 1 0\n{0} -" + std::to_string(last) + " 0\n", {}};
  std::vector<std::vector<std::vector<int>>> pathsTo(last + 1);
  pathsTo[1].emplace_back();
  int number = 0;
  for (int to = 2; to <= last + 200; ++to) {
    for (int arcs = random.between(1, 2); arcs > 0; --arcs) {
      const int from = to > last ? random.between(1, last) : std::max(1, to - random.between(1, 8));
      result.text += "{" + std::to_string(++number) + "} -" + std::to_string(from) + " ";
      result.text += std::to_string(to) + " 0\n";
      if (to > last) continue;
      for (const std::vector<int>& path : pathsTo[from]) pathsTo[to].emplace_back(path).push_back(number);
    }
  }
  result.conflicts.insert(pathsTo[last].begin(), pathsTo[last].end());
  return result;
}

size_t leastSizeIn(const Sets& sets) {
  size_t least = SIZE_MAX;
  for (const std::vector<int>& set : sets) least = std::min(least, set.size());
  return least;
}

void expectConflicts(const KnownConflicts& known, int seed) {
  const Problem problem = std::move(readProblem(known.text, "known.gcnf").problem);
  const std::vector<Accelerations> mixes = accelerationMixes();
  SearchOptions options{.accelerations = seed % 3 == 0 ? Accelerations::none() : mixes[seed % mixes.size()]};
  const std::vector<Row> rows = rowsOf<MusEnumeration>(problem, options);
  ASSERT_EQ(setsOf(rows), known.conflicts) << known.text;
  ASSERT_TRUE(seed % 4 != 0 || rowsOf<MusEnumeration>(problem, options, 300) == rows) << known.text;
  if (known.conflicts.empty()) return;

  const size_t least = leastSizeIn(known.conflicts);
  options.resultLimit = 1;
  const std::vector<Row> one = rowsOf<MusEnumeration>(problem, options);
  ASSERT_EQ(one.size(), 1U);
  ASSERT_TRUE(known.conflicts.contains(one[0].set) && one[0].set.size() <= 2 * least) << known.text;

  options.resultLimit = 0;
  options.maxSize = std::max(0, static_cast<int>(least) + seed % 4 - 1);
  Sets small = known.conflicts;
  std::erase_if(small, [&](const std::vector<int>& set) { return sizeOf(set) > options.maxSize; });
  ASSERT_EQ(setsOf(rowsOf<MusEnumeration>(problem, options)), small) << known.text;
}

std::string exclusivePairs(int count) {
  std::string text;
  for (int atom = 1; atom <= count; ++atom)
    text += std::to_string(atom) + " 0 -" + std::to_string(atom) + " 0\n";
  return text;
}

TEST(Muses, AgreeWithTruthTables) {
  for (int seed = 0; seed < 90; ++seed)
    ASSERT_NO_FATAL_FAILURE(expectConflicts(RandomGroups(seed).result(), seed));
}

TEST(Muses, AreThePathsOfAGraph) {
  for (int seed = 0; seed < 15; ++seed) ASSERT_NO_FATAL_FAILURE(expectConflicts(randomPaths(seed), seed));
}

TEST(Muses, EndWhenTheCorrectionSubsetsAreTooManyToFinish) {
  const SearchOptions plain{.accelerations = Accelerations::none()};
  Sets pairs;
  for (int atom = 1; atom <= 60; ++atom) pairs.insert({2 * atom - 1, 2 * atom});
  EXPECT_EQ(setsOf(rowsOf<MusEnumeration>(problemOf(exclusivePairs(60)), plain)), pairs);

  Sets neighbours;
  for (int wish = 1; wish < 60; ++wish) neighbours.insert({wish, wish + 1});
  const Problem row = problemOf("forall i in 1..60: soft a(i)\nforall i in 1..59: ~(a(i) & a(i+1))");
  EXPECT_EQ(setsOf(rowsOf<MusEnumeration>(row)), neighbours);
}

TEST(Muses, UpToASizeAreCompleteAmongBillionsOfLargerOnes) {
  const Problem problem = problemOf(
      "forall i in 1..40, way in 1..2: soft at(i) -> at(i+1)\n"
      "soft at(1) -> short\nsoft short -> at(41)\nat(1) & ~at(41)");
  for (const Accelerations& accelerations : {Accelerations{}, Accelerations::none()}) {
    MusEnumeration run(problem, {.maxSize = 5, .accelerations = accelerations});
    ASSERT_EQ(run.advance(100'000'000), Status::Complete);
    std::vector<Row> rows;
    appendRows(problem, run.results().take(), rows);
    EXPECT_EQ(setsOf(rows), (Sets{{81, 82}}));
    EXPECT_TRUE(run.skippedLarger());
    EXPECT_EQ(setsOf(rowsOf<MusEnumeration>(problem, {.resultLimit = 1, .accelerations = accelerations})),
              (Sets{{81, 82}}));
  }
}

}  // namespace
}  // namespace circlet::test
