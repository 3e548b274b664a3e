#include "language/meant_variables.h"

#include <algorithm>
#include <utility>

#include "logic/atom_names.h"
#include "reading/unicode.h"

namespace circlet {
namespace {

bool hasCapital(std::string_view name) { return name[0] >= 'A' && name[0] <= 'Z'; }
bool isOneLetter(std::string_view name) { return name.find_first_not_of('\'', 1) == std::string_view::npos; }
bool isUsualVariable(std::string_view name) { return isOneLetter(name) && name[0] >= 'U' && name[0] <= 'Z'; }
bool isWholeWord(std::string_view name) {
  return name.find_first_not_of("0123456789'_", 1) != std::string_view::npos;
}

// "X" for "X12", and nothing for a name without a number.
std::string_view stemOfNumbered(std::string_view name) {
  return isDigit(name.back()) ? name.substr(0, name.find_last_not_of("0123456789") + 1) : std::string_view();
}

// A literal, or several joined by "&". A soft one, or a query, has that form too.
bool isLiterals(const syntax::Tree& tree, const syntax::Statement& statement) {
  if (statement.body == syntax::kNoNode || statement.hasBinders) return false;
  const auto isLiteral = [&](int node) {
    return tree[tree[node].kind == syntax::Kind::Not ? tree.operandsOf(node)[0] : node].kind ==
           syntax::Kind::Atom;
  };
  if (tree[statement.body].kind != syntax::Kind::And) return isLiteral(statement.body);
  const std::span<const int> parts = tree.operandsOf(statement.body);
  return std::all_of(parts.begin(), parts.end(), isLiteral);
}

class ArgumentJudge {
 public:
  explicit ArgumentJudge(const syntax::Tree& tree)
      : tree_(tree), signs_(tree.symbols.size()), meant_(tree.symbols.size(), Meant::Individual) {}

  std::vector<Meant> judge() {
    noteDefinitionsAndSets();
    for (std::span<const syntax::PlainArgument> rest = tree_.plainArguments; !rest.empty();) {
      size_t count = 1;
      while (count < rest.size() && rest[count].statement == rest[0].statement) ++count;
      noteStatement(rest.first(count));
      rest = rest.subspan(count);
    }
    for (const syntax::PlainArgument& argument : tree_.plainArguments)
      meant_[argument.name] = bySigns(argument.name);
    if (std::find(meant_.begin(), meant_.end(), Meant::Unknown) == meant_.end()) return std::move(meant_);
    followSiblings();
    findRanges();
    return std::move(meant_);
  }

 private:
  using Sort = syntax::Statement::Sort;

  struct Signs {
    bool defined = false;
    bool inSet = false;
    bool inFact = false;
    bool inRoleLine = false;
    // A general rule has some capital name twice, as one must that relates what it ranges over.
    bool inGeneralRule = false;
    bool inParticularRule = false;
    bool inOtherLine = false;    // soft literals, and a rule with quantifiers of its own
    bool besideItsWire = false;  // "ab(X1)" and "x1" in one statement
    int lastStatement = -1;

    bool isParticular() const { return inFact || inRoleLine || inParticularRule || inOtherLine; }
  };

  std::string_view nameOf(int symbol) const { return tree_.symbols[symbol]; }

  void noteDefinitionsAndSets() {
    for (const syntax::Definition& definition : tree_.definitions) signs_[definition.name].defined = true;
    for (int node = 0; node < sizeOf(tree_.nodes); ++node) {
      if (tree_[node].kind != syntax::Kind::Listed) continue;
      for (const int member : tree_.operandsOf(node)) {
        if (tree_[member].kind == syntax::Kind::Name) signs_[tree_[member].value].inSet = true;
      }
    }
  }

  void noteStatement(std::span<const syntax::PlainArgument> arguments) {
    const int index = arguments[0].statement;
    const syntax::Statement& statement = tree_.statements[index];
    const auto isInDoubt = [&](const syntax::PlainArgument& argument) {
      return hasCapital(nameOf(argument.name)) || signs_[argument.name].defined;
    };
    if (statement.sort == Sort::Query || std::none_of(arguments.begin(), arguments.end(), isInDoubt)) return;
    bool general = false;
    for (const syntax::PlainArgument& argument : arguments) {
      if (!hasCapital(nameOf(argument.name))) continue;
      general |= std::exchange(signs_[argument.name].lastStatement, index) == index;
    }
    const bool literals = isLiterals(tree_, statement);
    const Symbols bare = literals ? Symbols() : bareAtomsOf(statement);
    for (const syntax::PlainArgument& argument : arguments) {
      Signs& signs = signs_[argument.name];
      if (statement.listsEntries()) {
        signs.inRoleLine = true;
      } else if (literals) {
        (statement.sort == Sort::Hard ? signs.inFact : signs.inOtherLine) = true;
      } else if (general) {
        signs.inGeneralRule = true;
      } else {
        (statement.hasBinders ? signs.inOtherLine : signs.inParticularRule) = true;
      }
      std::string wire(nameOf(argument.name));
      if (hasCapital(wire)) wire[0] += 'a' - 'A';
      signs.besideItsWire |= bare.find(wire) != Symbols::kNone;
    }
  }

  template <typename Visit>
  void forEachAtom(const syntax::Statement& statement, Visit visit) const {
    if (statement.body == syntax::kNoNode) return;
    for (std::vector<int> pending{statement.body}; !pending.empty();) {
      const int node = pending.back();
      pending.pop_back();
      if (tree_[node].kind == syntax::Kind::Atom) {
        visit(node);
      } else if (!isValue(tree_[node].kind)) {
        pending.insert(pending.end(), tree_.operandsOf(node).begin(), tree_.operandsOf(node).end());
      }
    }
  }

  Symbols bareAtomsOf(const syntax::Statement& statement) const {
    Symbols names;
    forEachAtom(statement, [&](int atom) {
      if (tree_[atom].count == 0) names.intern(tree_.symbols[tree_[atom].value]);
    });
    return names;
  }

  Meant bySigns(int symbol) const {
    const Signs& signs = signs_[symbol];
    const std::string_view name = nameOf(symbol);
    if (signs.inSet || (signs.inFact && isWholeWord(name))) return Meant::Individual;
    if (signs.defined) return Meant::Variable;
    if (!hasCapital(name) || signs.besideItsWire) return Meant::Individual;
    // "likes(X,sweets)" and "minimize ab(X)" may well speak of all.
    const bool individual = isUsualVariable(name) ? signs.inParticularRule && !signs.inGeneralRule
                                                  : signs.isParticular() || !signs.inGeneralRule;
    return individual ? Meant::Individual : Meant::Unknown;
  }

  // Where X1 is a gate, so is X2. Where A is a block, so is an X that some particular line speaks of.
  void followSiblings() {
    Symbols stems;
    bool lettersAreIndividuals = false;
    for (const syntax::PlainArgument& argument : tree_.plainArguments) {
      const std::string_view name = nameOf(argument.name);
      if (meant_[argument.name] != Meant::Individual || !hasCapital(name)) continue;
      if (!stemOfNumbered(name).empty()) stems.intern(stemOfNumbered(name));
      lettersAreIndividuals |= isOneLetter(name);
    }
    for (const syntax::PlainArgument& argument : tree_.plainArguments) {
      const std::string_view name = nameOf(argument.name);
      if (meant_[argument.name] != Meant::Unknown) continue;
      if (stems.find(stemOfNumbered(name)) != Symbols::kNone ||
          (lettersAreIndividuals && isOneLetter(name) && signs_[argument.name].isParticular()))
        meant_[argument.name] = Meant::Individual;
    }
  }

  // Calls back with each argument's place, such as "on 1", and its symbol. Only a name has one.
  template <typename Visit>
  void forEachArgument(const syntax::Statement& statement, Visit visit) const {
    forEachAtom(statement, [&](int atom) {
      const std::string_view name = tree_.symbols[tree_[atom].value];
      int position = 0;
      const auto next = [&] { return std::string(predicateOf(name)) + ' ' + std::to_string(++position); };
      for (const std::string_view argument : argumentsOf(name)) visit(next(), tree_.symbols.find(argument));
      for (const int argument : tree_.operandsOf(atom)) {
        visit(next(), tree_[argument].kind == syntax::Kind::Name ? static_cast<int>(tree_[argument].value)
                                                                 : Symbols::kNone);
      }
    });
  }

  // A usual letter needs some individual to range over. Any other name needs one in a place where it stands.
  void findRanges() {
    Symbols filled;
    for (const syntax::Statement& statement : tree_.statements) {
      const bool fact = statement.sort == Sort::Hard && isLiterals(tree_, statement);
      forEachArgument(statement, [&](const std::string& place, int symbol) {
        if (symbol == Symbols::kNone || !hasCapital(nameOf(symbol)) ||
            (fact && meant_[symbol] == Meant::Individual))
          filled.intern(place);
      });
    }
    for (const syntax::Statement& statement : tree_.statements) {
      forEachArgument(statement, [&](const std::string& place, int symbol) {
        if (symbol != Symbols::kNone && meant_[symbol] == Meant::Unknown &&
            filled.find(place) != Symbols::kNone)
          meant_[symbol] = Meant::Variable;
      });
    }
    const auto isIndividual = [&](const syntax::Node& value) {
      return value.kind != syntax::Kind::Name || meant_[value.value] == Meant::Individual;
    };
    if (std::none_of(tree_.individuals.begin(), tree_.individuals.end(), isIndividual)) return;
    for (const syntax::PlainArgument& argument : tree_.plainArguments) {
      if (meant_[argument.name] == Meant::Unknown && isUsualVariable(nameOf(argument.name)))
        meant_[argument.name] = Meant::Variable;
    }
  }

  const syntax::Tree& tree_;
  // By symbol.
  std::vector<Signs> signs_;
  std::vector<Meant> meant_;
};

}  // namespace

std::vector<Meant> meaningsOfArguments(const syntax::Tree& tree) { return ArgumentJudge(tree).judge(); }

}  // namespace circlet
