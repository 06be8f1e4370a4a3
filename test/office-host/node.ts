import { ExcelHost } from "./host";
import { NodePage } from "./node-page";

const GLOBALS = ["Office", "OfficeExtension", "Excel", "CustomFunctions"];

/** Office.js takes longer to load than most tests do to run, so a page that is left as it was found serves the next. */
let spare: NodePage | undefined;

/** A new workbook, with Office.js before it. */
export class NodeExcel extends ExcelHost {
  private mayPassPageOn = true;

  private constructor(private readonly page: NodePage) {
    super();
    page.host = this;
    this.workbook.functions.send = (message) => page.host === this && page.window.fromExcel(message);
  }

  /** Starts Office.js, and lends its globals to the code under test. */
  static async start(): Promise<NodeExcel> {
    const used = spare;
    spare = undefined;
    const excel = new NodeExcel(used ?? new NodePage());
    const { page, workbook } = excel;
    if (used) {
      used.window.CustomFunctions._association.m_mappings = {};
      workbook.functions.service._SetOsfControlContainerReadyForCustomFunctions();
    } else await page.open();
    await workbook.functions.ready;
    for (const name of GLOBALS) Object.assign(globalThis, { [name]: page.window[name] });
    excel.requests.length = excel.undoSteps = 0;
    return excel;
  }

  /** The page, for a test that changes it. No other test gets it then. */
  alteredPage(): NodePage {
    this.mayPassPageOn = false;
    return this.page;
  }

  /** The bridge stays that of Windows; the platform's name and its limits become the web's. */
  moveToTheWeb(): void {
    const { Office } = this.alteredPage().window;
    const context = Object.create(Office.context, { platform: { value: Office.PlatformType.OfficeOnline } });
    this.page.window.Office = Object.create(Office, { context: { value: context } });
    this.onTheWeb = true;
  }

  /** Gives it ExcelApi 1.20. The pinned Office.js predates `mergeUndoGroup`, so the option is heeded here. */
  supportUndoGroups(): void {
    const { Office, Excel } = this.alteredPage().window;
    const { requirements } = Office.context;
    const isSupported = requirements.isSetSupported.bind(requirements);
    requirements.isSetSupported = (set: string, version: string) =>
      (set === "ExcelApi" && version === "1.20") || isSupported(set, version);
    const { run } = Excel;
    Excel.run = async (options: { mergeUndoGroup?: boolean }, work: unknown) => {
      if (options.mergeUndoGroup) this.undoGroup = { isBegun: false };
      try {
        return await run(options, work);
      } finally {
        if (options.mergeUndoGroup) this.undoGroup = undefined;
      }
    };
  }

  override close(): void {
    if (this.mayPassPageOn && this.page.isAtRest && this.workbook.functions.areAllAnswered) spare = this.page;
    else {
      this.mayPassPageOn = false;
      this.page.close();
    }
    for (const name of GLOBALS) Reflect.deleteProperty(globalThis, name);
    super.close();
  }
}
