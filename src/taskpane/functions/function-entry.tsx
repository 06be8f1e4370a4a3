import { Link, tokens, typographyStyles } from "@fluentui/react-components";
import { Copy16Regular, TableAdd16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, useState } from "react";
import { exampleFormula, EXAMPLES } from "../../cells/examples";
import type { FunctionId } from "../../cells/options/accepted";
import { syntax } from "../../cells/syntax";
import { useHost } from "../host/use-host";
import { copyText } from "../shared/copy-text";
import { Fold } from "../shared/fold";
import { onDemand } from "../shared/on-demand";
import { InlineCaption, Row, SmallButton, Stack } from "../shared/parts";
import { styled } from "../shared/styles";
import { useCommand, writtenMessage } from "../shared/use-command";
import type { Described } from "./function-list";

const Name = styled("span", { fontWeight: tokens.fontWeightSemibold });
const Description = styled(InlineCaption, { display: "block" });
const Details = styled(Stack, { rowGap: "8px", paddingLeft: "24px" });
const Code = styled("code", {
  padding: "6px 8px",
  borderRadius: tokens.borderRadiusMedium,
  backgroundColor: tokens.colorNeutralBackground3,
  fontFamily: tokens.fontFamilyMonospace,
  fontSize: tokens.fontSizeBase200,
  overflowWrap: "anywhere",
});
const Arguments = styled("dl", {
  ...typographyStyles.caption1,
  margin: 0,
  "> dt": { fontWeight: tokens.fontWeightSemibold },
  "> dd": { margin: "0 0 6px", color: tokens.colorNeutralForeground2 },
});
const HelpLink = styled(Link, typographyStyles.caption1);

export function FunctionEntry({ described }: { described: Described }): ReactElement {
  const { inExcel } = useHost();
  const command = useCommand("Inserting the example");
  const [open, setOpen] = useState(false);
  const { description, parameters } = described;
  const id = described.id as FunctionId;
  const name = `LOAN.${id}`;
  // A cached functions.json can be of another release than this page.
  const formula = id in EXAMPLES ? exampleFormula(id) : "";

  const insert = command.on(async () => {
    const { insertExample } = await onDemand(import("../../excel/example"));
    const written = await insertExample(id);
    return writtenMessage(`The example is on the new sheet “${written.name}”.`, written.warnings);
  });
  const copy = command.on(() => copyText(formula, "Copied the example."));

  const title = (
    <>
      <Name>{name}</Name> <Description>{description}</Description>
    </>
  );
  return (
    <Fold title={title} open={open} onToggle={setOpen}>
      <Details>
        <Code>{syntax(described)}</Code>
        <Arguments>
          {parameters.map((parameter) => (
            <Fragment key={parameter.name}>
              <dt>{parameter.name}</dt>
              <dd>{parameter.description}</dd>
            </Fragment>
          ))}
        </Arguments>
        {formula && <Code>{formula}</Code>}
        <Row>
          {formula && inExcel && (
            <SmallButton
              appearance="primary"
              icon={<TableAdd16Regular />}
              disabledFocusable={command.running}
              onClick={insert}
            >
              Insert example
            </SmallButton>
          )}
          {formula && (
            <SmallButton icon={<Copy16Regular />} onClick={copy}>
              Copy
            </SmallButton>
          )}
          <HelpLink href={`help/${id}.html`} target="_blank" rel="noopener" aria-label={`Help on ${name}`}>
            Help
          </HelpLink>
        </Row>
        {command.status}
      </Details>
    </Fold>
  );
}
