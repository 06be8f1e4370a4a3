import { CellError, type Grid, type Value } from "./values";

/** One entry of functions.json. */
export interface FunctionMetadata {
  id: string;
  parameters: {
    name: string;
    type?: string;
    dimensionality?: string;
    optional?: boolean;
    repeating?: boolean;
  }[];
  result: { dimensionality?: string };
  options?: { cancelable?: boolean };
}

/** A message for Office.js's custom-function runtime: its type and its body. */
export type Message = [type: number, body: unknown];
/** The runtime's answer. After a failure, `value` is the message. */
export type Answer = [invocation: number, succeeded: boolean, value: unknown, errorCode?: number];

export interface Invocation {
  result: Promise<Grid>;
  cancel(): void;
}

const INVOKE = 1000;
const CANCEL = 1001;
const CANCELABLE = 1;
const ERROR_CODES: Partial<Record<number, string>> = {
  1: "#N/A",
  5: "#DIV/0!",
  6: "#NUM!",
  8: "#NULL!",
  10: "#N/A",
};

/** Excel's side of custom functions: shapes arguments as functions.json asks, and awaits the real runtime. */
export class CustomFunctionCalls {
  /** What functions.json declares. Any other function is #NAME?. */
  declared: FunctionMetadata[] = [];
  /** Desktop builds before mid-2024 pass an empty cell as 0. */
  blank: null | 0 = null;
  send: (message: Message) => void = () => {};
  private readonly waiting = new Map<number, (result: Grid) => void>();
  private readonly results = new Map<string, Grid>();
  private invocations = 0;
  private markReady = (): void => {};
  readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));

  constructor(private readonly onResult: () => void) {}

  get areAllAnswered(): boolean {
    return this.waiting.size === 0;
  }

  /** `null` stands for a skipped argument. */
  invoke(id: string, given: (Grid | null)[]): Invocation {
    const metadata = this.declared.find((declared) => declared.id === id);
    const passed = metadata ? this.shape(metadata, given) : new CellError("#NAME?");
    if (passed instanceof CellError) return { result: Promise.resolve([[passed]]), cancel: () => {} };
    const invocationId = ++this.invocations;
    const flags = metadata?.options?.cancelable ? CANCELABLE : 0;
    const result = new Promise<Grid>((resolve) => this.waiting.set(invocationId, resolve));
    const tell = (message: Message): void => void this.ready.then(() => this.send(message));
    tell([INVOKE, [invocationId, id, passed, null, flags]]);
    return {
      result: result.then((grid) => (metadata?.result.dimensionality === "matrix" ? grid : [[grid[0][0]]])),
      cancel: () => tell([CANCEL, { invocationId }]),
    };
  }

  /** #BUSY! until the answer comes, as in a cell. */
  resultSoFar(id: string, given: (Grid | null)[]): Grid {
    if (!this.declared.some((declared) => declared.id === id)) return [[new CellError("#NAME?")]];
    const key = JSON.stringify([id, given]);
    if (!this.results.has(key)) {
      this.results.set(key, [[new CellError("#BUSY!")]]);
      void this.invoke(id, given).result.then((grid) => {
        this.results.set(key, grid);
        this.onResult();
      });
    }
    return this.results.get(key)!;
  }

  /** The service that the runtime calls. */
  readonly service = {
    kind: "CustomFunctions",
    _SetOsfControlContainerReadyForCustomFunctions: (): void => this.markReady(),
    SetInvocationArrayResults: (answers: Answer[]): void => {
      for (const answer of answers) {
        this.waiting.get(answer[0])?.(shown(answer));
        this.waiting.delete(answer[0]);
      }
    },
  };

  private shape({ parameters }: FunctionMetadata, given: (Grid | null)[]): unknown[] | CellError {
    const required = parameters.filter(({ optional, repeating }) => !optional && !repeating).length;
    if (given.length < required || (given.length > parameters.length && !parameters.at(-1)?.repeating)) {
      return new CellError("#VALUE!", "Wrong number of arguments");
    }
    let refused = given.flat(2).find((value) => value instanceof CellError);
    const passed = parameters.map(({ name, type = "any", dimensionality, repeating }, index) => {
      const convert = (value: Value): Value => {
        if (type !== "any" && value !== null && typeof value !== type) {
          refused ??= new CellError("#VALUE!", `${name} is not a ${type}`);
        }
        return value ?? this.blank;
      };
      const one = (grid: Grid | null | undefined): unknown => {
        if (!grid) return null;
        if (dimensionality === "matrix") return grid.map((row) => row.map(convert));
        if (grid.length > 1 || grid[0].length > 1) refused ??= new CellError("#CALC!", "Unliftable array");
        return convert(grid[0][0]);
      };
      return repeating ? given.slice(index).map(one) : one(given[index]);
    });
    return refused ?? passed;
  }
}

function shown([, succeeded, value, errorCode = 0]: Answer): Grid {
  if (!succeeded) return [[new CellError(ERROR_CODES[errorCode] ?? "#VALUE!", String(value))]];
  const grid: unknown[] = Array.isArray(value) ? value : [[value]];
  const width = Array.isArray(grid[0]) ? grid[0].length : 0;
  if (width === 0 || !grid.every((row) => Array.isArray(row) && row.length === width)) {
    return [[new CellError("#VALUE!", "The result is not a rectangle")]];
  }
  // Excel shows null as 0, and NaN has become null on the way.
  return (grid as Grid).map((row) => row.map((cell) => cell ?? 0));
}
