// Work saved in the browser, version 2: the IndexedDB database "circlet". Later releases must go on reading it.
//
// The store "entries" has an Entry for each piece of work, and "texts" has its files under the same id, so that
// listing the work or saving a decision never touches a large text. An entry that cannot be read, such as one from a
// later release, is passed over and never overwritten.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Files } from "../workspace/files.ts";
import type { Content } from "../workspace/workspace.ts";

export const VERSION = 2;

export interface Slot {
  readonly id: string;
  /** Changes with the work, so that a tab can tell when another has written. */
  readonly revision: string;
}

export interface Entry extends Slot {
  readonly version: typeof VERSION;
  readonly savedAt: number;
  readonly content: Omit<Content, "files">;
  /** Changes with the text. */
  readonly textId: string;
  readonly length: number;
  /** Its first few statements. */
  readonly preview: readonly string[];
}

interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  texts: { key: string; value: Files };
}

export type Database = IDBPDatabase<Schema>;

export const freshId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");

/** Gives the way to a database, which opens it when it is first needed. That rejects if the storage is blocked. */
export function connectionTo<Stores extends DBSchema>(
  name: string,
  create: (database: IDBPDatabase<Stores>) => void,
): () => Promise<IDBPDatabase<Stores>> {
  let connection: Promise<IDBPDatabase<Stores>> | undefined;
  const forget = () => {
    connection = undefined;
  };
  return async () => {
    connection ??= openDB<Stores>(name, 1, {
      upgrade: create,
      // A later release may want to change the stores, and cannot while this tab holds them.
      blocking(_current, _wanted, { target }) {
        (target as IDBDatabase).close();
        forget();
      },
      terminated: forget,
    });
    connection.catch(forget);
    return connection;
  };
}

export const database = connectionTo<Schema>("circlet", (created) => {
  created.createObjectStore("entries", { keyPath: "id" });
  created.createObjectStore("texts");
});
