/** Gives functions.json the one argument name that the source cannot use: `yield` is reserved in JavaScript. */
export function withPublicNames(metadataJson: string): string {
  return metadataJson.replaceAll('"marketYield"', '"yield"');
}
