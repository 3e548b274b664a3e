// The lecturer's two pages, which take the place of the usual one.
import type { JSX } from "preact";
import { MarksPage } from "../marks/marks-page.tsx";
import { loadPile, takeAddress, takeFiles } from "../marks/pile.ts";
import { Builder } from "../sheets/builder.tsx";
import { keepBuilding } from "../sheets/building.ts";
import { openFirstSheet, openSheetFile } from "../sheets/opening.ts";
import { acceptDrops } from "../ui/file-input.tsx";
import { Tabs } from "./tabs.tsx";

export async function startBuilder(): Promise<JSX.Element> {
  await openFirstSheet();
  keepBuilding();
  acceptDrops(openSheetFile);
  return <Builder results={<Tabs />} />;
}

export async function startMarks(): Promise<JSX.Element> {
  await loadPile();
  await takeAddress();
  addEventListener("hashchange", takeAddress);
  // Another tab may have added answers, or changed the sheet.
  document.addEventListener("visibilitychange", () => document.hidden || loadPile());
  acceptDrops(takeFiles);
  return <MarksPage />;
}
