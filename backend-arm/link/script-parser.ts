// Parses the commands of a GNU ld script.
import { LinkError, type LinkerScript } from "../image.ts";
import { Scanner } from "./script-scanner.ts";
import type {
  Assertion,
  Assignment,
  Expression,
  InputRule,
  OutputRule,
  Script,
  SectionCommand,
  SortOrder,
} from "./script-tree.ts";

const FILE_NAME = /"[^"]*"|[^\s(),;{}]+/y;
const SECTION_NAME = /"[^"]*"|[^\s(),;{}:]+/y;
const REGION_NAME = /[\w.$-]+/y;
const ASSIGNMENT_OPERATOR = /(?:[-+*/&|]|<<|>>)?=(?!=)/y;
const SECTION_TYPE = /\(\s*(?:NOLOAD|READONLY|COPY|INFO|DSECT|OVERLAY)\s*\)/y;
const MAXIMUM_INCLUDE_DEPTH = 10;

/** Commands about what this linker decides for itself: the format, the architecture and the system's libraries. */
const WITHOUT_EFFECT = new Set(["OUTPUT_FORMAT", "OUTPUT_ARCH", "SEARCH_DIR", "GROUP", "TARGET", "NOCROSSREFS"]);
const DATA_SIZES = new Map([
  ["FILL", 0],
  ["BYTE", 1],
  ["SHORT", 2],
  ["LONG", 4],
  ["QUAD", 8],
]);
const SORT_ORDERS = new Map<string, SortOrder>([
  ["SORT", "name"],
  ["SORT_BY_NAME", "name"],
  ["SORT_BY_ALIGNMENT", "alignment"],
  ["SORT_BY_INIT_PRIORITY", "priority"],
  ["SORT_NONE", "none"],
]);

function patternFrom(glob: string): RegExp {
  const escaped = glob.replace(/[.+^${}()|\\]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".").replaceAll("[!", "[^")}$`);
}

export function parseScript(source: LinkerScript): Script {
  const parser = new ScriptParser(source);
  parser.parse();
  return parser.script;
}

class ScriptParser {
  readonly script: Script = { entry: null, externs: [], regionAliases: new Map(), commands: [] };
  private scanner: Scanner;
  private includeDepth = 0;

  constructor(source: LinkerScript) {
    this.scanner = new Scanner(source);
  }

  parse(): void {
    while (!this.scanner.atEnd()) this.item(() => this.topLevelCommand());
  }

  /** One item of a list, or an `INCLUDE` of a file of such items. */
  private item(parseItem: () => void): void {
    const outer = this.scanner;
    if (outer.accept(";")) return;
    if (outer.match(/INCLUDE\b/y) === null) {
      parseItem();
      return;
    }
    const location = outer.location();
    const name = outer.require(FILE_NAME, "a file name");
    const source = outer.source.include(name);
    if (source === null) throw new LinkError(`cannot find the included linker script "${name}"`, location);
    if (++this.includeDepth > MAXIMUM_INCLUDE_DEPTH) throw new LinkError(`"${name}" includes itself`, location);
    this.scanner = new Scanner(source);
    while (!this.scanner.atEnd()) this.item(parseItem);
    this.scanner = outer;
    this.includeDepth--;
  }

  private braced(parseItem: () => void): void {
    this.scanner.expect("{");
    while (!this.scanner.accept("}")) {
      if (this.scanner.atEnd()) this.scanner.expect("}");
      this.item(parseItem);
    }
  }

  private names(): string[] {
    const names: string[] = [];
    this.scanner.expect("(");
    while (!this.scanner.accept(")")) {
      names.push(this.scanner.require(FILE_NAME, 'a name or ")"'));
      this.scanner.accept(",");
    }
    return names;
  }

  private topLevelCommand(): void {
    const { scanner, script } = this;
    if (this.commandAllowedAmongSections()) return;
    const location = scanner.location();
    const word = scanner.require(FILE_NAME, "a command");
    if (word === "MEMORY") this.braced(() => this.region());
    else if (word === "SECTIONS") this.braced(() => this.commandAllowedAmongSections() || this.outputRule());
    else if (word === "EXTERN") script.externs.push(...this.names());
    else if (word === "REGION_ALIAS") {
      const [alias, region] = this.names();
      script.regionAliases.set(alias, region);
    } else if (WITHOUT_EFFECT.has(word)) this.names();
    else throw new LinkError(`the linker script command "${word}" is not supported`, location);
  }

  private commandAllowedAmongSections(): boolean {
    if (this.scanner.match(/ENTRY(?=\s*\()/y) !== null) {
      this.script.entry = this.names()[0] ?? null;
      return true;
    }
    const statement = this.statement();
    if (statement !== null) this.script.commands.push(statement);
    return statement !== null;
  }

  /** An assignment or assertion, if one starts here. */
  private statement(): Assignment | Assertion | null {
    const { scanner } = this;
    const location = scanner.location();
    if (scanner.match(/ASSERT(?=\s*\()/y) !== null) {
      return scanner.parenthesised(() => {
        const test = scanner.expression();
        scanner.expect(",");
        return { kind: "assertion", location, test, message: scanner.symbol() };
      });
    }
    const wrapper = scanner.match(/(?:PROVIDE_HIDDEN|PROVIDE|HIDDEN)(?=\s*\()/y);
    if (wrapper === null) return this.assignment(false);
    return scanner.parenthesised(() => this.assignment(wrapper !== "HIDDEN") ?? scanner.fail("expected an assignment"));
  }

  private assignment(provide: boolean): Assignment | null {
    const { scanner } = this;
    const location = scanner.location();
    const start = scanner.offset;
    const name = scanner.optionalSymbol();
    const operator = name === null ? null : scanner.match(ASSIGNMENT_OPERATOR);
    if (name === null || operator === null) {
      scanner.offset = start;
      return null;
    }
    const right = scanner.expression();
    const value: Expression =
      operator === "="
        ? right
        : { kind: "binary", operator: operator.slice(0, -1), left: { kind: "symbol", name }, right };
    return { kind: "assignment", location, name, value, provide };
  }

  private region(): void {
    const { scanner } = this;
    const location = scanner.location();
    const name = scanner.require(REGION_NAME, "a region's name");
    const attributes = scanner.sees("(") ? this.names().join("").toLowerCase() : "";
    scanner.expect(":");
    scanner.require(/(?:ORIGIN|org|o)\s*=/y, '"ORIGIN ="');
    const origin = scanner.expression();
    scanner.accept(",");
    scanner.require(/(?:LENGTH|len|l)\s*=/y, '"LENGTH ="');
    this.script.commands.push({ kind: "region", location, name, attributes, origin, length: scanner.expression() });
  }

  private optionalAttribute(keyword: RegExp): Expression | null {
    const { scanner } = this;
    return scanner.match(keyword) === null ? null : scanner.parenthesised(() => scanner.expression());
  }

  private outputRule(): void {
    const { scanner } = this;
    const location = scanner.location();
    const name = scanner.require(SECTION_NAME, "an output section");
    let type = scanner.match(SECTION_TYPE);
    const address = type !== null || scanner.sees(":") ? null : scanner.expression();
    type ??= scanner.match(SECTION_TYPE);
    scanner.expect(":");
    const loadAddress = this.optionalAttribute(/AT\b/y);
    const alignment = this.optionalAttribute(/ALIGN\b/y);
    scanner.accept("ALIGN_WITH_INPUT");
    const inputAlignment = this.optionalAttribute(/SUBALIGN\b/y);
    const commands: SectionCommand[] = [];
    this.braced(() => {
      if (!scanner.accept("CONSTRUCTORS")) commands.push(this.statement() ?? this.sectionCommand());
    });
    const region = scanner.accept(">") ? scanner.require(REGION_NAME, "a region's name") : null;
    const loadRegion = scanner.match(/AT\s*>/y) === null ? null : scanner.require(REGION_NAME, "a region's name");
    const fill = scanner.accept("=") ? scanner.expression() : null;
    scanner.accept(",");
    const noLoad = type !== null && !type.includes("READONLY");
    const placement = { address, loadAddress, alignment, inputAlignment, region, loadRegion };
    const rule: OutputRule = { kind: "output", location, name, ...placement, fill, noLoad, commands };
    this.script.commands.push(rule);
  }

  private sectionCommand(): SectionCommand {
    const { scanner } = this;
    const location = scanner.location();
    const word = scanner.require(FILE_NAME, "an input section description");
    const size = DATA_SIZES.get(word);
    if (size !== undefined) {
      return { kind: "data", location, size, value: scanner.parenthesised(() => scanner.expression()) };
    }
    if (word !== "KEEP") return this.inputRule(word, false);
    return scanner.parenthesised(() => this.inputRule(scanner.require(FILE_NAME, "a file pattern"), true));
  }

  private inputRule(firstWord: string, keep: boolean): InputRule {
    const { scanner } = this;
    const excludedFiles: RegExp[] = [];
    const sections: RegExp[] = [];
    let sort: SortOrder = "none";
    let file = firstWord;
    if (file === "EXCLUDE_FILE") {
      excludedFiles.push(...this.names().map(patternFrom));
      file = scanner.require(FILE_NAME, "a file pattern");
    }
    if (SORT_ORDERS.has(file)) file = this.names()[0] ?? "*";
    const sectionList = (): void => {
      scanner.expect("(");
      while (!scanner.accept(")")) {
        const word = scanner.require(FILE_NAME, 'a section pattern or ")"');
        const order = SORT_ORDERS.get(word);
        if (order !== undefined) {
          sectionList();
          sort = order;
        } else if (word === "EXCLUDE_FILE") excludedFiles.push(...this.names().map(patternFrom));
        else sections.push(patternFrom(word));
        scanner.accept(",");
      }
    };
    if (scanner.sees("(")) sectionList();
    else sections.push(patternFrom("*"));
    return { kind: "input", file: patternFrom(file), excludedFiles, sections, sort, keep };
  }
}
