// Drives one page of headless Chromium over its debugging pipe.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const FLAGS = [
  "--headless", "--remote-debugging-pipe", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
  "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];
const KEY_CODES = { Backspace: 8, Tab: 9, Enter: 13, Home: 36, ArrowDown: 40 };

export async function launch(profile) {
  const program = process.env.CHROMIUM ?? "chromium";
  const child = spawn(program, [...FLAGS, `--user-data-dir=${profile}`], { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
  await once(child, "spawn").catch(() => {
    throw new Error(`cannot start ${program}: install Chromium, or name the browser in CHROMIUM`);
  });
  const waiting = new Map();
  /** Console messages, exceptions, and requests for anything but the page itself. */
  const complaints = [];
  let [unread, count, sessionId, address, loaded] = ["", 0];
  const exited = once(child, "exit").then(() => waiting.forEach((settle) => settle({ error: { message: "Chromium exited" } })));
  child.stdio[4].setEncoding("utf8").on("data", (chunk) => {
    const messages = (unread + chunk).split("\0");
    unread = messages.pop();
    for (const { id, method, params, ...reply } of messages.map((text) => JSON.parse(text))) {
      if (id) waiting.get(id)(reply);
      else if (method === "Page.loadEventFired") loaded?.();
      else if (["Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown"].includes(method)) {
        complaints.push(JSON.stringify(params));
      } else if (method === "Network.requestWillBeSent") {
        const { url } = params.request;
        if (url !== address && !url.startsWith("data:")) complaints.push(`request for ${url}`);
      }
    }
  });
  const send = (method, params = {}) => new Promise((resolve, reject) => {
    waiting.set(++count, ({ result, error }) => (error ? reject(new Error(`${method}: ${error.message}`)) : resolve(result)));
    child.stdio[3].write(JSON.stringify({ id: count, method, params, sessionId }) + "\0");
  });
  const { targetId } = await send("Target.createTarget", { url: "about:blank" });
  ({ sessionId } = await send("Target.attachToTarget", { targetId, flatten: true }));
  for (const domain of ["Page", "Runtime", "Log", "Network"]) await send(`${domain}.enable`);

  const page = {
    send,
    complaints,
    async open(path) {
      address = pathToFileURL(path).href;
      await Promise.all([new Promise((resolve) => (loaded = resolve)), send("Page.navigate", { url: address })]);
    },
    /** The value of a function, run in the page. */
    async run(work, ...values) {
      const expression = `(${work})(...${JSON.stringify(values)})`;
      const { result, exceptionDetails } = await send("Runtime.evaluate", { expression, returnByValue: true });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
    async press(...keys) {
      for (const key of keys) {
        const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
        await send("Input.dispatchKeyEvent", { ...event, type: "keyDown", text: key === "Enter" ? "\r" : key.length === 1 ? key : "" });
        await send("Input.dispatchKeyEvent", { ...event, type: "keyUp" });
      }
    },
    resize: (width) => send("Emulation.setDeviceMetricsOverride", { width, height: 900, deviceScaleFactor: 1, mobile: false }),
    async screenshot(selector, path) {
      await page.run((it) => document.querySelector(it).scrollIntoView(), selector);
      writeFileSync(path, (await send("Page.captureScreenshot")).data, "base64");
    },
    async close() {
      sessionId = undefined;
      await send("Browser.close").catch(() => child.kill());
      await exited;
    },
  };
  return page;
}
