import { tokenize } from "@borgar/fx";
import type { IFunction, IFunctionParameter } from "custom-functions-metadata";
import { type FunctionId, type NamedOption, optionsOf } from "../cells/options/accepted";
import { inSyntax, syntax } from "../cells/syntax";
import type { Value } from "../workbook/model";
import { type Html, markup } from "./html";
import { NAMESPACE } from "./metadata";
import { resultTable } from "./result-table";

export interface Example {
  formula: string;
  result: Value[][];
}

function argument(parameter: IFunctionParameter): Html {
  return markup`<div><dt><code>${inSyntax(parameter)}</code></dt><dd>${parameter.description}</dd></div>\n`;
}

function choice({ value, label }: { value: string; label: string }): Html {
  return markup`<li><code>${value}</code> ${label.toLowerCase() !== value.toLowerCase() && label}</li>`;
}

function option(described: NamedOption): Html {
  const { name, label, help, choices, default: byDefault } = described;
  const words = choices?.map(choice);
  return markup`<div id="${name}"><dt><code>${name}</code></dt><dd><b>${label}.</b> ${help}
${words && markup`<ul class="choices">${words}</ul>`}
${byDefault && markup`<p class="note">Default: ${byDefault}</p>`}</dd></div>\n`;
}

export function exampleBlock({ formula, result }: Example): Html {
  const breakable = tokenize(formula).map(
    ({ value }) => markup`${value}${[",", ";"].includes(value) && markup`<wbr />`}`,
  );
  return markup`<pre class="formula"><code>${breakable}</code></pre>\n${resultTable(result)}`;
}

export function functionPage(described: IFunction, returns: string | undefined, example: Example): Html {
  const options = optionsOf(described.id as FunctionId);
  const name = `${NAMESPACE}.${described.name}`;
  const optionList = markup`<h2>Options</h2>
<p>Put them last, as name and value pairs or as a two-column range. <a href="index.html#options">More on options</a></p>
<dl>${options.map(option)}</dl>`;
  return markup`<h1>${name}</h1>
<p class="lead">${described.description}</p>
<h2>Syntax</h2>
<pre><code>${syntax(described)}</code></pre>
<dl>${described.parameters.map(argument)}</dl>
<h2>Result</h2>
<p>${returns}</p>
<h2>Example</h2>
${exampleBlock(example)}
${options.length > 0 && optionList}`;
}
