import {
  type Effect,
  formatCount,
  listInWords,
  type PathNode,
  type Setting,
  SIGNS_IN_WORDS,
  type Summary,
  settingInWords,
} from "circlet";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { circlet, inTurn } from "../state/engine.ts";
import { FileNote, Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import type { Work } from "../workspace/files.ts";
import { inputOf } from "../workspace/files.ts";
import { labelOf, trailInWords } from "./trails.ts";

// A larger graph cannot be read, and laying it out would hold the page up.
const MOST_NODES = 120;
const MOST_TRAILS = 30;
const MOST_OFFERED = 500;
const LEAST_SCALE = 0.7;
const WIDEST_ON_PHONE = 520;

const isMissed = ({ goal, value }: PathNode): boolean => goal !== null && goal !== value;
const classOf = (node: PathNode): string =>
  [node.source === "formula" ? "" : node.source, node.goal && (isMissed(node) ? "missed" : "goal")]
    .filter(Boolean)
    .join(" ");

/** The goals and the clamps, and then what is nearest to the goals. */
function nearestToGoals(paths: readonly PathNode[]): PathNode[] {
  const byName = new Map(paths.map((node) => [node.node, node]));
  const kept = new Set(paths.filter(({ goal, source }) => goal !== null || source === "clamp").slice(0, MOST_NODES));
  for (const { from } of kept)
    for (const name of from) if (kept.size < MOST_NODES) kept.add(byName.get(name) as PathNode);
  return [...kept].map((node) => ({
    ...node,
    from: node.from.filter((name) => kept.has(byName.get(name) as PathNode)),
  }));
}

function describe(paths: readonly PathNode[]): string {
  const byName = new Map(paths.map((node) => [node.node, labelOf(node)]));
  const reason = ({ source, from }: PathNode) =>
    from.length > 0 ? `from ${listInWords(from.map((name) => byName.get(name) as string))}` : `(${source})`;
  return paths.map((node) => `${labelOf(node)} ${reason(node)}`).join("; ");
}

function SettingMenus({
  summary,
  shown,
  onChoose,
}: {
  summary: Summary;
  shown: Setting;
  onChoose(setting: Setting): void;
}): JSX.Element {
  const { scenarios = [], variantCount = 1 } = summary.network ?? {};
  const menu = (
    label: string,
    key: keyof Setting,
    count: number,
    nameOf: (index: number) => string | number | undefined,
  ) =>
    count > 1 && (
      <label class="hint">
        {label}{" "}
        <select
          value={shown[key]}
          onChange={(event) =>
            onChoose({ scenario: shown.scenario, variant: shown.variant, [key]: Number(event.currentTarget.value) })
          }
        >
          {[...new Set([...Array(Math.min(count, MOST_OFFERED)).keys(), shown[key]])].map((index) => (
            <option key={index} value={index}>
              {nameOf(index)}
            </option>
          ))}
        </select>
      </label>
    );
  return (
    <div class="toolbar">
      {menu("Scenario", "scenario", scenarios.length, (index) => scenarios[index])}
      {menu("Network", "variant", variantCount, (index) => index + 1)}
    </div>
  );
}

/** Some clamps, on the part of the network that carries them to the goals. */
export function StrategyPicture({
  work,
  summary,
  clamps,
}: {
  work: Work;
  summary: Summary;
  clamps: readonly string[];
}): JSX.Element {
  const [setting, setSetting] = useState<Setting | undefined>(undefined);
  const { value: library, failure: unloaded } = useAnswer(() => import("./path-layout.ts"), []);
  const { value, failure } = useAnswer(
    (signal) => inTurn(() => circlet.effect(inputOf(work), clamps, { signal, ...setting })),
    [work.files, clamps.join(), setting],
  );
  // The last picture stays until the next is ready, so that nothing jumps.
  const latest = useRef<Effect | undefined>(undefined);
  latest.current = value ?? latest.current;
  const effect = latest.current;
  const graph = useMemo(() => effect && library?.layOutPaths(nearestToGoals(effect.paths)), [effect, library]);
  if (failure ?? unloaded) return <p class="hint problem">{failure ?? "The picture could not be loaded."}</p>;
  if (!effect || !graph) return <p class="hint">Drawing…</p>;
  const has = (name: string) => graph.nodes.some((node) => classOf(node).includes(name));
  const missed = effect.missed
    .filter(({ scenario, variant }) => scenario === effect.scenario && variant === effect.variant)
    .flatMap((goal) => effect.paths.find(({ node }) => node === goal.node) ?? []);
  const leftOut = effect.paths.length - graph.nodes.length;
  return (
    <Picture title="From the clamps to the goals" fileName="strategy" class="strategy">
      <SettingMenus summary={summary} shown={effect} onChoose={setSetting} />
      <ul class="trails" aria-label="Why the goals are missed">
        {missed.slice(0, MOST_TRAILS).map((goal) => (
          <li key={goal.node}>{trailInWords(goal, effect.paths)}</li>
        ))}
        {missed.length > MOST_TRAILS && <li class="muted">and {formatCount(missed.length - MOST_TRAILS)} more</li>}
      </ul>
      <ul class="legend">
        {has("clamp") && <li class="clamp">clamped</li>}
        {has("constraint") && <li class="constraint">set by the scenario</li>}
        {has("none") && <li class="none">unknown</li>}
        {has("goal") && <li class="goal">goal met</li>}
        {has("missed") && <li class="missed">goal missed</li>}
      </ul>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, so the keyboard must reach it */}
      <div class="scrolls" tabIndex={0} aria-busy={!value}>
        <svg
          class="paths"
          role="img"
          aria-label={describe(graph.nodes)}
          viewBox={`0 0 ${graph.width} ${graph.height}`}
          style={{ maxWidth: `${graph.width}px`, minWidth: `${LEAST_SCALE * graph.width}px` }}
        >
          {graph.edges.map(({ path, tip }) => (
            <path key={path} class="edge" d={`${path} ${tip}`} />
          ))}
          {graph.nodes.map((node) => (
            <g key={node.node} class={`node ${classOf(node)}`}>
              <rect
                x={node.x - node.width / 2}
                y={node.y - node.height / 2}
                width={node.width}
                height={node.height}
                rx={node.goal ? 11 : 4}
              />
              <text x={node.x} y={node.y}>
                {labelOf(node)}
              </text>
            </g>
          ))}
        </svg>
      </div>
      {graph.width > WIDEST_ON_PHONE && <p class="hint sideways">The picture scrolls sideways.</p>}
      <p class="hint picture-note">
        A node has the value that it ends with: + is on, and − is off. An arrow passes a value on, and a bar reverses
        it.
        {leftOut > 0 && ` ${formatCount(leftOut)} nodes further from the goals are not drawn.`}
      </p>
      <FileNote>
        In {settingInWords(effect, summary)}. In a clamp, {SIGNS_IN_WORDS}
      </FileNote>
    </Picture>
  );
}
