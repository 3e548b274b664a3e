// What a textbook asks: its notation, abduction, and the closed world.
import { pageTest } from "../support/page.js";

pageTest("a default in a textbook's notation is answered, and its roles can be edited", async (user) => {
  await user.write(
    "∀x[Bird(x) ∧ ¬Ab(x) ⊃ Flies(x)]\nBird(tweety). Bird(chilly). ¬Flies(chilly).\nminimize Ab/1\nvary Flies/1\n?- Flies(X)",
  );
  await user.status(/^1 minimal model/);
  await user.choose("Role of all Flies atoms", "fix");
  await user.status(/^2 minimal models/);
});

pageTest("abduction is offered, and a guess is told what it lacks", async (user) => {
  await user.write("minimize flu cold\nflu -> fever\ncold -> fever\nfever");
  await user.press("Ask for explanations");
  await user.status(/^2 explanations/);
  await user.example("Explaining symptoms");
  await user.rows(["flu", "cold malaria"]);
  await user.tab("Explain");
  await user.choose("Guess for cold", "assume");
  await user.sees(".verdict", /explains too little/);
  await user.choose("Guess for flu", "assume");
  await user.sees(".verdict", /spare/);
  await user.choose("Guess for allergy", "assume");
  await user.sees(".verdict", /inconsistent/);
});

pageTest("the closed world follows an edit", async (user) => {
  await user.example("A closed world");
  await user.tab("Explain");
  const card = '[aria-label="The closed world"]';
  await user.sees(card, /True in every minimal model: \{abroad\}.*False in every minimal model: \{skiing\}/);
  await user.focusEditor();
  await user.page.keyboard.insertText("oslo -> skiing");
  await user.sees(card, /False in every minimal model: none/);
});

pageTest("what holds in all results is proved for a list that a limit cut", async (user) => {
  await user.limit("Number of results", 20);
  await user.write("minimize *\nforall i in 1..40: a(i) | b(i)\na(1) | b(1) -> s\nr -> s");
  await user.sees(".closed-world", /^proved True in every minimal model: \{s\}.*\{r\}/);
});

pageTest("one fix is enough to learn which birds fly", async (user) => {
  await user.write("∀x (Bird(x) ∧ ¬Ab(x) ⊃ Flies(x))\n∀x (Penguin(x) ⊃ Bird(x) ∧ ¬Flies(x))\nBird(t)\nPenguin(c)");
  await user.press("Add minimize Ab(*), and vary the rest");
  await user.status(/^1 minimal model/);
  await user.sees(".result", /Flies\(t\)/);
});
