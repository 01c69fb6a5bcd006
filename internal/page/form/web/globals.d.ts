// What the modules use of the classic scripts and of the page's data. Only tsc reads this file.

/** An answer as a sheet holds it: what follows the key's colon, and the lines under it. */
interface Typed {
  head: string;
  body: string[];
}

interface Production {
  left: string;
  right: string[];
}

interface Key {
  name: string;
  label: string;
  each?: "nonterminal" | "production";
}

/** A question as describe.go describes it. */
interface Field {
  name: string;
  title: string;
  shape: string;
  run?: string;
  method?: string;
  goal?: string;
  table?: string;
  actions?: string[];
  keys?: Key[];
  columns?: Key[];
  options?: Key[];
  own?: { from: string; gap: string; paper?: string };
}

interface Exercise {
  id: string;
  terminals: string[];
  nonterminals: string[];
  productions: number;
  epsilon: string;
  end: string;
  arrow: string;
  or: string;
  brackets: string;
  listing?: string[];
  given?: Production[];
}

interface Variant {
  fingerprint: string;
  body: string;
}

interface Control {
  element: HTMLElement;
  write(): Typed;
  /** Fills the inputs, and is false unless it understood all of the answer. */
  read(typed: Typed): boolean;
}

/** What is looked at for unknown words. */
interface Entered {
  name: string;
  value: string;
}

/** How a question makes its inputs, its buttons and its hint. */
interface Editor {
  control(q: Field, symbols: () => Exercise): Control;
  offered(symbols: Exercise, q: Field): [label: string, text: string][];
  unknownWord(symbols: Exercise, q: Field, input: Entered): string | undefined;
}

interface Question {
  exercise: Exercise;
  symbols: Exercise;
  q: Field;
  element: HTMLElement;
  place: HTMLElement;
  editor: Editor;
  control: Control;
  /** The answer as it came from a sheet or a draft, until it is edited. */
  loaded?: Typed;
  read(typed: Typed): void;
  write(): Typed;
  refresh(): void;
  useSymbols(symbols: Exercise): void;
}

type Attributes = Record<string, string | number | ((event: never) => void)>;

/** key is that of the value in a question that has several. */
type ControlMaker = (q: Field, label: string, symbols: () => Exercise, key?: string) => Control;

declare const DATA: {
  arrows: string[];
  lrWords: string[];
  spellings: string[];
  assignment: string;
  // A handout has these.
  student: string;
  variant: Variant;
  // A class page has these.
  salt: string;
  index: Record<string, number>;
  byEmail?: boolean;
  variants: Variant[];
  // A handout from the course's server has this, as served.go describes it.
  server: { base: string; submissions: string; draft: { revision: number; text: string }; refusal?: string };
};
declare const moduleControls: Record<string, ControlMaker>;
declare const QUOTED: string;
declare const VERBATIM: Attributes;
declare const shownQuestions: Question[];

declare function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag, attributes?: Attributes, ...children: (Node | string)[]): HTMLElementTagNameMap[Tag];
declare function button(text: string, onclick: () => void, attributes?: Attributes): HTMLButtonElement;
declare function textInput(label: string, name?: string): HTMLInputElement;
declare function say(code: string): string;
declare function range(count: number): number[];
declare function changed(element: Element): void;
declare function quote(text: string): string;
declare function unquoted(text: string): string;
declare function isBlank(typed: Typed): boolean;
declare function isBlockHead(head: string): boolean;
declare function filled(lines: string[]): string[];
declare function indented(lines: string[]): string[];
declare function barred(lines: string[]): string[][];
declare function mapping(lines: string[]): (Typed & { name: string })[] | undefined;
declare function textOf(html: string): string;
declare function fit(input: HTMLElement): void;
declare function parsed(json: string): unknown;
declare function isFlat(value: unknown): value is Record<string, string>;
declare function lineControl(label: string): Control;
declare function blockControl(label: string, shape: string): Control;
declare function controlOf(q: Field, symbols: () => Exercise): Control;
declare function questionsOf(variant: Variant): Question[];
declare function announceAnswers(): void;
declare function writeSheet(variant: Variant, student: string, questions: Question[]): string;
declare function answersIn(
  sheet: string, variant: Variant, student: string, questions: Question[]): { answers?: Typed[]; refusal?: string };
declare function unknownWord(symbols: Exercise, q: { shape: string }, input: Entered): string | undefined;
