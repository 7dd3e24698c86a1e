// Neither Debian nor conda-forge has ayacc. This writes files under its names, with its `Token` type, for a
// grammar as plain as the example's. The YYParse only prints the tokens; the actions are compiled, not run.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const name = basename(process.argv[2], ".y");
const [declarations, rules, program] = readFileSync(process.argv[2], "utf8").split(/^%%$/m);
const ACTION = /\{([^}]*)\}/g;

const declared = [...declarations.matchAll(/^%(?:token|left|right) (.*)/gm)].map(([, list]) =>
  list.split(" "),
);
const literals = rules.replace(ACTION, "").match(/'.'/g);
const tokens = new Set(["End_Of_Input", "Error", ...declared.flat(), ...literals]);
const [[, valueType]] = declarations.matchAll(ACTION);
const actions = [...rules.matchAll(ACTION)].map(([, code]) => code.replace(/\$[$\d]/g, "YYVal"));

writeFileSync(
  `${name}_tokens.ads`,
  `package ${name}_Tokens is ${valueType}
   type Token is (${[...tokens].join(", ")});
   YYLVal, YYVal : YYSType := 0;
   Syntax_Error : exception;
end;`,
);
for (const unit of [`${name}_goto`, `${name}_shift_reduce`])
  writeFileSync(`${unit}.ads`, `private package ${unit} is end;`);

const parser = `procedure YYParse is
   procedure Actions is begin ${actions.join("\n")} end;
   Ahead : Token := YYLex;
begin
   while Ahead /= End_Of_Input loop
      if Ahead = Error then YYError ("error"); end if;
      Ada.Text_IO.Put (Token'Image (Ahead) & YYLVal'Img & " ");
      Ahead := YYLex;
   end loop;
end YYParse;`;
writeFileSync(
  `${name}.ada`,
  program.replace(/^##$/m, () => parser),
);
