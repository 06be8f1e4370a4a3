import { PaneError } from "../shared/failure-text";

/** A function as functions.json describes it to Excel. */
export interface Described {
  id: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; repeating?: boolean }[];
}

export async function fetchFunctions(): Promise<Described[]> {
  try {
    const { functions } = (await (await fetch("functions.json")).json()) as { functions: Described[] };
    return functions.sort((one, other) => one.id.localeCompare(other.id, "en"));
  } catch {
    throw new PaneError("The list of functions could not be loaded. Check the connection and try again.");
  }
}

export function syntax({ id, parameters }: Described): string {
  const names = parameters.map(({ name, optional, repeating }) =>
    repeating ? `[${name}…]` : optional ? `[${name}]` : name,
  );
  return `LOAN.${id}(${names.join(", ")})`;
}

/** The functions that mention every word: in their name first, then in their description, then in an argument. */
export function search(functions: Described[], query: string): Described[] {
  const words = query.toLowerCase().split(/[\s=(]+/);
  const rank = ({ id, description, parameters }: Described): number => {
    const about = `LOAN.${id} ${description}`;
    const details = parameters.map((parameter) => `${parameter.name} ${parameter.description}`).join(" ");
    const places = [`LOAN.${id}`, about, `${about} ${details}`];
    return places.findIndex((place) => words.every((word) => place.toLowerCase().includes(word)));
  };
  return functions.filter((described) => rank(described) >= 0).sort((one, other) => rank(one) - rank(other));
}
