import { type ResultBatch, Shape, type Summary } from "circlet";
import type { LiveRun } from "./live-run.ts";
import { StoreReader } from "./store-reader.ts";

export class ShapeReader extends StoreReader {
  readonly shape: Shape;

  constructor(run: LiveRun, summary: Summary) {
    super(run.store);
    this.shape = new Shape(summary, run.order === "weight");
  }

  protected read(batch: ResultBatch): void {
    this.shape.add(batch);
  }
}
