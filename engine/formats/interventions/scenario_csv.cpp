#include "formats/interventions/scenario_csv.h"

#include <algorithm>
#include <set>

#include "formats/interventions/csv.h"

namespace circlet {
namespace {

// Titles and a "sep=" line may stand above the header.
constexpr int kLastHeaderLine = 20;
constexpr size_t kPrefixLength = 3;

bool isHeading(const Cell& cell) {
  const std::string_view prefix = std::string_view(cell.text).substr(0, kPrefixLength);
  return equalIgnoringCase(prefix, "SC:") || equalIgnoringCase(prefix, "SG:");
}

bool isEmpty(const std::vector<Cell>& row) {
  return std::all_of(row.begin(), row.end(), [](const Cell& cell) { return cell.text.empty(); });
}

struct Table {
  Cursor rows;
  char32_t delimiter;
  std::vector<Cell> header;
};

// The header is the first line with a heading, and the delimiter is the one that finds most headings in it.
std::optional<Table> findTable(std::string_view text) {
  for (Cursor line(text); !line.atEnd() && line.position().line <= kLastHeaderLine;
       line.skipToLineEnd(), line.advance()) {
    std::optional<Table> best;
    std::pair<int64_t, int64_t> bestScore{0, INT64_MAX};
    for (const char32_t delimiter : {U',', U';', U'\t', U'|'}) {
      Table table{line, delimiter, {}};
      table.header = readCsvRow(table.rows, delimiter);
      const std::pair<int64_t, int64_t> score{
          std::count_if(table.header.begin(), table.header.end(), isHeading), table.header.size()};
      if (score <= bestScore) continue;
      best = std::move(table);
      bestScore = score;
    }
    if (best) return best;
  }
  return std::nullopt;
}

// 1, -1 or 0, however a spreadsheet has formatted it.
std::optional<int> signIn(std::string_view text) {
  if (text.empty()) return 0;
  Cursor cursor(text);
  const bool negative = isMinus(cursor.peek());
  if (negative || cursor.peek() == '+') cursor.advance();
  const std::string_view whole = cursor.skipWhile(isDigit);
  if (cursor.skip(".") || cursor.skip(",")) cursor.skipWhile([](char32_t c) { return c == '0'; });
  if (cursor.skip("E+0") || cursor.skip("e+0")) cursor.skip("0");
  if (!cursor.atEnd() || (whole != "0" && whole != "1")) return std::nullopt;
  if (whole == "0") return 0;
  return negative ? -1 : 1;
}

struct Column {
  std::optional<Var> node;  // none for a column without a heading
  bool goal = false;
};

std::vector<Column> readColumns(const std::vector<Cell>& header, const Network& network,
                                Diagnostics& diagnostics) {
  std::vector<Column> columns;
  std::set<std::pair<Var, bool>> seen;
  for (const Cell& cell : header) {
    Column& column = columns.emplace_back();
    if (cell.text.empty()) continue;
    if (!isHeading(cell)) {
      diagnostics.error(cell.span, "a column is headed \"SC:node\" or \"SG:node\", not " + quote(cell.text));
      continue;
    }
    const std::string name(trimmed(std::string_view(cell.text).substr(kPrefixLength)));
    column = {network.find(name), equalIgnoringCase(cell.text.substr(1, 1), "G")};
    if (!column.node) {
      diagnostics.error(cell.span, "unknown node " + quote(name) + ": the network does not have it");
    } else if (!seen.emplace(*column.node, column.goal).second) {
      diagnostics.error(cell.span, "there are two columns " + quote(cell.text));
    }
  }
  return columns;
}

Scenario readScenario(const std::vector<Cell>& row, const std::vector<Column>& columns,
                      Diagnostics& diagnostics) {
  Scenario scenario;
  for (size_t index = 0; index < row.size(); ++index) {
    const Cell& cell = row[index];
    const Column column = index < columns.size() ? columns[index] : Column{};
    const std::optional<int> sign = signIn(cell.text);
    if (!column.node) {
      if (!cell.text.empty())
        diagnostics.error(cell.span, quote(cell.text) + " is in a column without a heading");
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

bool isScenarioCsv(std::string_view text) { return findTable(text).has_value(); }

Experiment readScenarioCsv(std::string_view text, const Network& network, Diagnostics& diagnostics) {
  std::optional<Table> table = findTable(text);
  if (!table) {
    diagnostics.error({},
                      "expected facts such as \"scenario(1).\", or a table with columns such as \"SC:node\" "
                      "and \"SG:node\"");
    return {};
  }
  Experiment experiment{{}, std::vector<bool>(network.nodes.size(), true)};
  const std::vector<Column> columns = readColumns(table->header, network, diagnostics);
  if (diagnostics.failed()) return {};
  for (const Column& column : columns) {
    if (column.node) experiment.candidates[*column.node] = false;
  }
  while (!table->rows.atEnd() && !diagnostics.full()) {
    const std::vector<Cell> row = readCsvRow(table->rows, table->delimiter);
    if (!isEmpty(row)) experiment.scenarios.push_back(readScenario(row, columns, diagnostics));
  }
  return experiment;
}

}  // namespace circlet
