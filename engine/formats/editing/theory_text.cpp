#include "formats/editing/theory_text.h"

#include "language/syntax/lexer.h"
#include "language/syntax/parser.h"

namespace circlet {
namespace {

size_t theoryComment(std::string_view line) {
  Lexer lexer(line);
  while (lexer.next().kind != Tok::End) continue;
  return lexer.comment().text.empty() ? std::string_view::npos : line.size() - lexer.comment().text.size();
}

}  // namespace

TextEdits editsOfTheory(std::string_view text) { return {text, theoryComment}; }

syntax::Tree treeOf(std::string_view text) {
  Diagnostics ignored;
  return syntax::parseTheory(text, ignored);
}

std::string onOneLine(std::string_view piece) {
  std::string line;
  Lexer lexer(piece);
  for (Token last, token = lexer.next(); token.kind != Tok::End; token = lexer.next()) {
    if (token.kind == Tok::LineEnd) continue;
    line.append(line.empty() || last.touches(token) ? "" : " ").append(token.text);
    last = token;
  }
  return line;
}

std::string stopBefore(Span statement, const TextEdits& edits) {
  const Tok next = Lexer(edits.textAfter(statement.end)).next().kind;
  return next == Tok::LineEnd || next == Tok::End ? "" : ".";
}

void replaceStatement(Span statement, const std::string& text, TextEdits& edits) {
  edits.removeStatement(statement, text.empty() ? text : text + stopBefore(statement, edits));
}

void addRoleLines(const Reading& reading, const std::string& lines, TextEdits& edits) {
  if (!reading.outline.roleLines.empty()) {
    edits.insertBelow(reading.outline.roleLines.back().span.end, lines);
  } else if (!reading.problem.statements.empty()) {
    edits.insert({reading.problem.statements[0].span.begin.line, 1}, lines);
  } else {
    edits.append(lines);
  }
}

}  // namespace circlet
