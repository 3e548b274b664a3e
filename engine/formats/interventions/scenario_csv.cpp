#include "formats/interventions/scenario_csv.h"

#include <algorithm>
#include <set>

#include "formats/csv.h"

namespace circlet {
namespace {

constexpr size_t kPrefixLength = 3;

bool isScenarioHeading(const Cell& cell) {
  const std::string_view prefix = std::string_view(cell.text).substr(0, kPrefixLength);
  return equalIgnoringCase(prefix, "SC:") || equalIgnoringCase(prefix, "SG:");
}

struct Column {
  std::optional<Var> node;  // none for a column of remarks, or without a heading
  bool goal = false;
  bool remarks = false;
};

// A name in another case will do if only one node has it.
std::optional<Var> nodeHeading(const std::string& name, Span span, const Network& network,
                               Diagnostics& diagnostics) {
  if (const std::optional<Var> node = network.find(name)) return node;
  std::vector<Var> alike;
  for (Var node = 0; node < sizeOf(network.nodes); ++node) {
    if (equalIgnoringCase(network.nodes[node].name, name)) alike.push_back(node);
  }
  if (alike.size() == 1) {
    diagnostics.warning(span, quote(name) + " was taken as the node " + quote(network.nodes[alike[0]].name));
    return alike[0];
  }
  diagnostics.error(span, "unknown node " + quote(name) +
                              (alike.empty() ? ": the network does not have it"
                                             : ": several nodes differ from it only in case"));
  return std::nullopt;
}

// "out", "SG out" or "GS:out": to pass this over would lose a goal or a constraint.
bool isMistypedHeading(std::string_view text, const Network& network) {
  return std::any_of(network.nodes.begin(), network.nodes.end(), [&](const Network::Node& node) {
    if (node.name.size() > text.size()) return false;
    const size_t prefix = text.size() - node.name.size();
    const bool marked =
        prefix == 0 || std::string_view(":_ .;-").find(text[prefix - 1]) != std::string_view::npos;
    return prefix <= kPrefixLength + 1 && marked && equalIgnoringCase(text.substr(prefix), node.name);
  });
}

std::vector<Column> readColumns(const std::vector<Cell>& header, const Network& network,
                                Diagnostics& diagnostics) {
  std::vector<Column> columns;
  std::set<std::pair<Var, bool>> seen;
  for (const Cell& cell : header) {
    Column& column = columns.emplace_back();
    if (cell.text.empty()) continue;
    if (isScenarioHeading(cell)) {
      const std::string name(trimmed(std::string_view(cell.text).substr(kPrefixLength)));
      column = {nodeHeading(name, cell.span, network, diagnostics),
                equalIgnoringCase(cell.text.substr(1, 1), "G")};
      if (column.node && !seen.emplace(*column.node, column.goal).second)
        diagnostics.error(cell.span, "there are two columns " + quote(cell.text));
    } else if (isMistypedHeading(cell.text, network)) {
      diagnostics.error(cell.span,
                        "a node's column is headed \"SC:node\" or \"SG:node\", not " + quote(cell.text));
    } else {
      column.remarks = true;
      diagnostics.warning(cell.span,
                          "the column " + quote(cell.text) +
                              " was passed over, since it is not headed \"SC:node\" or \"SG:node\"");
    }
  }
  return columns;
}

// A first column without a heading numbers the rows. Further on, a sign may have slipped out of its column.
void readUnheaded(const Cell& cell, size_t index, std::vector<Column>& columns, Diagnostics& diagnostics) {
  if (index > 0 && signIn(cell.text)) {
    diagnostics.error(cell.span, quote(cell.text) + " is in a column without a heading");
    return;
  }
  columns.resize(std::max(columns.size(), index + 1));
  columns[index].remarks = true;
  diagnostics.warning(cell.span, "this column was passed over, since it has no heading");
}

Scenario readScenario(const std::vector<Cell>& row, std::vector<Column>& columns, Diagnostics& diagnostics) {
  Scenario scenario;
  for (size_t index = 0; index < row.size(); ++index) {
    const Cell& cell = row[index];
    const Column column = index < columns.size() ? columns[index] : Column{};
    const std::optional<int> sign = signIn(cell.text);
    if (!column.node) {
      if (!cell.text.empty() && !column.remarks) readUnheaded(cell, index, columns, diagnostics);
    } else if (!sign) {
      diagnostics.error(cell.span, "a cell is 1, -1 or 0, not " + quote(cell.text));
    } else if (*sign != 0 && column.goal) {
      scenario.goals.push_back(Lit::of(*column.node, *sign > 0));
    } else if (*sign != 0) {
      scenario.constraints[*column.node] = *sign > 0;
    }
  }
  const auto missing = columns.begin() + std::min(sizeOf(row), sizeOf(columns));
  if (std::any_of(missing, columns.end(), [](const Column& column) { return column.node.has_value(); })) {
    diagnostics.error(row.back().span, "this row is cut short: it has " + counted(row.size(), "cell") +
                                           ", and the header has more");
  }
  return scenario;
}

}  // namespace

bool isScenarioCsv(std::string_view text) { return findTable(text, isScenarioHeading).has_value(); }

Experiment readScenarioCsv(std::string_view text, const Network& network, Diagnostics& diagnostics) {
  std::optional<CsvTable> table = findTable(text, isScenarioHeading);
  if (!table) {
    diagnostics.error({},
                      "expected facts such as \"scenario(1).\", or a table with columns such as \"SC:node\" "
                      "and \"SG:node\"");
    return {};
  }
  Experiment experiment{{}, std::vector<bool>(network.nodes.size(), true)};
  std::vector<Column> columns = readColumns(table->header, network, diagnostics);
  if (diagnostics.failed()) return {};
  for (const Column& column : columns) {
    if (column.node) experiment.candidates[*column.node] = false;
  }
  while (!table->rows.atEnd() && !diagnostics.full()) {
    const std::vector<Cell> row = readCsvRow(table->rows, table->delimiter);
    if (isEmptyRow(row)) continue;
    experiment.scenarios.push_back(readScenario(row, columns, diagnostics));
    experiment.scenarios.back().name = std::to_string(experiment.scenarios.size());
  }
  return experiment;
}

}  // namespace circlet
