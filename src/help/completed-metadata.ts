import type { IFunction, IFunctionParameter } from "custom-functions-metadata";
import { SECOND_NAMES } from "../cells/second-names";

/** For a parameter that has no words of its own. */
const USUAL: Record<string, string> = {
  rate: "Interest rate per period, as in PMT: 6%/12 for 6% a year paid monthly.",
  nper: "Number of periods in the whole term.",
  pv: "Amount lent, as a positive number.",
};

function inFull({ description, ...rest }: IFunctionParameter): IFunctionParameter {
  const opening = rest.name === "options" ? "Names and values, in pairs or in a two-column range: " : "";
  return { description: opening + (description || USUAL[rest.name]), ...rest };
}

/** Gives functions.json what no declaration repeats: the second names, the help pages and the usual words. */
export function completedMetadata(metadataJson: string): string {
  const metadata: { functions: IFunction[] } = JSON.parse(metadataJson);
  const seconds = Object.entries(SECOND_NAMES).map(([second, first]) => {
    const described = metadata.functions.find(({ id }) => id === first)!;
    const description = `${described.description?.split(". ")[0]}. A second name of ${first}.`;
    return { ...described, id: second, name: second, description };
  });
  const functions = [...metadata.functions, ...seconds].map(({ description, ...rest }) => ({
    description,
    helpUrl: `https://localhost:3000/help/${rest.id}.html`,
    ...rest,
    parameters: rest.parameters.map(inFull),
  }));
  return JSON.stringify({ ...metadata, functions });
}
