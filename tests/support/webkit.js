// WebKitGTK on a display of its own, driven by plain WebDriver. It has no headless mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { scratch } from "./command.js";
import { eventually } from "./eventually.js";

const COMMAND_MS = 60_000;
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

export const KEYS = { control: "\uE009", enter: "\uE007" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The browser's helper processes would outlive it by some seconds, so each child leads a group that is ended whole. */
function signalGroup(child, signal) {
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

/** Everything ends with the test `t`, however far the start got. */
export async function launchWebKit(t, { width, height }) {
  const endings = [];
  const endAll = () => Promise.all(endings.splice(0).map((end) => end()));
  // A group of its own does not get the terminal's Ctrl+C.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => endAll().then(() => process.exit(1)));
  process.once("exit", endAll);
  t.after(endAll);
  const start = async (command, args, { killSignal = "SIGKILL", ...options }) => {
    const child = spawn(command, args, { ...options, detached: true });
    await once(child, "spawn");
    const exited = once(child, "exit");
    endings.push(() => {
      signalGroup(child, killSignal);
      return exited;
    });
    return child;
  };

  // Xvfb picks a free display, and writes its number once it is ready.
  const xvfb = await start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${width}x${height}x24`], {
    stdio: ["ignore", "pipe", "ignore"],
    // It needs the chance to remove its socket.
    killSignal: "SIGTERM",
  });
  const { value: display } = await xvfb.stdout.iterator({ destroyOnReturn: false }).next();
  if (!display) throw new Error("Xvfb ended before it had a display");

  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: mkdtempSync(join(scratch, "webkit-")),
    LANG: "C.UTF-8",
    DISPLAY: `:${String(display).trim()}`,
    // Or else GTK starts a session bus, which would stay behind.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
    // There is no graphics card, and emulating one is slow.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  await start("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(COMMAND_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${method} ${path} ${JSON.stringify(body)}: ${value.error}. ${value.message}`);
    return value;
  }

  await eventually(() => send("GET", "/status"));
  const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
  const post = (path, body = {}) => send("POST", session + path, body);
  const find = async (xpath) => `/element/${(await post("/element", { using: "xpath", value: xpath }))[ELEMENT]}`;
  const property = (xpath, name) => find(xpath).then((element) => send("GET", `${session}${element}/property/${name}`));
  const strokes = (type, keys) => keys.map((value) => ({ type, value }));
  const act = (actions) => post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  await post("/window/rect", { x: 0, y: 0, width, height });

  return {
    goto: (url) => post("/url", { url }),
    reload: () => post("/refresh"),
    property,
    click: (xpath) => eventually(async () => post(`${await find(xpath)}/click`)),
    upload: async (xpath, path) => post(`${await find(xpath)}/value`, { text: path }),
    type: (text) => act([...text].flatMap((key) => [...strokes("keyDown", [key]), ...strokes("keyUp", [key])])),
    chord: (...keys) => act([...strokes("keyDown", keys), ...strokes("keyUp", keys.toReversed())]),
  };
}
