// Answers to tasks and to the stepper's questions, given as a student gives them.
import { eventually } from "./page.js";

export async function pick(user, sets) {
  const lattice = user.page.getByRole("group", { name: "Sets to pick from" });
  await lattice.waitFor();
  for (const name of await lattice
    .locator("[aria-pressed=true]")
    .evaluateAll((nodes) => nodes.map((node) => node.ariaLabel)))
    await lattice.getByRole("button", { name, exact: true }).click();
  for (const name of sets) await lattice.getByRole("button", { name, exact: true }).click();
  await user.press("Check");
}

/** In the plain editor of a phone or an embed. */
export async function submit(user, lines) {
  await user.page.locator(".plain-editor textarea").fill(`${lines.join("\n")}\n`);
  await user.press("Check");
}

export const verdict = (user, expected) => user.sees(".task > .feedback", expected);

/** `answer` is a button's name, a list of options, or a number. */
export async function predict(user, answer) {
  const card = user.page.getByRole("region", { name: "Predict" });
  await card.waitFor();
  if (typeof answer === "string") return card.getByRole("button", { name: answer, exact: true }).click();
  if (typeof answer === "number") await card.getByLabel("The bound").fill(String(answer));
  for (const option of await card.locator(".option").all())
    if (answer.includes(await option.innerText()) !== ((await option.getAttribute("aria-pressed")) === "true"))
      await option.click();
  return card.locator(".check-answer").click();
}

/** Steps on until a question is asked, and gives its words. */
export async function nextQuestion(user) {
  const prompt = user.page.locator(".predict .prompt");
  await user.page.locator(".narration").waitFor();
  await eventually(async () => {
    if ((await prompt.count()) > 0) return;
    await user.press("Forward");
    await user.page.locator(".narration").waitFor();
    throw new Error("no question was asked");
  });
  return prompt.innerText();
}

export async function predictRight(user, answer) {
  await nextQuestion(user);
  await predict(user, answer);
  await user.sees(".predict .feedback", /^Right/);
  await user.page.getByRole("button", { name: /^(Next question|See the step)$/ }).click();
}
