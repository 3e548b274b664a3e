import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const namesOf = (user, selector) => user.page.locator(`svg.fault-tree ${selector} > .box + text`).allTextContents();
const shows = (user, selector, names) =>
  eventually(async () => assert.deepEqual((await namesOf(user, selector)).sort(), names));

for (const [where, options] of Object.entries({ wide: {}, "on a phone": PHONE })) {
  pageTest(
    `a tree says how probable its top event is, and follows a new probability, ${where}`,
    options,
    async (user) => {
      await user.example(/A fault tree/);
      await user.status(/^5 minimal cut sets. Complete/);
      await user.sees(".top-event", /probability 0\.02539.*Improve (battery|blackout) first/);
      await shows(user, "g.occurs", ["battery", "blackout", "flood", "no_power"]);
      await expectNoViolation(user, "a fault tree");
      await user.page.getByLabel("Probability of battery").fill("0.02");
      await user.page.keyboard.press("Enter");
      await user.sees(".top-event", /probability 0\.007488.*Improve pump_3 first/);
      await user.sees(".top-event .change", /it was 0\.02539, so it fell by 70\.5%/);
      assert.match(await user.theoryText(), /"battery" prob=0\.02;/);
    },
  );
}

pageTest("a gate folds, a chosen cut set lights its way, and both tables export", async (user) => {
  await user.example(/A fault tree/);
  await user.chooseResult("burst_main");
  await shows(user, "g.occurs", ["burst_main", "flood"]);
  await user.page.getByRole("button", { name: /^no_pumping, at least 2 of 3/ }).click();
  await shows(user, "g", ["battery", "blackout", "burst_main", "flood", "no_power", "no_pumping"]);
  const { text } = await user.download(() => user.press("Save as CSV: importances"));
  assert.match(text, /^\uFEFFevent,probability,Fussell-Vesely,Birnbaum\r\n"b\w+",0\.[12],0\.78/);
  assert.match((await user.exported("Results as CSV")).text, /cutset,2,"\{battery, blackout\}",,0\.02,/);
});

pageTest("a list without end gets its total, by size and by member, for the present text only", async (user) => {
  await user.limit("Number of results", 50);
  await user.write("minimize *\nforall i in 1..70: a(i) | b(i)");
  await user.sees(".total summary", /^1,180,591,620,717,411,303,424 minimal models in all/);
  await user.page.locator(".total summary").click();
  await user.sees(".total tbody tr", /^70 1,180,\S+ all\na\(1\) 590,295,810,358,705,651,712 50%/);
  await user.write("minimize *\na | b");
  await user.status(/^2 minimal models. Complete/);
  await user.sees(".total", []);
});
