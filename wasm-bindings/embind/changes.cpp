#include "changes.h"

#include <array>

#include "formats/editing/commenting.h"
#include "formats/editing/hardening.h"
#include "formats/editing/refusal.h"
#include "formats/editing/renaming.h"
#include "formats/editing/role_change.h"
#include "reports.h"

namespace circlet {
namespace {

using emscripten::val;

Position positionIn(const val& place) { return {place["line"].as<int>(), place["column"].as<int>()}; }

Json editedAsJson(const EditedText& edited, const std::vector<Loss>& losses = {}) {
  const auto name = [](Loss loss) {
    return std::array{"weight", "priority", "costs"}[static_cast<size_t>(loss)];
  };
  return jsonObject({{"text", edited.text}, {"edits", edited.edits}, {"lost", jsonArray(losses, name)}});
}

Json roleSet(const Draft& draft, const val& change) {
  RoleMove move{std::vector<bool>(draft.reading().problem.atoms.size()),
                static_cast<Role>(change["role"].as<int>())};
  for (const int atom : emscripten::convertJSArrayToNumberVector<int>(change["atoms"]))
    move.atoms.at(atom) = true;
  const Draft after = withRole(draft, move);
  return editedAsJson(after.result(), lossesBetween(draft.reading(), after.reading()));
}

Json clausesHardened(const Reading& reading, const val& change) {
  const Format format = change["format"].as<std::string>() == "wcnf" ? Format::Wcnf : Format::Gcnf;
  const std::vector<int> numbers = emscripten::convertJSArrayToNumberVector<int>(change["soft"]);
  return editedAsJson(withHardClauses(reading, numbers, format), lossesInFormat(reading, format));
}

template <typename Action>
Json unlessRefused(Action action) {
  try {
    return action();
  } catch (const Refusal& refusal) {
    return jsonObject({{"refusal", refusal.message}});
  }
}

}  // namespace

Json editAsJson(const Draft& draft, const val& change) {
  return unlessRefused([&] {
    const std::string type = change["type"].as<std::string>();
    if (type == "role") return roleSet(draft, change);
    if (type == "harden") return clausesHardened(draft.reading(), change);
    if (type == "rename")
      return editedAsJson(renamed(draft, positionIn(change["at"]), change["to"].as<std::string>()).result());
    const std::string text = change["text"].as<std::string>();
    return editedAsJson(type == "line" ? withLine(draft, text).result() : withComment(draft.reading(), text));
  });
}

Json renamableAsJson(const Reading& reading, const val& place) {
  return unlessRefused([&] {
    const Renamable found = renamableAt(reading, positionIn(place));
    return jsonObject({{"span", found.span}, {"name", found.name}});
  });
}

}  // namespace circlet
