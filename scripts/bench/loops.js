// Networks and ground programs, whose support goes through loops.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { counted, middleOf, row, scratchFile, table, timed } from "./measure.js";
import { PRESETS } from "./rivals.js";

const REPEATS = 11;
const GOALS_TRIED = 5;

/** They take turns, so that a slow spell of the machine falls on all. @param {(() => number)[]} measures */
function medians(...measures) {
  const rounds = Array.from({ length: REPEATS }, () => measures.map((measure) => measure()));
  return measures.map((_, at) => middleOf(rounds.map((round) => round[at] ?? 0)));
}

/** @param {string} data the folder of public instances */
export function tcrCosts(data) {
  const [reference = "", network = "", scenario = ""] = ["reference.lp", "TCR.lp", "TCR-scenario.lp"].map((name) =>
    join(data, "interventions", name),
  );
  const sources = [reference, network, scenario, "-c", "max=0"];
  const program = scratchFile("tcr.aspif", timed("gringo", sources).stdout);
  table("TCR", "Circlet, s", "Rival, s", "Ratio");
  /** @param {string} name @param {string[]} args @param {string} rival @param {string[]} files */
  const compare = (name, args, rival, files) => {
    const [ours = 0, ...presets] = medians(
      () => counted(args).seconds,
      ...PRESETS.map((options) => () => timed(rival, [...files, ...options, "0", "-q"]).seconds),
    );
    const theirs = Math.min(...presets);
    row(`${name}, beside ${rival}`, ours, theirs, ours / theirs);
  };
  compare("The network", ["interventions", network, scenario], "clingo", sources);
  compare("The ground program", [program, "--minimize", "set*"], "clasp", [program]);
}

/** The nodes of a .bnet file's largest strongly connected component, in the order of the file. @param {string} text */
function largestLoop(text) {
  const rules = text.split("\n").map((line) => line.match(/\w+/g) ?? []);
  const inputs = new Map(rules.map(([node = "", ...others]) => [node, new Set(others)]));
  const behind = new Map(
    Array.from(inputs, ([node, direct]) => {
      const reached = new Set(direct);
      for (const other of reached) for (const further of inputs.get(other) ?? []) reached.add(further);
      return [node, reached];
    }),
  );
  const nodes = [...inputs.keys()];
  const loops = nodes.map((node) =>
    nodes.filter((other) => behind.get(node)?.has(other) && behind.get(other)?.has(node)),
  );
  return loops.reduce((largest, loop) => (loop.length > largest.length ? loop : largest), []);
}

/** Strategies of one clamp, for goals spread over the largest loop, each on and off. @param {string[]} paths */
export function loopCosts(paths) {
  table("Network", "Nodes in its largest loop", "Median, s", "Slowest, s");
  for (const path of paths) {
    const loop = largestLoop(readFileSync(path, "utf8"));
    const goals = Array.from({ length: GOALS_TRIED }, (_, at) => loop[Math.floor((at * loop.length) / GOALS_TRIED)]);
    const times = goals.flatMap((goal) =>
      [1, -1].map(
        (sign) =>
          counted(["interventions", path, scratchFile("goal.csv", `SG:${goal}\n${sign}\n`), "--max-size=1"]).seconds,
      ),
    );
    row(basename(path), loop.length, middleOf(times), Math.max(...times));
  }
}
