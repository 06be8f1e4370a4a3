import { readFileSync } from "node:fs";
import { constants, createContext, Script } from "node:vm";
import { BRIDGE_SCRIPT, type BridgedWindow } from "./bridge";
import type { ExcelHost } from "./host";
import { CDN, libraryFile } from "./library";

const compiled = new Map<string, Script>();

interface ScriptElement {
  src?: string;
  onload?(): void;
  onerror?(): void;
}

/** The real Office.js in a Node vm that has just enough of a page, and no network. */
export class NodePage {
  /** Where its requests go. */
  host!: ExcelHost;
  /** While the pane is closed, its frame's timers fire once a second at most. */
  hidden = false;
  private readonly timers = new Set<NodeJS.Timeout>();
  private resultsUnderWay = 0;
  // An ordinary global object, since Office.js is slow in one that Node watches.
  readonly window = Object.assign(createContext(constants.DONT_CONTEXTIFY), {
    console,
    performance,
    MessageChannel,
    TextEncoder,
    clearTimeout: (timer: NodeJS.Timeout) => this.clear(timer),
    clearInterval: (timer: NodeJS.Timeout) => this.clear(timer),
    setTimeout: (run: (...given: unknown[]) => void, delay = 0, ...given: unknown[]) => {
      const fire = () => {
        this.timers.delete(timer);
        run(...given);
      };
      const timer = this.timer(setTimeout(fire, this.hidden ? Math.max(delay, 1000) : delay));
      return timer;
    },
    setInterval: (...given: Parameters<typeof setInterval>) => this.timer(setInterval(...given)),
    addEventListener() {},
    name: "",
    history: {},
    navigator: { userAgent: "" },
    location: new URL("https://localhost:3000/taskpane.html"),
    document: {
      readyState: "complete",
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag: string) =>
        tag === "script"
          ? [{ src: `${CDN}office.js` }]
          : [{ appendChild: (child: ScriptElement) => this.fetch(child) }],
    },
    toExcel: async (body: string, flags: number) => {
      const results = Number(body.includes("SetInvocationArrayResults"));
      this.resultsUnderWay += results;
      const reply = await this.host.receive(body, flags);
      this.resultsUnderWay -= results;
      return reply;
    },
  }) as BridgedWindow;

  /** Whether Office.js has no timer running, and is not waiting to hear that a function's result arrived. */
  get isAtRest(): boolean {
    return this.timers.size === 0 && this.resultsUnderWay === 0;
  }

  async open(): Promise<void> {
    new Script(`window = self = top = parent = globalThis; ${BRIDGE_SCRIPT}`).runInContext(this.window);
    this.load(libraryFile(`${CDN}office.js`)!);
    await this.window.Office.onReady();
  }

  load(filename: string): void {
    if (!compiled.has(filename))
      compiled.set(filename, new Script(readFileSync(filename, "utf8"), { filename }));
    compiled.get(filename)!.runInContext(this.window);
  }

  close(): void {
    this.window.setTimeout = this.window.setInterval = () => {};
    for (const timer of this.timers) this.clear(timer);
  }

  private timer(timer: NodeJS.Timeout): NodeJS.Timeout {
    this.timers.add(timer);
    return timer;
  }

  private clear(timer: NodeJS.Timeout): void {
    this.timers.delete(timer);
    clearTimeout(timer);
  }

  private fetch(script: ScriptElement): void {
    this.window.setTimeout(() => {
      const file = script.src && libraryFile(script.src);
      if (!file) return script.onerror?.();
      this.load(file);
      script.onload?.();
    });
  }
}
