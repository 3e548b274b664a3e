import type { CircuitOutline, GateKind, WireValues } from "circlet";
import type { JSX } from "preact";
import { Pannable, pressable } from "../ui/pannable.tsx";
import { type CircuitLayout, GATE } from "./layout.ts";

const AND = "M-20,-14 h18 a14,14 0 0 1 0,28 h-18 z";
const OR = "M-20,-14 q20,0 32,14 q-12,14 -32,14 q8,-14 0,-28 z";
const XOR = `${OR} m-5,0 q8,14 0,28 q8,-14 0,-28`;
const BUFFER = "M-14,-12 L12,0 L-14,12 z";
const BUBBLE = " M12,0 a3.5,3.5 0 1 1 7,0 a3.5,3.5 0 1 1 -7,0";
const SYMBOLS: Readonly<Record<GateKind, string>> = {
  INPUT: "M-4,-6 h10 l6,6 l-6,6 h-10 z",
  AND,
  NAND: AND + BUBBLE,
  OR,
  NOR: OR + BUBBLE,
  XOR,
  XNOR: XOR + BUBBLE,
  BUF: BUFFER,
  NOT: BUFFER + BUBBLE,
};

export interface DrawingProps {
  circuit: CircuitOutline;
  layout: CircuitLayout;
  measured: WireValues;
  /** Of a working circuit. */
  predicted: WireValues;
  /** By the chosen diagnosis. */
  implied: WireValues;
  /** By wire: the share of the diagnoses that have its gate. */
  shares: ReadonlyMap<number, number>;
  faulty: readonly number[];
  selected: number | undefined;
  suggested: number | undefined;
  /** Whether the user has chosen the diagnosis, which then stays in view. */
  followsChoice: boolean;
  onPress(wire: number): void;
}

export const differ = (one = "-", other = "-"): boolean => one !== "-" && other !== "-" && one !== other;

export function CircuitDrawing(props: DrawingProps): JSX.Element {
  const { circuit, layout, measured, predicted, implied, shares, faulty, selected, suggested, followsChoice, onPress } =
    props;
  const shownAt = (wire: number) => ((measured[wire] ?? "-") === "-" ? (implied[wire] ?? "-") : measured[wire]);
  const lookOf = (wire: number) =>
    `${shownAt(wire) === "1" ? "high" : ""} ${differ(shownAt(wire), predicted[wire]) ? "deviates" : ""}`;
  const focus = [selected, ...(followsChoice ? faulty : []), suggested, ...faulty, ...circuit.outputs]
    .map((wire) => layout.places.get(wire ?? -1))
    .find(Boolean);
  return (
    <Pannable {...layout} label="The circuit" class="circuit" focus={focus}>
      {layout.edges.map(({ wire, path }, at) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard reaches a wire at its gate
        <g key={at} onClick={() => onPress(wire)}>
          <path class="reach" d={path} />
          <path class={`wire ${lookOf(wire)} ${wire === selected ? "selected" : ""}`} d={path} />
        </g>
      ))}
      {Array.from(layout.places, ([wire, { x, y }]) => {
        const { name, kind } = circuit.wires[wire] as CircuitOutline["wires"][number];
        const isMeasured = (measured[wire] ?? "-") !== "-";
        const isWrong = differ(measured[wire], predicted[wire]);
        const facts = [
          `${kind === "INPUT" ? "Input" : `${kind} gate`} ${name}`,
          isMeasured && `measured ${measured[wire]}`,
          isWrong && `should be ${predicted[wire]}`,
          faulty.includes(wire) && "faulty in the chosen diagnosis",
        ]
          .filter(Boolean)
          .join(", ");
        return (
          <g
            key={wire}
            class={`gate ${faulty.includes(wire) ? "faulty" : ""}`}
            transform={`translate(${x} ${y})`}
            {...pressable(() => onPress(wire))}
          >
            <title>{facts}</title>
            <rect
              class="reach"
              x={-GATE.width / 2 - 6}
              y={-GATE.height}
              width={GATE.width + 32}
              height={GATE.height + 18}
            />
            <path class={`wire ${lookOf(wire)}`} d="M10,0 h32" />
            <path class="symbol" d={SYMBOLS[kind]} />
            <path
              class="shade"
              d={SYMBOLS[kind]}
              fill-opacity={shares.has(wire) ? 0.15 + 0.6 * (shares.get(wire) as number) : 0}
            />
            <text class={circuit.outputs.includes(wire) ? "name output" : "name"} y={kind === "INPUT" ? -14 : -21}>
              {name}
            </text>
            <g
              class={`node ${isWrong ? "wrong" : isMeasured ? "measured" : "implied"} ${wire === suggested ? "suggested" : ""} ${wire === selected ? "selected" : ""}`}
            >
              <rect x={24} y={-9} width={18} height={18} rx={isMeasured ? 3 : 9} />
              <text x={33}>{shownAt(wire) === "-" ? "?" : shownAt(wire)}</text>
            </g>
          </g>
        );
      })}
    </Pannable>
  );
}
