import type { Message } from "./custom-functions";

/** A response's body, or the number of the bridge's own error. */
export type Reply = string | number;

/** What the two sides hang on the add-in's window. */
export interface BridgedWindow {
  toExcel(body: string, flags: number): Promise<Reply>;
  fromExcel(message: Message): void;
  [global: string]: any;
}

/**
 * Poses as the bridge of Excel for Windows, `window.external`, which is all that Office.js needs of a host.
 * It runs in the add-in's window, before office.js, so it may use nothing from outside itself.
 */
function installBridge(window: BridgedWindow): void {
  const BATCH = 93;
  const MESSAGE_EVENT = 33;
  const REQUIREMENT_SETS = {
    ExcelApi: "1.12",
    CustomFunctions: "1.8",
    CustomFunctionsRuntime: "1.3",
    SharedRuntime: "1.1",
    DelayForCellEdit: "1.1",
  };
  type Callback = (result: unknown) => void;
  const safeArray = (...items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  const facts = {
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    HostFullVersion: "16.0.14326.20454",
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    AppCapabilities: 0,
    ActivationMode: 1,
    InitialDisplayMode: 2,
    ControlIntegrationLevel: 1,
    DocUrl: "",
    SolutionRef: "loanplan",
    SolutionToken: "",
    SupportedMatrix: JSON.stringify(REQUIREMENT_SETS),
    Settings: { Read() {}, Write() {} },
  };

  window.external = {
    // No telemetry; a shared runtime (1) that starts custom functions (2).
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext() {
      // Makes Office.js itself throw ApiNotFound for anything newer than the sets above.
      if (window.OfficeExtension) window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      return Object.fromEntries(Object.entries(facts).map(([name, fact]) => [`Get${name}`, () => fact]));
    },
    Execute(method: number, [request]: any[][], done: Callback) {
      if (method !== BATCH) throw new Error(`The test bridge does not implement method ${method}`);
      void window.toExcel(request[4], request[6]).then((reply) => {
        done(typeof reply === "number" ? safeArray(reply) : safeArray(0, safeArray(200, safeArray(), reply)));
      });
    },
    RegisterEvent(
      event: number,
      _target: string,
      raise: (event: number, payload: unknown) => void,
      done: Callback,
    ) {
      if (event !== MESSAGE_EVENT) throw new Error(`The test bridge does not implement event ${event}`);
      window.fromExcel = ([type, body]) =>
        raise(event, safeArray(safeArray(1, type, "", JSON.stringify(body), "", false)));
      setTimeout(() => done(safeArray(0)));
    },
  };
}

/** Some compilers wrap functions in a helper, `__name`, which the window does not have. */
export const BRIDGE_SCRIPT = `((__name) => (${installBridge})(globalThis))((named) => named);`;
