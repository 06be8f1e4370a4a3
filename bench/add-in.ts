import { readFileSync } from "node:fs";
import { join } from "node:path";

type Table = (string | number)[][];

export interface AddIn {
  SCHEDULE(rate: number, nper: number, pv: number, options: unknown[][][], invocation: object): Table;
  PORTFOLIO(tape: unknown[][], options: unknown[][][], invocation: object): Promise<Table>;
  KURSZAJMA(...args: [...ranges: number[][][], options: unknown[][][], invocation: object]): Promise<Table>;
}

/** The built bundle, registered as Excel registers it. */
export function loadAddIn(): AddIn {
  const functions: Record<string, unknown> = {};
  const runtime = {
    associate: (id: string, body: unknown): unknown => (functions[id] = body),
    ErrorCode: {},
    Error: class extends Error {
      constructor(_code: unknown, message: string) {
        super(message);
      }
    },
  };
  const bundle = readFileSync(join(process.env.LOANPLAN_DIST ?? "dist", "functions.js"), "utf8");
  new Function("CustomFunctions", bundle)(runtime);
  return functions as unknown as AddIn;
}
