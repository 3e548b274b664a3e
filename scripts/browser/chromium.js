import { chromium } from "playwright-core";
import { chromiumPath } from "../setup/system-packages.js";

export const launchChromium = () =>
  chromium.launch({ executablePath: chromiumPath() ?? "", args: ["--disable-gpu", "--disable-quic"] });
