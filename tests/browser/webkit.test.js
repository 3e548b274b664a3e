import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { chains, hopeless } from "../../scripts/bench/families.js";
import { hostSite } from "../../scripts/browser/static-host.js";
import { whyNoWebKit } from "../../scripts/setup/system-packages.js";
import { scratchFile } from "../support/command.js";
import { eventually } from "../support/eventually.js";
import { KEYS, launchWebKit } from "../support/webkit.js";

const STATUS = '//*[@role="tabpanel"]//*[@role="status"]';
const labelled = (label) => `//*[@aria-label="${label}"]`;

/** Runs in the page before its own scripts, since WebDriver does not report errors. */
function reportFaults() {
  const report = (fault) => navigator.sendBeacon(`fault/${encodeURIComponent(fault)}`);
  addEventListener("error", ({ message }) => report(message));
  addEventListener("unhandledrejection", ({ reason }) => report(reason));
  addEventListener("securitypolicyviolation", ({ violatedDirective }) => report(violatedDirective));
}

async function hostWithReports() {
  const host = await hostSite();
  host.change = (path, content) => {
    if (path === "faults.js") return `(${reportFaults})()`;
    return path === "index.html"
      ? String(content).replace("<script", '<script src="faults.js"></script><script')
      : content;
  };
  return host;
}

test("the main flow in WebKit", { skip: whyNoWebKit() }, async (t) => {
  const host = await hostWithReports();
  t.after(host.close);
  const browser = await launchWebKit(t, { width: 1440, height: 900 });
  const sees = (xpath, expected) =>
    eventually(async () => assert.match((await browser.property(xpath, "innerText")).replace(/\s+/g, " "), expected));
  const press = (name) => browser.click(`//button[normalize-space()="${name}" or @aria-label="${name}"]`);
  const choose = (group, name) => browser.click(`${labelled(group)}//label[starts-with(normalize-space(), "${name}")]`);
  const open = (name, data) => browser.upload('//input[@type="file"]', scratchFile(name, data));
  const write = async (text) => {
    await browser.click(`${labelled("Theory")}//*[@role="code"]`);
    await browser.chord(KEYS.control, "a");
    // A space closes the list of completions, from which Enter would choose.
    await browser.type(text.replaceAll("\n", ` ${KEYS.enter}`));
  };
  // Each step goes on from the last, so a failure ends the test.
  const step = (name, body) => body().catch((error) => assert.fail(`${name}: ${error.message}`));

  await step("the first results", async () => {
    await browser.goto(host.url);
    await sees(STATUS, /^2 minimal models\. Complete/);
    await sees(labelled("Results"), /rain.*sprinkler|sprinkler.*rain/);
  });

  await step("typing, and a click on a role", async () => {
    await write("minimize tea milk\nfix cold\ncold -> tea | milk ");
    await sees(STATUS, /^3 minimal models\. Complete/);
    await choose("Role of cold", "vary");
    await sees(STATUS, /^1 minimal model\. Complete/);
    await sees(labelled("Theory"), /vary cold/);
  });

  await step("stepping", async () => {
    await press("Examples");
    await browser.click(`//button[contains(., "The paper's T1")]`);
    await sees(STATUS, /^4 minimal models\. Complete/);
    await press("Steps");
    await press("Next core");
    await sees('//*[@role="tabpanel"]', /x0, x1 and x2 cannot all be false/);
    await press("Results");
  });

  await step("a decision, which survives a reload with the typed text", async () => {
    await write("soft sun\nsoft rain\nsoft dry\nsun -> ~rain\nrain -> ~dry ");
    await sees(STATUS, /^2 minimal correction subsets\. Complete/);
    await browser.click(`${labelled("Theory")}${labelled("Decision on formula 2")}//label[normalize-space()="keep"]`);
    await sees(STATUS, /^1 minimal correction subset/);
    await browser.reload();
    await sees(STATUS, /^1 minimal correction subset/);
    await sees(labelled("Decisions"), /keep 2/);
    await sees(labelled("Theory"), /rain -> ~dry/);
  });

  let link;
  await step("sharing", async () => {
    await press("Share");
    await eventually(async () => {
      link = await browser.property(labelled("Link"), "value");
      assert.match(link, /#v\d/);
    });
    await press("Close");
  });

  await step("opening files, and Stop", async () => {
    await open("chains.cnf", chains(2, 10));
    await sees(STATUS, /^100 minimal correction subsets\. Complete/);
    await open("chains.cnf.gz", gzipSync(chains(4, 10)));
    await sees(STATUS, /^10,000 minimal correction subsets\. Complete/);
    await open("hard.cnf", hopeless());
    await sees(STATUS, /Searching/);
    await press("Stop");
    await sees(STATUS, /Stopped/);
  });

  await step("following the link", async () => {
    await browser.goto("about:blank");
    await browser.goto(link);
    await sees(STATUS, /^1 minimal correction subset/);
    await sees(labelled("Decisions"), /keep 2/);
    await sees(labelled("Theory"), /rain -> ~dry/);
  });

  const paths = host.requests.map(({ path }) => decodeURIComponent(path));
  assert.ok(paths.includes("faults.js"));
  assert.deepEqual(
    paths.filter((path) => path.startsWith("fault/")),
    [],
  );
});
