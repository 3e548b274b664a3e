import assert from "node:assert/strict";
import axe from "axe-core";

/** Checks the page as it now stands against axe's rules of accessibility. */
export async function expectNoViolation({ page }, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    ),
    [],
    where,
  );
}
