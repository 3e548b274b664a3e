import { chromium } from "playwright-core";
import { chromiumPath } from "../setup/system-packages.js";

// Chromium takes the last such list, so this one replaces Playwright's, and repeats what matters of it.
const UNWANTED_FEATURES = [
  // Each new profile would start two renderers for its address bar, which costs more than most tests do.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // These go to the network on their own.
  "AimEnabled",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  // These get in the way of driving a page.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "PaintHolding",
  "ThirdPartyStoragePartitioning",
];

export const launchChromium = () =>
  chromium.launch({
    executablePath: chromiumPath() ?? "",
    args: ["--disable-gpu", "--disable-quic", `--disable-features=${UNWANTED_FEATURES}`],
  });
