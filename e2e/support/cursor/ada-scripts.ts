// Random calls for an `ada2012` scanner, as a script of one letter a call, with the answers of the model.
import { randomText } from "./lexicons";
import { ModelScanner } from "./model";

const CALLS_IN_A_RUN = 120;

/** Ada that reads a script after each text, and prints a row for each call that scans. */
export function scriptRunner({ has }) {
  const withModes = (text) => (has("modes") ? text : "");
  return `declare
    Script : constant Text_Access := Next_Text;
    States : array (Character range '0' .. '2') of Scanner_State;
    Slot   : Character := '0';
    Other  : Token;
    procedure Show (Found : Boolean; It : Token) is
    begin
      if not Found then Rows.Put ("none 0 0 0 0", ""); return; end if;
      Rows.Put (Name (It.Kind) ${has("code") ? `& (if It.Has_Value then "=" & Integer'Image (-It.Value) else "")` : ""}
        & Integer'Image (-Integer (End_Line (Source, It))) & Integer'Image (-Integer (End_Column (Source, It)))
        ${withModes(`& ":" & Scanner_Mode'Image (Mode (Source))`)}
        & It.Line'Img & It.Column'Img & It.Start'Img & It.Stop'Img, Text (Source, It));
    end Show;
    procedure Advance is
      Found : constant Boolean := Next (Source, Item);
    begin
      Show (Found, Item);
    end Advance;
  begin
    for Call of Script.all loop
      begin
        case Call is
          when '0' .. '2' => Slot := Call;
          when 'n' => Advance;
          when 'p' => declare Found : constant Boolean := Peek (Source, Other); begin Show (Found, Other); end;
          when 's' => States (Slot) := Save (Source, Item);
          when 'r' => Restore (Source, States (Slot), Item);
          when 'f' =>
            Stream.Fails := True;
            begin
              Advance;
            exception
              when Storage_Error =>
                begin
                  if Peek (Source, Other) then null; end if;
                exception
                  when Tasking_Error ${withModes("| Mode_Stack_Overflow")} => null;
                end;
                Advance;
            end;
          when 'o' =>
            Stream.Given := 0;
            if Most = 0 then Open (Source, Input); else Open (Source, Stream'Access, Block_Size => Most + 1); end if;
          ${withModes(`
          when 'a' => declare Found : constant Boolean := Rescan (Source, Item, Scanner_Mode'Val (Character'Pos (Slot) - 48));
                      begin Show (Found, Item); end;
          when 'm' => Set_Mode (Source, Scanner_Mode'Val (Character'Pos (Slot) - 48));
          when 'u' => Push_Mode (Source, Scanner_Mode'Val (Character'Pos (Slot) - 48));
          when 'd' => Pop_Mode (Source);
          when 'F' => loop Push_Mode (Source, Modes.Code); end loop;`)}
          when others => raise Program_Error;
        end case;
      exception
        when Tasking_Error => Rows.Put ("action 0 0 0 0", "");
        ${withModes(`when Mode_Stack_Overflow => Rows.Put ("overflow 0 0 0 0", "");`)}
      end;
      Stream.Fails := False;
    end loop;
    loop
      begin
        exit when not Next (Source, Item);
      exception
        when Tasking_Error ${withModes("| Mode_Stack_Overflow")} => null;
      end;
    end loop;
  end;`;
}

const plainRow = (kind) => ({ kind, text: "", line: 0, column: 0, start: 0, end: 0 });

/** The model's current token as the runner prints it, in bytes. */
function rowOf(model, mode) {
  const { kind, text, line, column, start, end, endLine, endColumn, value } = model.token();
  const bytes = (from, to) => Buffer.byteLength(model.source.slice(from, to));
  const columnAt = (offset, units) => bytes(offset - units + 1, offset) + 1;
  const valued = value === undefined ? kind : `${kind}=-${parseInt(value)}`;
  return {
    kind: `${valued}-${endLine}-${columnAt(end, endColumn)}${mode ? `:${mode().toUpperCase()}` : ""}`,
    text,
    line,
    column: columnAt(start, column),
    start: bytes(0, start),
    end: bytes(0, end),
  };
}

export function randomScript(lexicon, random) {
  const text = randomText(random);
  const model = new ModelScanner(lexicon, text);
  const saved = [];
  const rows = [];
  let hasToken = false;

  const attempt = (call) => {
    try {
      return call();
    } catch ({ message }) {
      rows.push(plainRow({ "from an action": "action", "the mode stack is limited": "overflow" }[message]));
      return false;
    }
  };
  const scan = (call, modeAfter = () => model.mode) =>
    attempt(() => {
      const isFound = call();
      rows.push(isFound ? rowOf(model, lexicon.has("modes") && modeAfter) : plainRow("none"));
      return isFound;
    });
  const advance = () => void (hasToken = scan(() => model.advance()));
  const calls = {
    n: advance,
    f: advance,
    p: () => {
      const { state, mode } = model;
      scan(
        () => model.advance(),
        () => mode,
      );
      model.restore(state);
    },
    s: (slot) => (saved[slot] = { state: model.save(), hasToken }),
    r: (slot) => void (model.restore(saved[slot].state), ({ hasToken } = saved[slot])),
    o: () => void (model.reset(text), (saved.length = 0), (hasToken = false)),
    a: (slot) => void (hasToken = scan(() => model.rescan(lexicon.modes[slot]))),
    m: (slot) => (model.mode = lexicon.modes[slot]),
    u: (slot) => attempt(() => model.pushMode(lexicon.modes[slot])),
    d: () => model.popMode(),
    F: () =>
      attempt(() => {
        for (;;) model.pushMode("Code");
      }),
  };
  const letters = `nnnnnnnnffppppssr${lexicon.has("modes") ? "aaamud" : ""}`;
  let script = "";
  for (let count = 0; count < CALLS_IN_A_RUN; count++) {
    const slot = random(3);
    let letter = letters[random(letters.length)];
    if (random(model.state.offset === text.length ? 8 : 300) === 0) letter = "o";
    if (letter === "u" && random(10) === 0) letter = "F";
    if ((letter === "r" && !saved[slot]) || (letter === "a" && !hasToken)) continue;
    calls[letter](slot);
    script += `${slot}${letter}`;
  }
  return { text, script, rows };
}
