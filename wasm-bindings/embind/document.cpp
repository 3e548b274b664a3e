#include "document.h"

#include "changes.h"
#include "formats/clause_text.h"
#include "formats/editing/removal.h"
#include "formats/facts.h"
#include "formats/interventions/interventions.h"
#include "formats/read.h"
#include "full_engine.h"
#include "logic/absences.h"
#include "network_reports.h"
#include "preferences_report.h"
#include "reports.h"
#include "views.h"

namespace circlet {
namespace {

using emscripten::val;

template <typename Fill, typename Store>
val filled(Store& store, Fill fill) {
  const bool done = unlessOutOfMemory(
      [&] {
        store.clear();
        fill();
        return true;
      },
      false);
  return done ? viewOf(store) : val::null();
}

ReadOptions readOptions(const val& options) {
  ReadOptions result{.minimize = emscripten::vecFromJSArray<std::string>(options["minimize"]),
                     .grounded = options["grounded"].as<std::string>(),
                     .top = options["top"].as<std::string>(),
                     .largestExpansion = static_cast<int64_t>(options["largestExpansion"].as<double>()),
                     .mostBindings = static_cast<int64_t>(options["mostBindings"].as<double>()),
                     .describeInstances = options["keepText"].as<bool>(),
                     .ground = options["ground"].as<bool>()};
  if (!options["missionTime"].isNull()) result.missionTime = options["missionTime"].as<double>();
  for (const val& entry : emscripten::vecFromJSArray<val>(options["lets"]))
    result.lets[entry[0].as<std::string>()] = std::stoll(entry[1].as<std::string>());
  return result;
}

Reading readNetworkFiles(std::string network, std::string scenario, const ReadOptions& /*options*/) {
  return readInterventions(std::move(network), std::move(scenario));
}

// Each has the place of the role line that makes its atom a member.
void softenAbsences(Reading& reading) {
  if (reading.diagnostics.failed() || !rowOf(reading.format).hasConflicts ||
      reading.problem.resultKind == ResultKind::Explanation)
    return;
  std::vector<Span> spans(reading.problem.atoms.size());
  for (const Outline::RoleLine& line : reading.outline.roleLines) {
    for (const Outline::RoleEntry& entry : line.entries) {
      for (const int atom : entry.atoms) spans[atom] = entry.span;
    }
  }
  reading.firstAbsence = sizeOf(reading.problem.statements);
  makeAbsencesSoft(reading.problem, spans);
}

Json countsOf(const Problem& problem) {
  int hard = 0;
  std::vector<int> numbers;
  for (const Statement& statement : problem.statements) {
    if (statement.kind == Statement::Kind::Hard) ++hard;
    if (statement.kind == Statement::Kind::Soft) numbers.push_back(statement.number);
  }
  const int soft = sizeOf(numbers);
  if (!std::is_sorted(numbers.begin(), numbers.end())) std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return jsonObject(
      {{"atoms", sizeOf(problem.atoms)},
       {"hard", hard},
       {"soft", soft},
       {"softNumbers", sizeOf(numbers)},
       {"members", sizeOf(numbers) + static_cast<int>(std::count_if(problem.roles.begin(),
                                                                    problem.roles.end(), isMember))}});
}

}  // namespace

val Document::addFile(size_t size) {
  return filled(files_.emplace_back(), [&] { files_.back().resize(size); });
}

bool Document::read(const std::string& fileName, const val& options) {
  const bool keepText = options["keepText"].as<bool>();
  const auto readFiles = [&] {
    fileName_ = fileName;
    options_ = readOptions(options);
    const FullEngine* const full = FullEngine::linked;
    const auto readTwo =
        full != nullptr && options["isDiagnosis"].as<bool>() ? full->readDiagnosis : readNetworkFiles;
    reading_ = files_.size() == 1 ? readProblem(std::move(files_[0]), fileName, options_)
                                  : readTwo(std::move(files_[0]), std::move(files_[1]), options_);
    if (full != nullptr) full->finishReading(reading_, options_);
    if (full == nullptr && problem().resultKind == ResultKind::Explanation) reading_.needsFullEngine = true;
    if (options["membersAsSoft"].as<bool>()) softenAbsences(reading_);
    if (!keepText && !reading_.needsGrounding) {
      reading_.texts.clear();
      reading_.outline = {};
    }
    return true;
  };
  return unlessOutOfMemory(readFiles, false);
}

val Document::summary() {
  return filled(bytes_, [&] {
    const auto label = [](const auto& entry) {
      return Json{'[' + json(entry.first).text + ',' + json(entry.second).text + ']'};
    };
    const auto query = [&](const Query& entry) { return problem().statements[entry.statement].span; };
    const Json common =
        jsonObject({{"format", reading_.format},
                    {"traits", rowOf(reading_.format)},
                    {"kind", problem().resultKind},
                    {"missing", reading_.missing},
                    {"diagnostics", reading_.diagnostics.all()},
                    {"labels", jsonArray(problem().labels, label)},
                    {"queries", jsonArray(problem().queries, query)},
                    {"queryInstances", reading_.queryInstances},
                    {"softInstances", reading_.softInstances},
                    {"expansionSize", static_cast<int>(reading_.expansionSize)},
                    {"unexpanded", reading_.unexpanded},
                    {"toGround", reading_.needsGrounding ? json(reading_.texts[0]) : Json{}},
                    {"preferences", preferencesOf(problem())},
                    {"counts", countsOf(problem())},
                    {"network", outlineOfNetwork(reading_)},
                    {"defaultWitnesses", problem().defaultWitnessLimit},
                    {"firstAbsence", onlyIf(reading_.firstAbsence.has_value(), reading_.firstAbsence)},
                    {"needsFullEngine", onlyIf(reading_.needsFullEngine, true)}});
    const Json more = FullEngine::linked != nullptr ? FullEngine::linked->describe(reading_) : Json{};
    bytes_ = more.text.empty() ? common.text : joined(common, more).text;
  });
}

// There can be millions, so the text is written in place, into just enough room.
val Document::atoms() {
  return filled(bytes_, [&] {
    size_t length = 2;
    for (const Atom& atom : problem().atoms) length += atom.name.size() + 3;
    bytes_.reserve(length);
    bytes_ += '[';
    for (const Atom& atom : problem().atoms) {
      if (bytes_.size() > 1) bytes_ += ',';
      appendJson(bytes_, atom.name);
    }
    bytes_ += ']';
  });
}

val Document::roles() {
  return filled(bytes_, [&] {
    for (const Atom& atom : problem().atoms) bytes_ += static_cast<char>(problem().roles[atom.lit.var()]);
  });
}

val Document::outline() {
  return filled(bytes_, [&] {
    bytes_ = jsonObject({{"roleLines", reading_.outline.roleLines},
                         {"priorityLine", reading_.outline.priorityLine},
                         {"names", reading_.outline.names},
                         {"valueOrder", reading_.outline.valueOrder}})
                 .text;
  });
}

val Document::text(int file) const { return viewOf(reading_.texts[file]); }

val Document::instances() const { return viewOf(reading_.instances); }
val Document::groundText() const { return viewOf(reading_.groundText); }

val Document::clauseTexts() {
  return filled(
      bytes_, [&] { bytes_ = reading_.namedByComments ? clausesByName(reading_) : reading_.statementTexts; });
}

val Document::without(const val& statements) {
  return filled(bytes_, [&] {
    std::vector<bool> removed(problem().statements.size());
    for (const int index : emscripten::convertJSArrayToNumberVector<int>(statements))
      removed.at(index) = true;
    const EditedText edited = withoutStatements(reading_, removed, fileName_, options_);
    bytes_ = jsonObject({{"text", edited.text}, {"edits", edited.edits}}).text;
  });
}

val Document::edit(const val& change) {
  return filled(bytes_, [&] { bytes_ = editAsJson(Draft(reading_, fileName_, options_), change).text; });
}

val Document::renamable(const val& place) {
  return filled(bytes_, [&] { bytes_ = renamableAsJson(reading_, place).text; });
}

val Document::statements() {
  return filled(words_, [&] {
    for (const Statement& statement : problem().statements) {
      words_.insert(words_.end(), {static_cast<int32_t>(statement.kind), statement.number});
      addSpan(statement.span);
    }
  });
}

val Document::occurrences() {
  return filled(words_, [&] {
    int listed = 0;
    for (const Outline::Occurrence& occurrence : reading_.outline.occurrences) {
      words_.insert(words_.end(),
                    {occurrence.atom, occurrence.instances, listed, listed + occurrence.atomCount});
      listed += occurrence.atomCount;
      addSpan(occurrence.span);
    }
  });
}

val Document::mentionedAtoms() const { return viewOf(reading_.outline.mentionedAtoms); }

val Document::formulaStarts() {
  return filled(words_, [&] {
    for (const Position start : reading_.outline.formulaStarts)
      words_.insert(words_.end(), {start.line, start.column});
  });
}

val Document::facts() {
  return filled(words_, [&] { words_ = statedAtoms(problem()); });
}

val Document::written() {
  return filled(words_, [&] {
    for (const Outline::Written& statement : reading_.outline.written) {
      words_.push_back(static_cast<int32_t>(statement.kind));
      addSpan(statement.span);
    }
  });
}

val Document::writtenWords() const { return viewOf(reading_.outline.words); }

val Document::comments() {
  return filled(words_, [&] {
    for (const Span comment : reading_.outline.comments) addSpan(comment);
  });
}

void Document::addSpan(Span span) {
  words_.insert(words_.end(), {span.begin.line, span.begin.column, span.end.line, span.end.column});
}

}  // namespace circlet
