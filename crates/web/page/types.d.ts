// What the scripts get from outside this folder.

/** A command line and the files that it names. */
interface Script {
  command: string;
  files: Record<string, string>;
}

interface Form {
  construction: string;
  operands: string[];
  word: string;
  options: { alphabet?: string; pace?: string; language?: string };
  rest: Script;
}

interface Problem {
  severity: "error" | "warning" | "note";
  message: string;
  hint?: string | null;
  place?: [file: string, line: number, column: number] | null;
  excerpt?: [before: string, fault: string, after: string] | null;
}

interface Drawing {
  page: string | null;
  printed: string;
  feedback: { hint: string | null; edits: string[] | null } | null;
  problems: Problem[];
}

interface Menus {
  language: string;
  languages: [code: string, name: string][];
  words: Record<string, string>;
  constructions: string[];
  examples: [name: string, script: Script][];
  downloads: [extent: string, formats: [name: string, extension: string][]][];
}

/** The functions of src/lib.rs that answer at once. */
interface Questions {
  menus(language: string): Menus;
  compose(form: Form): Script;
  decompose(script: Script): Form;
  operands(command: string): number;
}

/** Those that may take long. */
interface Jobs {
  draw(script: Script): Drawing;
  download(order: {
    script: Script;
    extent: string;
    extension: string;
    step: number;
  }): { file: { name: string; base64: string } } | { problem: Problem };
}

interface Call {
  name: keyof Jobs;
  request: string;
}

/** Starts the engine, whose functions then take and give JSON. */
declare const wasm_bindgen: ((options: { module_or_path: WebAssembly.Module }) => Promise<unknown>) &
  Record<keyof Questions | keyof Jobs, (request: string) => string>;

// From steps.js of the render crate, which also steps through `-o page.html`.
declare function startSteps(data: unknown, first: number, page: { address(step: number): string }): void;
declare let current: number | undefined;
