#include "language/wording.h"

#include <cassert>

#include "language/syntax/lexer.h"
#include "reading/spans.h"

namespace circlet {

void listWordsAndComments(std::string_view text, const syntax::Tree& tree, Outline& outline) {
  Lexer lexer(text);
  const auto next = [&] {
    const Token token = lexer.next();
    if (!lexer.comment().text.empty()) outline.comments.push_back(lexer.comment().span);
    return token;
  };
  Token token = next();
  for (const syntax::Statement& statement : tree.statements) {
    // Both enumerations list the statements in one order.
    outline.written.push_back({static_cast<Outline::Written::Kind>(statement.sort), statement.span});
    for (; token.span.begin < statement.span.end; token = next()) {
      assert(token.kind != Tok::End);
      // What comes before it belongs to a statement with an error.
      if (token.span.begin < statement.span.begin || token.kind == Tok::LineEnd || token.kind == Tok::Stop)
        continue;
      outline.words.append(plainName(token.text)).push_back(' ');
    }
    assert(outline.words.ends_with(' '));
    outline.words.back() = '\n';
  }
  while (token.kind != Tok::End) token = next();
}

}  // namespace circlet
