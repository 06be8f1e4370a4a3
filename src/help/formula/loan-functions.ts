import type { IFunction, IFunctionParameter } from "custom-functions-metadata";
import * as source from "../../functions/functions";
import { type Metadata, NAMESPACE } from "../metadata";
import { asRange, type Functions, type Value } from "./evaluate";

/** What a function throws to put an error in its cell. */
export class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

const CUSTOM_FUNCTIONS = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };

function shaped({ name, dimensionality }: IFunctionParameter, value: Value): Value {
  if (dimensionality === "matrix") return asRange(value);
  if (Array.isArray(value)) throw new TypeError(`${name} takes one value, not an array.`);
  return value;
}

/** The arguments as Excel passes them: ranges as rows, null for one left out, the repeating ones in a list. */
function asPassed({ id, parameters }: IFunction, args: Value[]): unknown[] {
  if (args.length > parameters.length && !parameters.at(-1)?.repeating) {
    throw new TypeError(`${id} takes at most ${parameters.length} arguments.`);
  }
  return parameters.map((parameter, at) => {
    if (parameter.repeating) return args.slice(at).map((value) => shaped(parameter, value));
    if (at >= args.length && !parameter.optional) throw new TypeError(`${id} needs ${parameter.name}.`);
    return (args[at] ?? null) === null ? null : shaped(parameter, args[at]);
  });
}

/** The add-in's functions, callable from a formula outside Excel. */
export function loanFunctions({ functions, exportNames }: Metadata): Functions {
  Object.assign(globalThis, { CustomFunctions: CUSTOM_FUNCTIONS });
  const exported = source as unknown as Record<string, (...args: unknown[]) => Value | Promise<Value>>;
  return Object.fromEntries(
    functions.map((described) => {
      const invocation = {};
      const call = exported[exportNames[described.id]];
      return [
        `${NAMESPACE}.${described.name}`,
        (...args: Value[]) => call(...asPassed(described, args), invocation),
      ];
    }),
  );
}
