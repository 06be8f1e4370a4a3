/** An error as Excel's side of the bridge reports it. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(code: string, message: string): never {
  throw new Refusal(code, message);
}

export function invalid(message: string): never {
  refuse("InvalidArgument", message);
}

/** Not something that Excel would refuse, but something that this workbook cannot do. It fails the test. */
export function unimplemented(what: string): never {
  throw new Error(`The test workbook does not implement ${what}`);
}
