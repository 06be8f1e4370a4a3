import { readFileSync } from "node:fs";
import path from "node:path";
import { generateCustomFunctionsMetadata, type IFunction } from "custom-functions-metadata";
import ts from "typescript";
import { withSecondNames } from "../cells/second-names";
import { completedMetadata } from "./completed-metadata";

export const NAMESPACE = "LOAN";

const SOURCE = path.join(__dirname, "..", "functions", "functions.ts");

export interface Metadata {
  /** The functions as functions.json describes them. */
  functions: IFunction[];
  /** The text of each one's @returns tag, which functions.json has no place for, by id. */
  returns: Record<string, string | undefined>;
}

/** Reads the functions' JSDoc with the generator that writes functions.json. */
export async function readMetadata(): Promise<Metadata> {
  const { metadataJson, errors } = await generateCustomFunctionsMetadata(SOURCE);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const source = ts.createSourceFile(SOURCE, readFileSync(SOURCE, "utf8"), ts.ScriptTarget.Latest, true);
  const returns = source.statements
    .filter(ts.isFunctionDeclaration)
    .map((each) => [each.name?.text, ts.getTextOfJSDocComment(ts.getJSDocReturnTag(each)?.comment)]);
  const { functions } = JSON.parse(completedMetadata(metadataJson));
  return { functions, returns: withSecondNames(Object.fromEntries(returns)) };
}
