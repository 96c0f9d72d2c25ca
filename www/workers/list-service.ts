/** What the lists' worker does. It holds the open file and the latest answers. */

import {
  type Choices,
  type Doubt,
  type Entries,
  exampleList,
  type InputError,
  ListBatch,
  ListFile,
  type ListPreview,
  type Locale,
  listDoubts,
  listFaults,
  type Message,
  mostListBytes,
  type Product,
  type ProductOutcome,
  type Reading,
  type SheetFormat,
  tidyProduct,
} from '#wasm/documents';

export interface Call {
  id: number;
  method: keyof ListService;
  values: unknown[];
}

export interface CallResult {
  id: number;
  value?: unknown;
  /** Bad input. */
  errors?: InputError[];
  /** Anything else that went wrong. */
  failure?: string;
}

export interface Step {
  done: number;
  round: number;
  tasks: Uint8Array[];
  isWaiting: boolean;
}

export interface Findings {
  refused: Uint32Array;
  requests: [string, Message][];
}

export class ListService {
  #file: ListFile | undefined;
  #batch: ListBatch | undefined;

  get #answers(): ListBatch {
    if (!this.#batch) throw new Error('No list has been answered');
    return this.#batch;
  }

  /** A blank `encoding` is guessed. */
  async open(file: Blob, encoding: string): Promise<void> {
    // One byte past the limit is enough to have a huge file refused.
    const bytes = new Uint8Array(await file.slice(0, mostListBytes() + 1).arrayBuffer());
    this.close();
    this.#file = new ListFile(bytes, encoding);
  }

  read(choices: Choices): ListPreview | undefined {
    return this.#file?.read(choices);
  }

  close(): void {
    this.#file?.free();
    this.#file = undefined;
  }

  example(): string {
    return exampleList();
  }

  faults(list: string): [number, InputError][] {
    return listFaults(list);
  }

  doubts(list: string): [number, Doubt[]][] {
    return listDoubts(list);
  }

  tidy(typed: Product, reading: Reading): Product {
    return tidyProduct(typed, reading);
  }

  /** Returns the files of the atlas that would help. */
  begin(list: string, terms: Entries): string[] {
    this.#batch?.free();
    this.#batch = undefined;
    this.#batch = new ListBatch(list, terms);
    return this.#batch.missingAtlases;
  }

  addAtlas(file: Uint8Array): void {
    this.#answers.addAtlas(file);
  }

  /** Takes the outcomes that have arrived, each with the round of its task. */
  advance(outcomes: [number, Uint8Array][]): Step {
    const batch = this.#answers;
    for (const [round, outcome] of outcomes) batch.accept(round, outcome);
    const tasks = batch.advance();
    return { tasks, done: batch.done, round: batch.round, isWaiting: batch.isWaiting };
  }

  findings(): Findings {
    return { refused: this.#answers.refused(), requests: this.#answers.requests() };
  }

  outcomes(places: number[]): (ProductOutcome | undefined)[] {
    return this.#answers.outcomes(Uint32Array.from(places));
  }

  export(format: SheetFormat, locale: Locale): Uint8Array<ArrayBuffer> {
    return this.#answers.export(format, locale) as Uint8Array<ArrayBuffer>;
  }
}
